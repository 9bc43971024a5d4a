// The text that a header's shape writes between its fields, as a typist meets it.
import { FIELD } from '../../message/fields.ts';
import { formatHeader, isOptional, listFields } from '../../message/header-shape.ts';
import { loosen } from '../../message/loosen.ts';
import type { Style } from '../../message/style.ts';
import { getOwn } from '../../system/get-own.ts';
import { matchesWhole } from '../../text/regexp.ts';

/** A no-break space, or Chinese or Japanese punctuation such as `：` and `（`, as its ASCII twin. */
export function toHalfWidth(text: string): string {
  return text
    .replace(/[\u00a0\u202f\u3000！＃（）：［］，]/g, (sign) => sign.normalize('NFKC'))
    .replace(/[【】]/g, (sign) => (sign === '【' ? '[' : ']'));
}

/** The text between two fields when those between them are empty. Without `from`, all before `to`. */
export function findSeparator(style: Style, from: string | undefined, to: string): string {
  const getValue = (name: string): string => (name === from || name === to ? '\0' : '');
  const header = formatHeader(loosen(style.headerShape), { getValue, isBreaking: true, emoji: '' });
  return toHalfWidth(header).split('\0')[from === undefined ? 0 : 1] ?? '';
}

/** The sign that leads into a field and not on to the subject, as `(` does after the type. */
export function findOpener(style: Style, from: string | undefined, to: string): string | undefined {
  const toSubject = findSeparator(style, from, FIELD.subject);
  return findSeparator(style, from, to)
    .match(/[^\s\w#-]/g)
    ?.findLast((sign) => !toSubject.includes(sign));
}

/** What follows a separator in a text. The typist may leave out any of the separator's signs. */
export function skipSeparator(separator: string, text: string): string {
  const skip = (rest: string, sign: string): string =>
    toHalfWidth(rest.charAt(0)) === sign ? rest.slice(1) : rest;
  // The space in `fix (api)` is a slip.
  return separator.split('').reduce(skip, text.replace(/^\s+(?=[(（])/, ''));
}

/** Whether the parser's pattern lets a field hold a text. */
export function fitsPattern(style: Style, field: string, text: string): boolean {
  const pattern = getOwn(style.patterns, field);
  return !pattern || matchesWhole(pattern, text);
}

/**
 * Whether a sign ends a field, since it starts the separator before a later one. A closing bracket
 * may be left out unless its opening one was typed, so that `(test:unit)` stays one scope.
 */
export function endsField(style: Style, field: string, sign: string, isOpened = false): boolean {
  const shape = loosen(style.headerShape);
  const fields = listFields(shape);
  const later = fields.slice(fields.indexOf(field) + 1);
  const required = later.findIndex((name) => !isOptional(shape, name));
  const needsBracket = isOpened || (sign === ' ' && fitsPattern(style, field, 'a a'));
  const start = needsBracket ? /^!?./ : /^[!)\]]*./;
  return later
    .slice(0, required < 0 ? undefined : required + 1)
    .some((to) => start.exec(findSeparator(style, field, to))?.[0].includes(sign));
}
