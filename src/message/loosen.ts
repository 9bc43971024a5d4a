import { memoizeLast } from '../system/memoize.ts';
import { findClosingBracket } from './brackets.ts';
import { FIELD } from './fields.ts';
import { formatHeader, listFields, optional, text } from './header-shape.ts';
import type { HeaderShape, Part } from './header-shape.ts';

/** The fixed text that belongs to the field after it: a bracket, a key such as `SHOP-`, or both. */
const LEAD = /[([{<【（]?[\w#-]*$/;
/** Punctuation and spaces, up to the bracket or key of the next field. */
const SEPARATOR = /^[^([{<【（\w#]*/;

const readText = (part: Part | undefined): string => (part?.kind === 'text' ? part.text : '');

/** Whether a part is a bracketed field with no separator after it, as `[type]` in `[type][scope]`. */
const endsInBracket = (part: Part): boolean =>
  part.kind === 'optional' && /[)\]}>】）]$/.test(readText(part.parts.at(-1)));

/** Divides the text around a field into what goes when the field is empty, and what stays. */
function divideAround(
  earlier: HeaderShape,
  before: string,
  after: string,
): { lead: string; tail: string } {
  if (listFields(earlier).includes(FIELD.subject)) {
    return { lead: before, tail: /^[)\]}>】）]?/.exec(after)?.[0] ?? '' };
  }
  const lead = LEAD.exec(before)?.[0] ?? '';
  const closing = findClosingBracket(lead.charAt(0)) ?? '';
  const bracket = after.startsWith(closing) ? closing : '';
  const previousPart = [...earlier, text(before.slice(0, before.length - lead.length))].findLast(
    (part) => part.kind === 'field' || readText(part) !== '' || endsInBracket(part),
  );
  // At the start of the header, or after its colon, a field takes the separator that follows it.
  return previousPart === undefined || /: $/.test(readText(previousPart))
    ? { lead, tail: bracket + (SEPARATOR.exec(after.slice(bracket.length))?.[0] ?? '') }
    : { lead: before, tail: bracket };
}

/**
 * The shape with each required field made optional, along with its brackets and its separator.
 * A header without its ticket is then `feat: add login`, and never `[] feat: add login`.
 */
export const loosen = memoizeLast((headerShape: HeaderShape): HeaderShape => {
  const looseParts: Part[] = [];
  const remainingParts = [...headerShape];
  for (let part = remainingParts.shift(); part; part = remainingParts.shift()) {
    const before = readText(looseParts.at(-1));
    const stays =
      part.kind !== 'field' ||
      part.name === FIELD.subject ||
      part.name === FIELD.header ||
      (part.name === FIELD.type && !findClosingBracket(before.slice(-1)));
    if (stays) {
      looseParts.push(part);
      continue;
    }
    const after = readText(remainingParts[0]);
    if (looseParts.at(-1)?.kind === 'text') looseParts.pop();
    if (remainingParts[0]?.kind === 'text') remainingParts.shift();
    // It gets a copy, since `listFields` remembers its result for an array.
    const { lead, tail } = divideAround([...looseParts], before, after);
    looseParts.push(
      text(before.slice(0, before.length - lead.length)),
      optional(text(lead), part, text(tail)),
      text(after.slice(tail.length)),
    );
  }
  return looseParts;
});

/** The key that a shape writes just before a field, as `SHOP-` in `[SHOP-<ticket>]`. */
export function findFixedPrefix(headerShape: HeaderShape, name: string): string {
  const getValue = (each: string): string => (each === name ? '\0' : '');
  return /([\w#-]*)\0/.exec(formatHeader(headerShape, { getValue }))?.[1] ?? '';
}
