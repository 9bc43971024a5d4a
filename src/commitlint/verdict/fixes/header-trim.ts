import { proposeTextEdit } from './fixer.ts';
import type { Fixer } from './fixer.ts';

/** Removes white space from the start of the header. White space at its end is never written. */
export const fixHeaderTrim: Fixer = (fault) =>
  proposeTextEdit(fault, (message) => message.replace(/^[^\S\n]+/, ''));
