import type { ConfiguredLinter } from '../../verdict/configured-linter.ts';
import { FIELD } from '../../../message/fields.ts';
import { setSampleType, probeCustomField, probeScopes } from './field-options.ts';
import { selectRules, tryValue } from './trial.ts';
import type { ProbeContext } from './trial.ts';

const onlyValues = new WeakMap<ConfiguredLinter, Map<string, Promise<string | undefined>>>();
/** A list that is longer than this is not searched for its only value. */
const MAX_SEARCHED_VALUES = 40;

async function probeOnlyValue(
  context: ProbeContext,
  field: string,
  type: string,
): Promise<string | undefined> {
  const typeContext = setSampleType(context, type);
  const empty = await tryValue(
    typeContext,
    field,
    '',
    selectRules(context.linter, `${field}-empty`),
  );
  if (empty.fits && empty.findings.length === 0) return undefined;
  const { choices, need, discouraged, custom, partial } = await (field === FIELD.scope
    ? probeScopes(context, type, MAX_SEARCHED_VALUES)
    : probeCustomField(typeContext, field));
  const isWanted = need === 'required' || discouraged?.includes('');
  return isWanted && !custom && !partial && choices.length === 1 ? choices[0]?.value : undefined;
}

/** The value of a header field that is wanted, and that has only one possible value with this type. */
export async function findOnlyValue(
  context: ProbeContext,
  field: string,
  type: string,
): Promise<string | undefined> {
  if (field === FIELD.type || field === FIELD.subject || field === FIELD.header) return undefined;
  const answersByKey =
    onlyValues.get(context.linter) ?? new Map<string, Promise<string | undefined>>();
  const key = `${field} ${type}`;
  const answer = answersByKey.get(key) ?? probeOnlyValue(context, field, type);
  onlyValues.set(context.linter, answersByKey.set(key, answer));
  return answer;
}
