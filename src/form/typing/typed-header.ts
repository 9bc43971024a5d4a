// Reads a header that is being typed straight through. All of it is read again at each key, so a
// later key may change what earlier ones meant: `Add` may be a ticket, but `Add ` starts a sentence.
import { CONVENTIONAL_FIELDS, FIELD } from '../../message/fields.ts';
import { isOptional } from '../../message/header-shape.ts';
import { writeHeader } from '../../message/header.ts';
import { parseHeader } from '../../message/read-header.ts';
import { AUTOSQUASH } from '../../message/read.ts';
import { getRequiredText } from '../../message/required-text.ts';
import { isVerb } from '../../message/type-names.ts';
import { getOwn } from '../../system/get-own.ts';
import { getFieldOptions, isListField, isSkippedAtStart, listHeaderFields } from '../fields.ts';
import { getFocus, readField } from '../state.ts';
import type { Form } from '../state.ts';
import {
  endsField,
  findOpener,
  findSeparator,
  fitsPattern,
  skipSeparator,
  toHalfWidth,
} from './punctuation.ts';
import {
  canGuessType,
  findListedType,
  isSentence,
  isUnspacedLetter,
  listValues,
} from './sentence.ts';

/** What the typed text means. `feat(ap` has the value `feat` for Type, and the text `ap` in Scope. */
export interface TypedReading {
  /** The fields that have been typed to their end. */
  readonly values: Readonly<Record<string, string>>;
  readonly isBreaking?: boolean;
  /** The field in which the typed text ends, and the part of the text that is in it. */
  readonly field: string;
  readonly text: string;
  /** True while the punctuation before that field is unfinished, so that it may yet be passed over. */
  readonly isInSeparator?: boolean;
  readonly isSentence?: boolean;
}

const startsValue = (form: Form, field: string, text: string): boolean =>
  listValues(form, field).some((value) => value.startsWith(text));

/** Whether a field takes a value, as far as can be told without the linter. */
const takesValue = (form: Form, field: string, value: string): boolean =>
  listValues(form, field).includes(value) ||
  (getFieldOptions(form, field)?.custom !== false &&
    fitsPattern(form.known.convention.style, field, value));

/** Whether a type ends where its header has no separator: at a space, at `:`, or as in `feat新增`. */
function endsType(form: Form, word: string, sign: string): boolean {
  if (sign === ' ') return canGuessType(form);
  // In `test环境`, the word may be a noun.
  const endsWord = isUnspacedLetter(sign) && /[a-z\]】]$/.test(word);
  const ends = sign === ':' || (endsWord && (word === 'fix' || !isVerb(word)));
  return ends && findListedType(form, word) !== undefined;
}

/** The start of a text that is a field's value. A sign that goes on with a listed value ends none. */
function takeValue(form: Form, field: string, text: string, isOpened: boolean): string {
  const end = text.split('').findIndex((character, at) => {
    if (/[a-z\d]/i.test(character)) return false;
    const [value, sign] = [text.slice(0, at), toHalfWidth(character)];
    const isEmojiCode = field === 'emoji' && /^:(?:[\w+-]+:)?$/.test(value + sign);
    const ends =
      endsField(form.known.convention.style, field, sign, isOpened) ||
      (field === FIELD.type && endsType(form, value, sign));
    return ends && !isEmojiCode && !startsValue(form, field, value + character);
  });
  return end < 0 ? text : text.slice(0, end);
}

/** Whether text in the place of a custom field, such as a ticket, starts a later Type or Subject. */
function startsLaterField(form: Form, field: string, later: string[], text: string): boolean {
  const next = later.find((name) => name === FIELD.type || name === FIELD.subject);
  if (!next || CONVENTIONAL_FIELDS.includes(field) || startsValue(form, field, text)) return false;
  // Someone who comes back to the ticket does not mean to type over the rest.
  if (field === getFocus(form) && readField(form, next) !== '') return false;
  const type = next === FIELD.type ? takeValue(form, next, text, false) : text;
  if (/^\S/.test(text.slice(type.length)) && findListedType(form, type)) return true;
  // A word in lower case cannot start a ticket such as the `SHOP-42` that is filled in. That holds
  // for the rest of the word, though the ticket may go while the header is invalid.
  const filled = getRequiredText(form.doc.answers, field, 'whole');
  const wasPassed = later.includes(getFocus(form)) && readField(form, field) === '';
  const startsNext =
    /^\p{Ll}/u.test(text) && (next === FIELD.subject || startsValue(form, next, text.charAt(0)));
  if (startsNext && (wasPassed || /^\P{Ll}/u.test(filled))) return true;
  // Nor is an ordinary word meant for a field that cannot take it.
  const unspaced = [...text].some(isUnspacedLetter) ? text.split(' ')[0] : undefined;
  const word = /^\p{L}\p{Ll}*(?= )/u.exec(text)?.[0] ?? unspaced;
  return word !== undefined && !takesValue(form, field, word) && !startsValue(form, field, word);
}

/**
 * Reads `rest`, which follows the field `previous`, into the first of `fields` and those after it.
 * The typist began in the field `from`, and may leave out any other field and any punctuation.
 */
