import { getValue, NO_ANSWERS, withFields } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { addExclamation, isOptional } from '../../message/header-shape.ts';
import { writeHeader } from '../../message/header.ts';
import { parseHeader, sliceFields, splitHeader } from '../../message/read-header.ts';
import type { Prompt } from '../../prompt-config/prompt.ts';
import { getOwn } from '../../system/get-own.ts';
import { isSplit } from '../verdict/configured-linter.ts';
import type { ConfiguredLinter } from '../verdict/configured-linter.ts';
import { listShapeFields } from '../verdict/context.ts';
import { ANY_TEXT } from './convention.ts';
import type { Convention, FieldOptions } from './convention.ts';
import { findExample } from './find-example.ts';
import { applyShape } from './header-shape/apply-shape.ts';
import { chooseShape, tryPromptEmoji } from './header-shape/choose-shape.ts';
import { probeEmojiField, probeValuesByType } from './header-shape/values-by-type.ts';
import { probeCustomField, probeExclamation, probeTypes } from './probe/field-options.ts';
import { findPassingSample } from './probe/find-passing-sample.ts';
import { probeIssueKeywords } from './probe/issue-keywords.ts';
import { changeSample, changeStyle, passes, selectRules } from './probe/trial.ts';
import type { ProbeContext } from './probe/trial.ts';
import { FREE_SHAPE, readSettings, readStyle } from './read-settings.ts';

/** A convention, with the means to ask more about it. */
export interface ResolvedConvention {
  readonly convention: Convention;
  readonly probe: ProbeContext;
  /** Where the prompt config wants something that the linter refuses. */
  readonly conflicts: readonly string[];
}

type OptionsByField = Record<string, FieldOptions>;

/** Probes one header field other than the scope and the subject. */
async function probeHeaderField(probe: ProbeContext, name: string): Promise<FieldOptions> {
  if (name === FIELD.type) return probeTypes(probe);
  const { headerShape, fallbacks, valuesByType } = probe.style;
  const byType = Object.entries(getOwn(valuesByType, name) ?? {});
  if (byType.length > 0) {
    const choices = byType.map(([type, value]) => ({ value, description: `for ${type}` }));
    return { choices, need: 'required', custom: false };
  }
  const options = await probeCustomField(probe, name);
  const isRequired = !isOptional(headerShape, name) && !getOwn(fallbacks, name);
  return isRequired ? { ...options, need: 'required' } : options;
}

/** Probes the header's fields in turn. Each gives the sample a value that passes, for the next. */
async function probeHeaderFields(
  start: ProbeContext,
): Promise<{ fieldOptions: OptionsByField; probe: ProbeContext }> {
  let probe = start;
  const fieldOptions: OptionsByField = {};
  const names = listShapeFields(probe).filter(
    (name) => name !== FIELD.scope && name !== FIELD.subject && name !== FIELD.header,
  );
  for (const name of names) {
    const options = await probeHeaderField(probe, name);
    fieldOptions[name] = options;
    const current = getValue(probe.sample, name);
    const value = options.example ?? options.choices[0]?.value;
    const isListed = options.choices.some((choice) => choice.value === current);
    if (value && current && !isListed)
      probe = { ...probe, sample: changeSample(probe, { [name]: value }) };
  }
  for (const { name, choices } of probe.prompt.extraQuestions ?? [])
    fieldOptions[name] = { ...ANY_TEXT, choices };
  return { fieldOptions, probe };
}

/** Whether a subject may stand alone, as far as commitlint's own rules are concerned. */
async function acceptsBareSubject({ linter, sample }: ProbeContext): Promise<boolean> {
  const report = await linter.lint(getValue(sample, FIELD.subject) || 'a', {
    rules: selectRules(linter, 'type-empty', 'subject-empty'),
  });
  return passes(report);
}

/** Works out the rest of a convention, once the header's shape is chosen. */
async function resolveForShape(shapeProbe: ProbeContext): Promise<ResolvedConvention> {
  const emojiProbe = await tryPromptEmoji(shapeProbe);
  const passingProbe = await probeValuesByType(
    await findPassingSample(await probeEmojiField(emojiProbe ?? shapeProbe)),
  );
  const exclamation = await probeExclamation(passingProbe);
  const markProbe = changeStyle(passingProbe, { exclamation });
  const { fieldOptions, probe: fieldsProbe } = await probeHeaderFields(markProbe);
  if (fieldOptions.type && (await acceptsBareSubject(fieldsProbe)))
    fieldOptions.type = { ...fieldOptions.type, need: 'optional' };
  const types = fieldOptions.type?.choices.map(({ value }) => value) ?? [];
  const issueKeywords = await probeIssueKeywords(fieldsProbe);
  const probe = changeStyle(fieldsProbe, { types, issueKeywords });
  const { prompt, style } = probe;
  const example = await findExample(probe);
  const isKeywordRefused =
    prompt.breakingKeyword && style.noteKeywords[0] !== prompt.breakingKeyword;
  return {
    convention: { style, fieldOptions, example: example.header, ...readSettings(probe) },
    probe: { ...probe, example: example.passes ? example.header : '' },
    conflicts: [
      ...(emojiProbe ? [] : ['the emoji in the header']),
      ...(fieldOptions.type?.refused ?? []).map((value) => `the type "${value}"`),
      ...(isKeywordRefused ? [`the breaking prefix "${prompt.breakingKeyword}"`] : []),
    ],
  };
}

/** Whether the headers that a shape writes are read back as the fields that they came from. */
async function keepsFields({ probe, convention }: ResolvedConvention): Promise<boolean> {
  const { linter, prompt, style, sample } = probe;
  if (!linter.configured || prompt.headerShape || style.headerShape === FREE_SHAPE) return true;
  // commitlint reads more than its pattern says, such as types that are not ASCII.
  if (Object.keys(parseHeader(convention.example, style.parser)).length === 0)
    return isSplit(await linter.lint(convention.example, { rules: {} }));
  // A subject that starts with a digit shows a number that runs into it.
  const subject = getValue(sample, FIELD.subject);
  return [subject, `404 ${subject}`].every((text) => {
    const header = writeHeader(withFields(sample, { subject: text }), style);
    const reading = splitHeader(header, style);
    const readValues = reading && sliceFields(header, reading);
    return listShapeFields(probe).every((name) => {
      const [written, read] = [getValue(sample, name), getOwn(readValues, name)];
      return name === FIELD.subject || !written || !read || read === written;
    });
  });
}

/** Works out a project's convention from its linter and its prompt config. */
export async function resolveConvention(
  linter: ConfiguredLinter,
  prompt: Prompt,
  pause: () => Promise<void>,
): Promise<ResolvedConvention> {
  const style = readStyle(linter, prompt);
  const context = { linter, prompt, style, sample: NO_ANSWERS, example: '', pause };
  const start = applyShape(context, addExclamation(style.headerShape));
  const resolved = await resolveForShape(await chooseShape(start));
  return (await keepsFields(resolved)) ? resolved : resolveForShape(applyShape(start, FREE_SHAPE));
}
