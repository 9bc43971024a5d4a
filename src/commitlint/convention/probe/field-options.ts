import { withBreaking } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { listParts } from '../../../message/header-shape.ts';
import type { Style } from '../../../message/style.ts';
import { USUAL_TYPES } from '../../../message/type-names.ts';
import type { Choice } from '../../../prompt-config/prompt.ts';
import { getOwn } from '../../../system/get-own.ts';
import { valueAt } from '../../../system/value-at.ts';
import { isSplit, readSetting, readStrings } from '../../verdict/configured-linter.ts';
import type { Report } from '../../verdict/configured-linter.ts';
import type { FieldOptions } from '../convention.ts';
import { readEnum } from './candidates.ts';
import { probeField } from './probe-field.ts';
import type { ProbeResult } from './probe-field.ts';
import { addsError, changeSample, lintSample, selectRules, tryValue } from './trial.ts';
import type { ProbeContext } from './trial.ts';

/** A list that is longer than this is not searched for its only value. */
const MAX_SEARCHED_VALUES = 40;

const listValues = (choices: readonly Choice[] = []): string[] => choices.map(({ value }) => value);

/**
 * Turns the result of trials into a field's options. Of two `labels` for one value, the later wins.
 * The prompt config's own list, `narrowing`, replaces the values found if any of it passes.
 */
function toFieldOptions(
  result: ProbeResult,
  narrowing: readonly string[],
  labels: readonly Choice[],
): FieldOptions {
  const passing = new Set(result.values);
  const offeredValues = narrowing.filter((value) => passing.has(value));
  const descriptions = new Map(result.descriptions);
  for (const { value, description } of labels)
    if (description) descriptions.set(value, description);
  const values = offeredValues.length > 0 ? [...new Set(offeredValues)] : result.values;
  const choices = values.map((value) => ({ value, description: descriptions.get(value) }));
  const takesSomething = choices.length > 0 || result.invented !== undefined || result.partial;
  // If every value gets a warning, and so does an empty field, no value is marked as discouraged.
  const isUnwarned = (value: string): boolean => !result.warned.includes(value);
  const isAvoidable =
    result.invented !== undefined ||
    (result.emptyPasses && isUnwarned('')) ||
    result.values.some(isUnwarned);
  return {
    choices,
    need: !result.emptyPasses ? 'required' : takesSomething ? 'optional' : 'forbidden',
    // If a required field refuses every candidate, as a ticket does, let the user type any value.
    custom: result.invented !== undefined || (!takesSomething && !result.emptyPasses),
    example: result.needsPattern ? result.invented : undefined,
    partial: result.partial || undefined,
    discouraged: result.warned.length > 0 && isAvoidable ? result.warned : undefined,
    refused: result.partial ? [] : narrowing.filter((value) => !passing.has(value)),
  };
}

/** Finds the types that the form lists. */
export async function probeTypes(context: ProbeContext): Promise<FieldOptions> {
  const { types = [], moreTypes = [], labels } = context.prompt;
  const labelledChoices = labels?.type ?? [];
  const usual = listValues(labelledChoices.length > 0 ? labelledChoices : USUAL_TYPES);
  const result = await probeField(context, { field: FIELD.type, listed: listValues(types), usual });
  const passingMore = await result.filterPassing(listValues(moreTypes));
  const values = [...new Set([...result.values, ...passingMore])];
  // Teams describe their types in the order that they want them offered.
  const place = (type: string): number =>
    usual.includes(type) ? usual.indexOf(type) : usual.length;
  const isAlphabetical = values.toSorted().every((type, index) => type === values[index]);
  const orderedTypes = isAlphabetical ? values.toSorted((a, b) => place(a) - place(b)) : values;
  const narrowing = types.length > 0 ? listValues(types) : orderedTypes;
  const allLabels = [
    ...USUAL_TYPES,
    ...USUAL_TYPES.map(({ emoji, description }) => ({ value: emoji, description })),
    ...labelledChoices,
    ...moreTypes,
    ...types,
  ];
  return toFieldOptions({ ...result, values }, [...narrowing, ...listValues(moreTypes)], allLabels);
}

/** What a custom header field takes. */
export async function probeCustomField(
  context: ProbeContext,
  field: string,
): Promise<FieldOptions> {
  const labels = getOwn(context.prompt.labels, field) ?? [];
  const { types = [] } = context.prompt;
  const emoji = [...USUAL_TYPES, ...types].flatMap(({ emoji: value, description }) =>
    value && field === 'emoji' ? [{ value, description }] : [],
  );
  const usual = [...new Set(listValues([...labels, ...emoji]))];
  const result = await probeField(context, { field, listed: [], usual });
  const undescribedEmoji = emoji.filter(({ value }) => !result.descriptions?.has(value));
  const options = toFieldOptions(result, [], [...undescribedEmoji, ...labels]);
  // Our own few emoji are a start, not the team's list.
  const isOurList = result.values.length > 0 && result.values.every((each) => usual.includes(each));
  return isOurList ? { ...options, custom: true } : options;
}

