import { FIELD } from '../../../message/fields.ts';
import { findIntendedType } from '../../../message/type-names.ts';
import { findIntendedChoice } from '../../../text/typos.ts';
import { proposeValues } from './fixer.ts';
import type { Fixer } from './fixer.ts';

/** Replaces a typo, another case or a synonym by the allowed value. Several scopes are fixed one by one. */
export const fixEnum: Fixer = (fault) => {
  const { field, value, choices } = fault;
  if (field === FIELD.type) return proposeValues(fault, [findIntendedType(value.trim(), choices)]);
  const fixEach = (word: string): string => findIntendedChoice(word, choices) ?? word;
  if (choices.length === 0) return [];
  return proposeValues(fault, [
    findIntendedChoice(value.trim(), choices),
    value.replace(/[^,/\\ ]+/g, fixEach),
  ]);
};