function readFields(
  form: Form,
  from: string,
  [field = FIELD.subject, ...later]: string[],
  rest: string,
  previous?: string,
): TypedReading {
  const { style } = form.known.convention;
  const separator = findSeparator(style, previous, field);
  const afterSeparator = skipSeparator(separator, rest);
  const text = previous ? afterSeparator.trimStart() : afterSeparator;
  const punctuation = toHalfWidth(rest.slice(0, rest.length - text.length));
  const here = { values: {}, isBreaking: punctuation.includes('!'), field, text };
  if (field === FIELD.subject) {
    // In `fix - close it`, the dash stands for the header's own separator.
    const subject = punctuation.includes(':') ? text : text.replace(/^[-–—:]\s+/, '');
    return { ...here, text: subject, isInSeparator: subject === '' };
  }

  const opener = findOpener(style, previous, field);
  const isOpened = opener !== undefined && punctuation.includes(opener);
  const value = takeValue(form, field, text, isOpened);
  const after = text.slice(value.length);
  const isLeftOut = (): boolean => {
    if (field === from || field === FIELD.type) return false;
    const fits = value !== '' && takesValue(form, field, value);
    // A field that the form skips, such as `Revert` or an emoji, must show itself by its value.
    if (isSkippedAtStart(form, field)) return after === '' || !fits;
    if (text === '' || isOpened) return false;
    // In `fix: API is down`, an optional ticket does not take the first word.
    const isRefused =
      after !== '' && !fits && (value === '' || isOptional(style.headerShape, field));
    return opener !== undefined || isRefused;
  };
  if (isLeftOut() || startsLaterField(form, field, later, text))
    return readFields(form, from, later, rest, previous);
  if (isSentence(form, field, value, after))
    return { ...here, field: FIELD.subject, isSentence: true };
  if (after === '')
    return { ...here, isInSeparator: text === '' && !punctuation.endsWith(separator.slice(-1)) };

  // Out of habit, people end a type with `: `, also where their header has no colon.
  const skipsToSubject = /^[:：]/.test(after) && !endsField(style, field, ':', isOpened);
  const next = skipsToSubject
    ? readFields(form, from, [], after.slice(1), field)
    : readFields(form, from, later, after, field);
  const listed = field === FIELD.type ? findListedType(form, value) : undefined;
  const values = { [field]: listed ?? value, ...next.values };
  return { ...next, values, isBreaking: here.isBreaking || next.isBreaking };
}

/** Whether the parser splits a header into fields that the lists allow, and some text. */
function looksValid(form: Form, header: string): boolean {
  const { parser } = form.known.convention.style;
  const parsed = parseHeader(header, parser);
  const fields = listHeaderFields(form).filter((name) => parser.names.includes(name));
  const isAllowed = (name: string): boolean => {
    const [value = '', options] = [getOwn(parsed, name), getFieldOptions(form, name)];
    if (value === '' || !options) return options?.need !== 'required';
    return options.custom || options.choices.some((choice) => value.includes(choice.value));
  };
  const words = fields.includes(FIELD.subject) ? FIELD.subject : (fields.at(-1) ?? '');
  return Boolean(getOwn(parsed, words)?.trim()) && fields.filter(isListField).every(isAllowed);
}

/** Whether a reading's fields would write another header than the one that was typed. */
function changesHeader(form: Form, typed: string, reading: TypedReading): boolean {
  const { values, field, text, isBreaking = false } = reading;
  const { style, formatted } = form.known.convention;
  const hasWords = field === FIELD.subject ? text !== '' : /\S \S/.test(text);
  // In `feat(): x`, the scope may have been chosen with the arrows.
  const isChosen = Object.entries(values).some(([name, value]) => !value && readField(form, name));
  // A doubled space is a slip, which the form does well to drop.
  if (!hasWords || reading.isSentence || isChosen || formatted || typed.includes('  '))
    return false;
  // What the form adds by itself, such as an emoji, is no change.
  const bareStyle = { ...style, emojiByType: {}, fallbacks: {} };
  const written = writeHeader({ fields: { ...values, [field]: text }, isBreaking }, bareStyle);
  return written.trimEnd() !== typed.trimEnd();
}

/**
 * Reads the text that has been typed from the field `from` on. A valid header is kept to the letter:
 * if the fields cannot hold it, as `[feat][api] x` where they write `[feat] [api] x`, it is a free line.
 */
export function readTypedHeader(form: Form, from: string, typed: string): TypedReading {
  const fields = listHeaderFields(form);
  const start = fields.indexOf(from);
  const isWhole = fields.slice(0, start).every((name) => isSkippedAtStart(form, name));
  const reading = readFields(form, from, fields.slice(isWhole ? 0 : start), typed);
  const isFreeLine =
    (AUTOSQUASH.test(typed) && !findListedType(form, typed.split('!')[0] ?? '')) ||
    (isWhole && changesHeader(form, typed, reading) && looksValid(form, typed));
  return isFreeLine ? { values: {}, field: FIELD.header, text: typed } : reading;
}
