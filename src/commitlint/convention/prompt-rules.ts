import { FIELD } from '../../message/fields.ts';
import { buildPattern } from '../../message/shape-pattern.ts';
import type { Prompt } from '../../prompt-config/prompt.ts';
import { readSetting, readStrings } from '../verdict/configured-linter.ts';
import type { ConfiguredLinter, Rules } from '../verdict/configured-linter.ts';
import { addExclamationAndEmoji, mapTypesToEmoji } from './read-settings.ts';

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