async function findScopeSeparator(
  { linter, prompt }: ProbeContext,
  result: ProbeResult,
): Promise<string | undefined> {
  const [first = result.invented, second = first] = result.values;
  if (prompt.multipleScopes === false || !first) return undefined;
  const separators = [
    ...[prompt.scopeSeparator ?? []].flat(),
    ...readStrings(valueAt(readSetting(linter, 'scope-enum')?.value, 'delimiters')),
    ...readStrings(readSetting(linter, 'scope-delimiter-style')?.value),
    ',',
  ];
  const passing = await result.filterPassing(separators.map((each) => first + each + second));
  return separators.find((each) => passing.includes(first + each + second));
}

/** The context with a sample of this type. */
const setSampleType = (context: ProbeContext, type: string): ProbeContext =>
  type === '' ? context : { ...context, sample: changeSample(context, { type }) };

/**
 * Finds the scopes that the form lists for a type. With `maxCandidates`, a long list may come back partial,
 * and then has the matches of `filter`.
 */
export async function probeScopes(
  context: ProbeContext,
  type: string,
  maxCandidates?: number,
  filter?: string,
): Promise<FieldOptions> {
  const { scopes, scopesByType, hiddenScopes = [], customScopes, labels } = context.prompt;
  const listedChoices = getOwn(scopesByType, type) ?? scopes ?? [];
  const labelledChoices = labels?.scope ?? [];
  const [listed, usual] = [listValues(listedChoices), listValues(labelledChoices)];
  const request = { field: FIELD.scope, listed, usual, maxCandidates, filter };
  const result = await probeField(setSampleType(context, type), request);
  const options = toFieldOptions(result, listed, [...labelledChoices, ...listedChoices]);
  const choices = options.choices.filter(({ value }) => !hiddenScopes.includes(value));
  const narrowed = customScopes === false && options.custom && choices.length > 0;
  return {
    ...options,
    choices,
    custom: options.custom && !narrowed,
    narrowed: narrowed || undefined,
    separator: await findScopeSeparator(context, result),
  };
}

/** The scopes that the rules and the prompt config name, for any type. */
export function listNamedScopes({ linter, prompt }: ProbeContext): string[] {
  const listed = [prompt.scopes ?? [], ...Object.values(prompt.scopesByType ?? {})].flat();
  return [...new Set([...readEnum(linter, FIELD.scope), ...listValues(listed)])];
}

/** Those of some suggested values that the linter takes in a field without a warning, with this type. */
export async function filterAccepted(
  context: ProbeContext,
  field: string,
  values: readonly string[],
  type: string,
): Promise<string[]> {
  const hidden = field === FIELD.scope ? (context.prompt.hiddenScopes ?? []) : [];
  const result = await probeField(setSampleType(context, type), { field, listed: values });
  const [passing, unwanted] = [new Set(result.values), new Set([...hidden, ...result.warned])];
  return values.filter((value) => passing.has(value) && !unwanted.has(value));
}

/** Whether a report has an error or a warning from a rule that says nothing in the `base` report. */
const addsFinding = (report: Report, base: Report): boolean =>
  report.ruleProblems.some(({ rule }) => !base.ruleProblems.some((each) => each.rule === rule));

/** Finds out whether a breaking note brings `!` to the header. */
export async function probeExclamation(probe: ProbeContext): Promise<Style['exclamation']> {
  if (!listParts(probe.style.headerShape).some((part) => part.kind === 'exclamation'))
    return 'never';
  const rules = selectRules(probe.linter, 'subject-exclamation-mark', 'breaking-change-');
  const lint = (isBreaking: boolean, breaking: string): Promise<Report> =>
    lintSample({ ...probe, sample: withBreaking(probe.sample, isBreaking) }, { breaking }, rules);
  const note = 'the old page is gone';
  const [plain, exclaimed, noted, both] = await Promise.all([
    lint(false, ''),
    lint(true, ''),
    lint(false, note),
    lint(true, note),
  ]);
  if (isSplit(plain) && !isSplit(both)) return 'never';
  // A plugin may waive something for breaking changes. That is no reason to call every commit one.
  const markSetting = readSetting(probe.linter, 'subject-exclamation-mark');
  if (markSetting?.always && addsError(plain, exclaimed) && !addsError(exclaimed, plain))
    return 'always';
  if (addsFinding(both, noted)) return 'never';
  return probe.prompt.breakingMark === false && !addsFinding(noted, both) ? 'never' : 'with-note';
}

/** The value of a header field that is wanted, and that has only one possible value with this type. */
export async function probeOnlyValue(
  context: ProbeContext,
  field: string,
  type: string,
): Promise<string | undefined> {
  if (field === FIELD.type || field === FIELD.subject || field === FIELD.header) return undefined;
  const typeContext = setSampleType(context, type);
  const rules = selectRules(context.linter, `${field}-empty`);
  const empty = await tryValue(typeContext, field, '', rules);
  if (empty.fits && empty.ruleProblems.length === 0) return undefined;
  const { choices, need, discouraged, custom, partial } = await (field === FIELD.scope
    ? probeScopes(context, type, MAX_SEARCHED_VALUES)
    : probeCustomField(typeContext, field));
  const isWanted = need === 'required' || discouraged?.includes('');
  return isWanted && !custom && !partial && choices.length === 1 ? choices[0]?.value : undefined;
}
