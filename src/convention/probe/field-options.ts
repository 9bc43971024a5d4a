import type { Choice } from '../../config/prompt.ts';
import { isSplit, readProperty, readSetting, readStrings } from '../../lint/configured-linter.ts';
import type { Report } from '../../lint/configured-linter.ts';
import { withBreaking } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { listParts } from '../../message/header-shape.ts';
import type { Style } from '../../message/style.ts';
import { USUAL_TYPES } from '../../message/type-names.ts';
import { getOwn } from '../../text/get-own.ts';
import type { FieldOptions } from '../convention.ts';
import { readEnum } from './candidates.ts';
import { probeField } from './probe-field.ts';
import type { ProbeResult } from './probe-field.ts';
import { addsError, addsFinding, changeSample, inBatches, lintSample, rulesFor } from './trial.ts';
import type { ProbeContext } from './trial.ts';

const listValues = (choices: readonly Choice[] = []): string[] => choices.map(({ value }) => value);

/**
 * Turns the result of trials into a field's options. Of two `labels` for one value, the later wins.
 * The prompt config's own list, `narrowing`, replaces the values found if any of it passes.
 */
function toFieldOptions(
  found: ProbeResult,
  narrowing: readonly string[],
  labels: readonly Choice[],
): FieldOptions {
  const passing = new Set(found.values);
  const kept = narrowing.filter((value) => passing.has(value));
  const described = new Map<string, Choice>();
  for (const label of labels) {
    const known = described.get(label.value);
    described.set(label.value, {
      ...known,
      ...label,
      description: label.description || known?.description,
    });
  }
  const choices = (kept.length > 0 ? [...new Set(kept)] : found.values).map((value) => {
    const label = described.get(value);
    return { value, description: label?.description ?? found.descriptions.get(value) };
  });
  const anything = choices.length > 0 || found.invented !== undefined || found.partial;
  // A warning that every answer brings says nothing against any of them.
  const isAvoidable =
    found.invented !== undefined ||
    [...(found.emptyPasses ? [''] : []), ...found.values].some(
      (each) => !found.warned.includes(each),
    );
  return {
    choices,
    need: !found.emptyPasses ? 'required' : anything ? 'optional' : 'forbidden',
    // A field that must be filled, and where nothing tried passes, takes something that was never tried.
    custom: found.invented !== undefined || (!anything && !found.emptyPasses),
    example: found.needsPattern ? found.invented : undefined,
    partial: found.partial || undefined,
    discouraged: found.warned.length > 0 && isAvoidable ? found.warned : undefined,
    refused: found.partial ? [] : narrowing.filter((value) => !passing.has(value)),
  };
}

/** Finds the types that the form lists. */
export async function probeTypes(context: ProbeContext): Promise<FieldOptions> {
  const { types = [], moreTypes = [], labels } = context.prompt;
  const labelled = labels?.type ?? [];
  const usual = listValues(labelled.length > 0 ? labelled : USUAL_TYPES);
  const found = await probeField(context, { field: FIELD.type, listed: listValues(types), usual });
  const more = await inBatches(context, listValues(moreTypes), async (type) =>
    (await found.passes(type)) ? [type] : [],
  );
  const values = [...new Set([...found.values, ...more.flat()])];
  // Teams describe their types in the order that they want them offered.
  const place = (type: string): number =>
    usual.includes(type) ? usual.indexOf(type) : usual.length;
  const alphabetical = values.every(
    (type, index) => index === 0 || (values[index - 1] ?? '') < type,
  );
  const ordered = alphabetical ? values.toSorted((a, b) => place(a) - place(b)) : values;
  const narrowing = [...(types.length > 0 ? listValues(types) : ordered), ...listValues(moreTypes)];
  return toFieldOptions({ ...found, values }, narrowing, [
    ...USUAL_TYPES,
    ...USUAL_TYPES.map(({ emoji, description }) => ({ value: emoji, description })),
    ...labelled,
    ...moreTypes,
    ...types,
  ]);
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
  const found = await probeField(context, { field, listed: [], usual });
  const options = toFieldOptions(
    found,
    [],
    [...emoji.filter(({ value }) => !found.descriptions.has(value)), ...labels],
  );
  // Our own few emoji are a start, not the team's list.
  return options.choices.length > 0 &&
    listValues(options.choices).every((value) => usual.includes(value))
    ? { ...options, custom: true }
    : options;
}

