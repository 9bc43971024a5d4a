// A near miss is a header that has the convention's fields with other punctuation, such as
// `[fix] close it` or `feat (api) add login`. Fields are taken from its start, then from its end,
// and what remains is the subject.
import type { HeaderReading, Range } from './answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from './fields.ts';
import { listFields } from './header-shape.ts';
import {
  CLOSING_BRACKETS,
  OPENING_BRACKETS,
  readLastToken,
  readSeparator,
  readToken,
  TEXT_IN_BRACKETS,
} from './header-tokens.ts';
import type { Token } from './header-tokens.ts';
import type { Style } from './style.ts';
import { findCustomValue, isScope, isType } from './token-fields.ts';
import { findNamedType } from './type-names.ts';

const BRANCH = /^(?:main|master|develop|next|stable|release\b.*|v?\d.*)$/;
/** The start of a text such as `& fix: x` or `(api): x`, which is more of a header and no subject. */
const MORE_FIELDS = new RegExp(
  `^(?:[&+!！${CLOSING_BRACKETS}](?:\\s|:)|${TEXT_IN_BRACKETS}[!！]?[:：])`,
);

/** The fields that have been found so far, and the part of the header that is left for the subject. */
interface PartialReading {
  readonly ranges: Map<string, Range>;
  isBreaking: boolean;
  start: number;
  end: number;
}

/** Whether a token is the scope: in brackets, or after a slash as in `fix/api: x`. */
function takesScope(header: string, token: Token, isBeforeType: boolean): boolean {
  // Before the type, `[main] build: x` and `(v2) fix: x` name a branch or a label.
  const isLabel = header[token.end - 1] !== ')' || BRANCH.test(header.slice(...token.range));
  if (isBeforeType && isLabel) return false;
  if (token.hasBrackets) return isScope(header, token);
  return header[token.range[0] - 1] === '/' && /^[!！]?[:：]/.test(header.slice(token.end));
}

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
    const range = findCustomValue(header, token, name, style, lacksType);
    if (range) return [name, range];
  }
  const scopeIndex = emptyFields.indexOf(FIELD.scope);
  const isBeforeType = lacksType && emptyFields.indexOf(FIELD.type) < scopeIndex;
  return scopeIndex >= 0 && takesScope(header, token, isBeforeType)
    ? [FIELD.scope, token.range]
    : undefined;
}

/** Takes tokens from the start of a header for as long as each is a field or the type's emoji. */
function takeLeadingFields(header: string, style: Style): PartialReading {
  const names = listFields(style.headerShape).filter((name) => name !== FIELD.subject);
  const emoji = Object.values(style.emojiByType);
  // `[feat(api)] x` has brackets round all of its fields.
  const outerBracket = /^\s*\[(?=[^[\]]*\([^[\]]*\])/.exec(header)?.[0];
  const start = outerBracket?.length ?? header.search(/\S|$/);
  const reading: PartialReading = {
    ranges: new Map(),
    isBreaking: false,
    start,
    end: header.length,
  };
  for (let token; (token = readToken(header, reading.start));) {
    const emptyFields = names.filter((name) => !reading.ranges.has(name));
    const assignment = assignToken(header, token, emptyFields, style);
    if (assignment) reading.ranges.set(...assignment);
    else if (!emoji.includes(header.slice(...token.range))) break;
    const end = header[token.end] === (outerBracket ? ']' : '/') ? token.end + 1 : token.end;
    const separator = readSeparator(header, end);
    reading.isBreaking ||= /[!！]/.test(separator);
    reading.start = end + separator.length;
  }
  return reading;
}

/** Takes the fields that the shape has after its subject, such as a ticket, from the header's end. */
function takeTrailingFields(header: string, reading: PartialReading, style: Style): void {
  const names = listFields(style.headerShape);
  for (const name of names.slice(names.indexOf(FIELD.subject) + 1).reverse()) {
    const last = reading.ranges.has(name) ? undefined : readLastToken(header.slice(0, reading.end));
    if (!last || last.start <= reading.start) continue;
    const range = findCustomValue(header, last.token, name, style);
    if (!range) continue;
    reading.ranges.set(name, range);
    reading.end = last.start;
  }
}

/** Whether the subject would start with fields that were not understood, as in `[hotfix] fix: x`. */
function hasUnreadFields(header: string, start: number, { types }: Style): boolean {
  const subject = header.slice(start);
  if (subject === '') return false;
  const touchesLastField =
    /[^\s:：]$/.test(header.slice(0, start)) && OPENING_BRACKETS.includes(subject.charAt(0));
  const secondType = /^\w+(?=(?:\([^()]*\))?!?[:：])/.exec(subject)?.[0] ?? '';
  return (
    touchesLastField || MORE_FIELDS.test(subject) || findNamedType(secondType, types) !== undefined
  );
}

/** Finds the fields of a near miss. It gives up where a word might as well belong to the sentence. */
export function readNearMiss(header: string, style: Style): HeaderReading | undefined {
  const names = listFields(style.headerShape);
  if (!names.includes(FIELD.subject)) return undefined;
  const reading = takeLeadingFields(header, style);
  takeTrailingFields(header, reading, style);
  const { ranges, isBreaking, start, end } = reading;
  // With no type beside them, as in `(api) try it`, brackets do not make a scope.
  const hasOnlyScope =
    ranges.has(FIELD.scope) && names.includes(FIELD.type) && !ranges.has(FIELD.type);
  if (ranges.size === 0 || hasOnlyScope || hasUnreadFields(header, start, style)) return undefined;
  if (start < end) ranges.set(FIELD.subject, [start, end]);
  return { ranges: Object.fromEntries(ranges), isBreaking };
}
