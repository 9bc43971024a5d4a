import { FIELD } from '../../message/fields.ts';
import { escapeRegExp } from '../../text/regexp.ts';
import type { RuleProblem } from './configured-linter.ts';

/** Stands for the header as a whole, and for a problem that no field can be blamed for. */
export const WHOLE = 'header';

/** The form's field for each part of a parsed message below the header. */
const BELOW = new Map([
  [FIELD.body, FIELD.body],
  ['notes', FIELD.breaking],
  ['references', FIELD.issues],
  ['footer', FIELD.issues],
]);

const NAMES_TRAILER = /\b(?:trailers?|sign(?:ed)?[ -]?off|dco)\b/i;
/** The rest of a line that shows an example. The fields in it are not what the error is about. */
const EXAMPLE = /\b(?:e\.g\b|for example\b|example:).*/gi;

function blameBuiltIn(rule: string): string {
  if (rule.endsWith('exclamation-mark')) return FIELD.breaking;
  if (/^(signed|trailer)/.test(rule)) return FIELD.issues;
  const [part = ''] = rule.split('-');
  return BELOW.get(part) ?? part;
}

/**
 * The field that a problem is about. commitlint's own rules say so in their names. For a plugin's,
 * it is among the parts that the rule looked at, and its words settle a tie.
 */
export function blame(
  { rule, message, reads }: RuleProblem,
  headerFields: readonly string[],
): string {
  if (!reads) return blameBuiltIn(rule);
  // A rule that reads the type and one more part nearly always judges that part by the type.
  const parts = [
    ...headerFields.filter((name) => name !== FIELD.type),
    ...BELOW.keys(),
    FIELD.type,
  ];
  const read = parts.filter((part) => reads.includes(part));
  const namedIn = (words: string): string | undefined =>
    (read.length > 0 ? [...read, ...(reads.includes('raw') ? BELOW.keys() : [])] : parts).find(
      (part) => new RegExp(`\\b${escapeRegExp(part)}s?\\b`, 'i').test(words),
    );
  const trailer = NAMES_TRAILER.test(`${rule} ${message}`) ? 'footer' : undefined;
  const part =
    namedIn(message.replace(EXAMPLE, '')) ?? read[0] ?? namedIn(rule) ?? trailer ?? WHOLE;
  return BELOW.get(part) ?? part;
}
