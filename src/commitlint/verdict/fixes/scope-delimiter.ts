import { readStrings } from '../configured-linter.ts';
import { proposeValues } from './fixer.ts';
import type { Fixer } from './fixer.ts';

/** Joins several scopes with a delimiter that the rule allows. */
export const fixScopeDelimiter: Fixer = (fault) =>
  proposeValues(
    fault,
    readStrings(fault.setting?.value).map((delimiter) =>
      fault.value.replace(/ *[,;|\\+&] */g, () => delimiter),
    ),
  );
