import type { CleanupOptions } from '../../message/cleanup-options.ts';
import { FIELD } from '../../message/fields.ts';
import { getOwn } from '../../system/get-own.ts';
import type { FixContext } from '../verdict/find-fixes.ts';
import type { FieldOptions } from './convention.ts';
import { probeOnlyValue, probeScopes } from './probe/field-options.ts';
import type { ProbeContext } from './probe/trial.ts';
import type { ResolvedConvention } from './resolve.ts';

/** What finding fixes needs, and the means to ask about scopes. */
export interface ConventionContext extends FixContext, ProbeContext {
  readonly findScopes: (type: string, max?: number, filter?: string) => Promise<FieldOptions>;
}

/** The context for judging messages by a convention. It remembers what its trials have shown. */
export function createFixContext(
  { convention, probe }: ResolvedConvention,
  cleanupOptions: CleanupOptions,
): ConventionContext {
  const scopesByType = new Map<string, Promise<FieldOptions>>();
  const findScopes: ConventionContext['findScopes'] = async (type, max, filter) => {
    // A filter's matches do not wait for the whole list.
    if (filter) return probeScopes(probe, type, max, filter);
    const options = scopesByType.get(type) ?? probeScopes(probe, type, max);
    if (max === undefined || !(await options).partial) scopesByType.set(type, options);
    return options;
  };
  const listChoices: FixContext['listChoices'] = async (field, type) => {
    const forType = getOwn(getOwn(convention.style.valuesByType, field), type);
    if (forType) return [forType];
    const options =
      field === FIELD.scope ? await findScopes(type) : getOwn(convention.fieldOptions, field);
    return options?.choices.map(({ value }) => value) ?? [];
  };
  const onlyValues = new Map<string, Promise<string | undefined>>();
  const findOnlyValue: FixContext['findOnlyValue'] = (field, type) => {
    const key = `${field} ${type}`;
    const value = onlyValues.get(key) ?? probeOnlyValue(probe, field, type);
    onlyValues.set(key, value);
    return value;
  };
  return { ...probe, cleanupOptions, findScopes, listChoices, findOnlyValue };
}
