import { proposeValues } from './fixer.ts';
import type { Fixer } from './fixer.ts';

/**
 * Changes the case of a type or a scope. These are labels and not prose, so `API` may become `api`.
 * A name with inner capitals or digits, such as `UserService` or `SHOP-42`, is left alone.
 */
export const fixLabelCase: Fixer = (fault) => {
  const { field, value, choices, failingRules } = fault;
  const listed = choices.filter((choice) => choice.toLowerCase() === value.toLowerCase());
  // `README: fix a typo` has no allowed type in any case, so `readme` would only spoil the name.
  if (failingRules.includes(`${field}-enum`)) return proposeValues(fault, listed);
  const isPlain = !/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}|\p{Lu}-?\d/u.test(value);
  const lower = value.toLowerCase();
  const capital = lower.replace(/^./u, (first) => first.toUpperCase());
  return proposeValues(fault, [
    ...listed,
    ...(isPlain ? [lower, capital, value.toUpperCase()] : []),
  ]);
};
