import type { FixContext } from '../verdict/find-fixes.ts';
import { getValue } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import { getOwn } from '../../system/get-own.ts';
import type { FieldOptions } from './convention.ts';
import { probeScopes } from './probe/field-options.ts';
import { findOnlyValue } from './probe/only-value.ts';
import type { ResolvedConvention } from './resolve.ts';

/** What finding fixes needs of a convention. `scopesFor` asks the linter for the scopes of a type. */
export function createFixContext(
  { convention, probe }: ResolvedConvention,
  cleanupOptions: CleanupOptions,
  scopesFor: (type: string) => Promise<FieldOptions> = (type) => probeScopes(probe, type),
): FixContext {
  const listChoices = async (field: string, answers: Answers): Promise<string[]> => {
    const forType = getOwn(
      getOwn(convention.style.valuesByType, field),
      getValue(answers, FIELD.type),
    );
    if (forType) return [forType];
    const options =
      field === FIELD.scope
        ? await scopesFor(getValue(answers, FIELD.type))
        : getOwn(convention.fieldOptions, field);
    return options?.choices.map(({ value }) => value) ?? [];
  };
  return {
    ...probe,
    cleanupOptions,
    listChoices,
    findOnlyValue: (field, answers) => findOnlyValue(probe, field, getValue(answers, FIELD.type)),
  };
}
