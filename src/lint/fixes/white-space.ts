import { FIELD } from '../../message/fields.ts';
import type { Fixer } from './fixer.ts';

/** The value without spaces at its ends; the trailers in a paragraph where git finds them. */
export const fixWhiteSpace: Fixer = ({ value, field }) =>
  field === FIELD.issues
    ? [value.replace(/^([^:\n]+)\n(?=[\w-]+: )/m, '$1\n\n')]
    : [value.trim(), value.trim().replace(/ {2,}/g, ' ')];
