import type { Prompt } from '../config/prompt.ts';
import { headerFields } from '../lint/context.ts';
import { isSplit } from '../lint/configured-linter.ts';
import type { ConfiguredLinter } from '../lint/configured-linter.ts';
import { getValue, NO_ANSWERS, withFields } from '../message/answers.ts';
import { compose } from '../message/compose.ts';
import { FIELD } from '../message/fields.ts';
import { writeHeader } from '../message/header.ts';
import { isOptional, withExclamation } from '../message/header-shape.ts';
import { parseHeader } from '../message/read-header.ts';
import { getOwn } from '../text/get-own.ts';
import { FREE_SHAPE, readShape, readStyle } from './configured-style.ts';
import { ANY_TEXT } from './convention.ts';
import type { Convention, FieldOptions } from './convention.ts';
import { chooseShape, withPromptEmoji } from './header-shape/choose-shape.ts';
import { withEmojiField, withValuesByType } from './header-shape/values-by-type.ts';
import { withShape } from './header-shape/with-shape.ts';
import { probeCustomField, probeExclamation, probeTypes } from './probe/field-options.ts';
import { withPassingSample } from './probe/find-sample.ts';
import { changeSample, listFailingRules, rulesFor } from './probe/trial.ts';
import type { ProbeContext } from './probe/trial.ts';
import {
  findConfiguredTicketKeys,
  mayRequireText,
  pickFormOptions,
  readLimits,
  readNeeds,
} from './read-settings.ts';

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
  const listed = headerFields(probe).filter(
    (name) => name !== FIELD.scope && name !== FIELD.subject && name !== FIELD.header,
  );
  for (const name of listed) {
    const options = await probeHeaderField(probe, name);
    fieldOptions[name] = options;
    const current = getValue(probe.sample, name);
    const value = options.choices[0]?.value ?? options.example;
    const passes = options.choices.some((choice) => choice.value === current);
    if (value && current && !passes)
      probe = { ...probe, sample: changeSample(probe, { [name]: value }) };
  }
  for (const { name, choices } of probe.prompt.extraQuestions ?? [])
    fieldOptions[name] = { ...ANY_TEXT, choices };
  return { fieldOptions, probe };
}

/** Whether a subject may stand alone, as far as commitlint's own rules are concerned. */
async function acceptsBareSubject({ linter, sample }: ProbeContext): Promise<boolean> {
  const report = await linter.lint(getValue(sample, FIELD.subject) || 'a', {
    rules: rulesFor(linter, 'type-empty', 'subject-empty'),
  });
  return listFailingRules(report).length === 0;
}

/** What the prompt config wants and the linter refuses, apart from the emoji. */
function listConflicts({ prompt, style }: ProbeContext, { type }: OptionsByField): string[] {
  const { breakingKeyword } = prompt;
  const isKeywordRefused = breakingKeyword && style.noteKeywords[0] !== breakingKeyword;
  return [
    ...(type?.refused ?? []).map((value) => `the type "${value}"`),
    ...(isKeywordRefused ? [`the breaking prefix "${breakingKeyword}"`] : []),
  ];
}

/** Works out the rest of a convention, once the header's shape is chosen. */
async function resolveWithShape(shaped: ProbeContext): Promise<ResolvedConvention> {
  const withEmoji = await withPromptEmoji(shaped);
  const sampled = await withValuesByType(
    await withPassingSample(await withEmojiField(withEmoji ?? shaped)),
  );
  const exclamation = await probeExclamation(sampled);
  const { fieldOptions, probe: probed } = await probeHeaderFields({
    ...sampled,
    style: { ...sampled.style, exclamation },
  });
  const bareSubject = await acceptsBareSubject(probed);
  if (bareSubject && fieldOptions.type)
    fieldOptions.type = { ...fieldOptions.type, need: 'optional' };
  const types = fieldOptions.type?.choices.map(({ value }) => value) ?? [];
  const probe = { ...probed, style: { ...probed.style, types, bareSubject } };
  const { linter, prompt, style } = probe;
  const convention: Convention = {
    style,
    fieldOptions,
    needs: readNeeds(linter),
    limits: readLimits(linter),
    example: await writeExampleHeader(probe),
    formatted: prompt.format !== undefined,
    completion: prompt.completion ?? true,
    mayRequireText: mayRequireText(linter, style),
    ticketKeys: findConfiguredTicketKeys(linter),
    formOptions: pickFormOptions(prompt),
  };
  return {
    convention,
    probe: { ...probe, example: convention.example },
    conflicts: [
      ...(withEmoji ? [] : ['the emoji in the header']),
      ...listConflicts(probe, fieldOptions),
    ],
  };
}

/** Whether the shape's own example has the shape that the linter wants. */
async function fitsPattern({ linter, prompt, style, example }: ProbeContext): Promise<boolean> {
  if (!linter.configured || prompt.headerShape || style.headerShape === FREE_SHAPE) return true;
  if (Object.keys(parseHeader(example, style.parser)).length > 0) return true;
  // commitlint reads more than its pattern says, such as types that are not ASCII.
  return isSplit(await linter.lint(example, { rules: {} }));
}

/** Works out a project's convention from its linter and its prompt config. */
export async function resolveConvention(
  linter: ConfiguredLinter,
  prompt: Prompt,
  pause: () => Promise<void>,
): Promise<ResolvedConvention> {
  const { headerShape, patterns } = readShape(linter, prompt);
  const style = {
    ...readStyle(linter, prompt, headerShape),
    patterns,
    exclamation: 'never' as const,
  };
  const start = withShape(
    { linter, prompt, style, sample: NO_ANSWERS, example: '', pause },
    withExclamation(headerShape),
  );
  const resolved = await resolveWithShape(await chooseShape(start));
  return (await fitsPattern(resolved.probe))
    ? resolved
    : resolveWithShape(withShape(start, FREE_SHAPE));
}

/** The sample's header, with its subject in the case and with the stop that the rules want. */
async function writeExampleHeader(probe: ProbeContext): Promise<string> {
  const subject = getValue(probe.sample, FIELD.subject);
  const capital = subject.charAt(0).toUpperCase() + subject.slice(1);
  const samples = [subject, capital, `${subject}.`, `${capital}.`].map((each) =>
    withFields(probe.sample, { subject: each }),
  );
  const rules = rulesFor({ ...probe.linter, pluginRules: new Set() }, 'subject-');
  const reports = await Promise.all(
    samples.map((each) => probe.linter.lint(compose(each, probe.style), { rules })),
  );
  return writeHeader(
    samples[reports.findIndex(({ findings }) => findings.length === 0)] ?? probe.sample,
    probe.style,
  );
}
