import { getValue, withFields } from '../../src/message/answers.ts';
import type { Answers } from '../../src/message/answers.ts';
import { trimHeader } from '../../src/message/cleanup.ts';
import { compose } from '../../src/message/compose.ts';
import { FIELD } from '../../src/message/fields.ts';
import type { Style } from '../../src/message/style.ts';
import { trimBlankLines } from '../../src/text/lines.ts';

// These checks compare texts only, so that they do not share a fault with the code that they measure.

/** No real message holds these, so an edit's place can be told from the text round it. */
const NEW_VALUE = '⁅new⁆';

const listWords = (text: string): string[] => text.match(/[\p{L}\p{M}\d]+/gu) ?? [];

/** A word that a repair dropped, or changed beyond its first letter. The type may be replaced whole. */
export function findChangedWord(
  before: string,
  after: string,
  answers: Answers,
): string | undefined {
  const normalize = (text: string): string =>
    listWords(text)
      .map((word) => word.replace(/^./u, (first) => first.toLowerCase()))
      .join(' ');
  const words = normalize(before.replace(getValue(answers, FIELD.type), ' ')).split(' ');
  // Wrapping may break a run of Chinese or Thai, so words are sought in order, without the spaces.
  const letters = normalize(after).replaceAll(' ', '');
  let at = 0;
  return words.find((word) => {
    const found = letters.indexOf(word, at);
    at = found + word.length;
    return found < 0;
  });
}

/** The part of `before` that is missing from `after`, between what they share at their two ends. */
function findRemoved(before: string, after: string): string {
  let [start, end] = [0, 0];
  while (start < before.length && before[start] === after[start]) start++;
  while (
    end < Math.min(before.length, after.length) - start &&
    before.at(-1 - end) === after.at(-1 - end)
  )
    end++;
  return before.slice(start, before.length - end);
}

/** Edits each field of a message in turn, and tells whether more than that field's old text went. */
export function tryEdits(
  message: string,
  answers: Answers,
  style: Style,
): { field: string; keptOtherBytes: boolean }[] {
  // Blank lines round a message, and white space that ends its header, are no part of it.
  const before = trimHeader(trimBlankLines(message));
  return Object.entries(answers.fields).flatMap(([field, old]) => {
    const adds = field === FIELD.issues;
    // A scope cannot stand without a type, and a first note rightly adds `!` to the header.
    if (
      old === '' &&
      (field === FIELD.breaking || (field === FIELD.scope && !getValue(answers, FIELD.type)))
    )
      return [];
    const value = adds ? [old, `Acked-by: ${NEW_VALUE}`].filter(Boolean).join('\n') : NEW_VALUE;
    const after = compose(withFields(answers, { [field]: value }), style);
    return {
      field,
      keptOtherBytes: after.includes(NEW_VALUE) && findRemoved(before, after) === (adds ? '' : old),
    };
  });
}
