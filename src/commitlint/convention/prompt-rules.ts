import { FIELD } from '../../message/fields.ts';
import { addEmoji, addExclamation, CONVENTIONAL, listFields } from '../../message/header-shape.ts';
import type { HeaderShape } from '../../message/header-shape.ts';
import { buildPattern } from '../../message/shape-pattern.ts';
import type { Prompt } from '../../prompt-config/prompt.ts';
import { readSetting, readStrings } from '../verdict/configured-linter.ts';
import type { ConfiguredLinter, Rules } from '../verdict/configured-linter.ts';

/** The emoji that the prompt config gives each type, where it wants them written. */
export function mapTypesToEmoji(prompt: Prompt): Record<string, string> {
  if (!prompt.useEmoji) return {};
  const all = [prompt.labels?.type, prompt.moreTypes, prompt.types].flatMap((list) => list ?? []);
  return Object.fromEntries(all.flatMap(({ value, emoji }) => (emoji ? [[value, emoji]] : [])));
}

/** A shape with a place for `!` and, where the prompt config wants one, for the type's emoji. */
export function addExclamationAndEmoji(
  prompt: Prompt,
  headerShape = prompt.headerShape ?? CONVENTIONAL,
): HeaderShape {
  const wantsEmoji = prompt.useEmoji && !listFields(headerShape).includes('emoji');
  return addExclamation(
    wantsEmoji ? addEmoji(headerShape, prompt.emojiAlign ?? 'center') : headerShape,
  );
}

function toLengthAndCaseRules(prompt: Prompt): Rules {
  const { maxHeaderLength, maxSubjectLength, minSubjectLength, capitalSubject } = prompt;
  const level = prompt.softLimits ? 1 : 2;
  return {
    ...(maxHeaderLength && { 'header-max-length': [level, 'always', maxHeaderLength] }),
    ...(maxSubjectLength && { 'subject-max-length': [level, 'always', maxSubjectLength] }),
    ...(minSubjectLength && { 'subject-min-length': [2, 'always', minSubjectLength] }),
    ...(capitalSubject !== undefined && {
      'subject-case': [2, capitalSubject ? 'always' : 'never', 'sentence-case'],
    }),
  };
}

/** The linter with the prompt config's limits as warnings, where it has no rule of the kind. */
export function addPromptWarnings(linter: ConfiguredLinter, prompt: Prompt): ConfiguredLinter {
  const warningRules = Object.entries(toLengthAndCaseRules(prompt))
    .filter(([name]) => !Object.hasOwn(linter.rules, name))
    .map(([name, [, when, value]]) => [name, [1, when, value]] as const);
  if (warningRules.length === 0) return linter;
  const rules = { ...linter.rules, ...Object.fromEntries(warningRules) };
  return { ...linter, rules, lint: (text, options) => linter.lint(text, { rules, ...options }) };
}

/** With no commitlint config: what the prompt config changes in the default preset. */
export function adaptPreset(
  preset: ConfiguredLinter,
  prompt: Prompt,
): { rules: Rules; parserPreset?: { parserOpts: object } } {
  const usual = readStrings(readSetting(preset, 'type-enum')?.value);
  const listedTypes = prompt.types?.map(({ value }) => value) ?? usual;
  const moreTypes = prompt.moreTypes?.map(({ value }) => value) ?? [];
  const types = [...new Set([...listedTypes, ...moreTypes])];
  const rules: Rules = {
    ...preset.rules,
    ...toLengthAndCaseRules(prompt),
    'type-enum': [2, 'always', types],
    ...(types.some((type) => type !== type.toLowerCase()) && { 'type-case': [0] }),
  };
  const emojiFirst = prompt.useEmoji && prompt.emojiAlign === 'left';
  if (!prompt.headerShape && !emojiFirst && types.every((type) => /^\w+$/.test(type)))
    return { rules };
  const emoji = Object.values(mapTypesToEmoji(prompt));
  const { source, names } = buildPattern(addExclamationAndEmoji(prompt), { emoji, types });
  const absent = (name: string): Rules => (names.includes(name) ? {} : { [`${name}-empty`]: [0] });
  return {
    rules: { ...rules, ...absent(FIELD.type), ...absent(FIELD.subject) },
    parserPreset: {
      parserOpts: { headerPattern: new RegExp(source), headerCorrespondence: names },
    },
  };
}