async function separatorFor(
  context: ProbeContext,
  found: ProbeResult,
): Promise<string | undefined> {
  const [first = found.invented, second = first] = found.values;
  if (context.prompt.multipleScopes === false || !first) return undefined;
  const separators = [
    ...[context.prompt.scopeSeparator ?? []].flat(),
    ...readStrings(readProperty(readSetting(context.linter, 'scope-enum')?.value, 'delimiters')),
    ...readStrings(readSetting(context.linter, 'scope-delimiter-style')?.value),
    ',',
  ];
  const passing = await inBatches(context, separators, (each) =>
    found.passes(first + each + second),
  );
  return separators[passing.indexOf(true)];
}

/** The context with a sample of this type. */
export const forType = (context: ProbeContext, type: string): ProbeContext =>
  type === '' ? context : { ...context, sample: changeSample(context, { type }) };

/**
 * Finds the scopes that the form lists for a type. With `most`, a long list may come back partial,
 * and then has the matches of `filter`.
 */
export async function probeScopes(
  context: ProbeContext,
  type: string,
  most?: number,
  filter?: string,
): Promise<FieldOptions> {
  const { scopes, scopesByType, hiddenScopes = [], customScopes, labels } = context.prompt;
  const listed = getOwn(scopesByType, type) ?? scopes ?? [];
  const labelled = labels?.scope ?? [];
  const question = {
    field: FIELD.scope,
    listed: listValues(listed),
    usual: listValues(labelled),
    most,
    filter,
  };
  const found = await probeField(forType(context, type), question);
  const options = toFieldOptions(found, question.listed, [...labelled, ...listed]);
  const choices = options.choices.filter(({ value }) => !hiddenScopes.includes(value));
  const narrowed = customScopes === false && options.custom && choices.length > 0;
  return {
    ...options,
    choices,
    custom: options.custom && !narrowed,
    narrowed: narrowed || undefined,
    separator: await separatorFor(context, found),
  };
}

/** The scopes that the rules and the prompt config name, for any type. */
export function namedScopes({ linter, prompt }: ProbeContext): string[] {
  const listed = [prompt.scopes ?? [], ...Object.values(prompt.scopesByType ?? {})].flat();
  return [...new Set([...readEnum(linter, FIELD.scope, ''), ...listValues(listed)])];
}

/** Those of some suggested values that the linter takes in a field without a warning, with this type. */
export async function filterAccepted(
  context: ProbeContext,
  field: string,
  values: readonly string[],
  type: string,
): Promise<string[]> {
  const hidden = field === FIELD.scope ? (context.prompt.hiddenScopes ?? []) : [];
  const found = await probeField(forType(context, type), { field, listed: values });
  const [passing, unwanted] = [new Set(found.values), new Set([...hidden, ...found.warned])];
  return values.filter((value) => passing.has(value) && !unwanted.has(value));
}

/** Finds out whether a breaking note brings `!` to the header. */
export async function probeExclamation(probe: ProbeContext): Promise<Style['exclamation']> {
  if (!listParts(probe.style.headerShape).some((part) => part.kind === 'exclamation'))
    return 'never';
  const rules = rulesFor(probe.linter, 'subject-exclamation-mark', 'breaking-change-');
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
  const demanded = readSetting(probe.linter, 'subject-exclamation-mark');
  if (demanded?.always && addsError(plain, exclaimed) && !addsError(exclaimed, plain))
    return 'always';
  if (addsFinding(both, noted)) return 'never';
  return probe.prompt.breakingMark === false && !addsFinding(noted, both) ? 'never' : 'with-note';
}
