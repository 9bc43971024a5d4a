// A near miss is a header that has the convention's fields with other punctuation, such as
// `[fix] close it` or `feat (api) add login`. Fields are taken from its start, then from its end,
// and what remains is the subject.
import type { HeaderReading, Range } from './answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from './fields.ts';
import { listFields } from './header-shape.ts';
import { readLastToken, readSeparator, readToken } from './header-tokens.ts';
import type { Token } from './header-tokens.ts';
import type { Style } from './style.ts';
import { findCustomValue, hasUnreadFields, isScope, isType } from './token-fields.ts';

/** Which of the empty fields a token fills: the type, else a custom field, else the scope. */
function assignToken(
  header: string,
  token: Token,
  emptyFields: readonly string[],
  style: Style,
): [string, Range] | undefined {
  const lacksType = emptyFields.includes(FIELD.type);
  if (lacksType && isType(header, token, style)) return [FIELD.type, token.range];
  for (const name of emptyFields.filter((each) => !CONVENTIONAL_FIELDS.includes(each))) {
    const range = findCustomValue(token, name, style, lacksType);
    if (range) return [name, range];
  }
  const scopeIndex = emptyFields.indexOf(FIELD.scope);
  const isBeforeType = lacksType && emptyFields.indexOf(FIELD.type) < scopeIndex;
  const fillsScope = scopeIndex >= 0 && isScope(header, token, isBeforeType);
  return fillsScope ? [FIELD.scope, token.range] : undefined;
}

/**
 * Takes tokens from the start of a header for as long as each is a field or the type's emoji. It
 * adds them to `ranges`, and gives the place where the subject starts.
 */
function takeLeadingFields(
  header: string,
  ranges: Map<string, Range>,
  style: Style,
): { start: number; isBreaking: boolean } {
  const names = listFields(style.headerShape).filter((name) => name !== FIELD.subject);
  // `[feat(api)] x` has brackets round all of its fields.
  const outerBracket = /^\s*\[(?=[^[\]]*\([^[\]]*\])/.exec(header)?.[0];
  let start = outerBracket?.length ?? header.search(/\S|$/);
  let isBreaking = false;
  for (let token; (token = readToken(header, start));) {
    const emptyFields = names.filter((name) => !ranges.has(name));
    const assignment = assignToken(header, token, emptyFields, style);
    if (assignment) ranges.set(...assignment);
    else if (!Object.values(style.emojiByType).includes(token.text)) break;
    const end = header[token.end] === (outerBracket ? ']' : '/') ? token.end + 1 : token.end;
    const separator = readSeparator(header, end);
    isBreaking ||= /[!！]/.test(separator);
    start = end + separator.length;
  }
  return { start, isBreaking };
}

/** Finds the fields of a near miss. It gives up where a word might as well belong to the sentence. */
export function readNearMiss(header: string, style: Style): HeaderReading | undefined {
  const names = listFields(style.headerShape);
  if (!names.includes(FIELD.subject)) return undefined;
  const ranges = new Map<string, Range>();
  const { start, isBreaking } = takeLeadingFields(header, ranges, style);
  // The fields that the shape has after its subject, such as a ticket, are taken from the end.
  let end = header.length;
  for (const name of names.slice(names.indexOf(FIELD.subject) + 1).reverse()) {
    const last = ranges.has(name) ? undefined : readLastToken(header.slice(0, end));
    const range = last && last.start > start && findCustomValue(last, name, style);
    if (!range) continue;
    ranges.set(name, range);
    end = last.start;
  }
  // With no type beside them, as in `(api) try it`, brackets do not make a scope.
  const hasOnlyScope =
    ranges.has(FIELD.scope) && names.includes(FIELD.type) && !ranges.has(FIELD.type);
  if (ranges.size === 0 || hasOnlyScope || hasUnreadFields(header, start, style)) return undefined;
  if (start < end) ranges.set(FIELD.subject, [start, end]);
  return { ranges: Object.fromEntries(ranges), isBreaking };
}
