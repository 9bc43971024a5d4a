// Text that is typed in Type may be a type, or a plain sentence whose type is then guessed.
import { FIELD } from '../../message/fields.ts';
import { UNSPACED } from '../../message/line-breaks.ts';
import { dropEmoji, findIntendedType, isVerb, USUAL_TYPES } from '../../message/type-names.ts';
import { ARTICLES } from '../../text/english.ts';
import { findRanking, showChoices } from '../choice-rows.ts';
import { getFieldOptions, listHeaderFields } from '../fields.ts';
import { focus, openPanel } from '../focus.ts';
import { isGuessed } from '../guess.ts';
import { withSubject } from '../panels/text.ts';
import { isIn, isStarted, readField, withDoc, withPanel, writeFields } from '../state.ts';
import type { Form } from '../state.ts';
import { endsField, fitsPattern } from './punctuation.ts';

/** Where any word may be a type, a longer run of Chinese is still taken for a sentence. */
const MAX_UNSPACED_TYPE_LENGTH = 4;
const WORD = /^\p{L}[\p{L}'’-]*$/u;

/** Whether a character is a letter of Chinese, Japanese or Thai, which put no spaces between words. */
export const isUnspacedLetter = (character: string): boolean =>
  UNSPACED.test(character) && /(?!\p{sc=Latin})\p{L}/u.test(character);

/** The values on a field's list. Until the config has loaded, the types are the usual ones. */
export function listValues(form: Form, field: string): string[] {
  const usual = field === FIELD.type && !isStarted(form) ? USUAL_TYPES : [];
  const suggested = findRanking(form, field).filter(({ isAccepted }) => isAccepted);
  const choices = getFieldOptions(form, field)?.choices ?? usual;
  return [...choices, ...suggested].map(({ value }) => value);
}

/** The listed type that a word is. It may lack the type's emoji, or be written as `[fix]` or `ｆｉｘ`. */
export function findListedType(form: Form, word: string): string | undefined {
  const types = listValues(form, FIELD.type);
  const plain = word.normalize('NFKC').replace(/^[[【](.+)[\]】]$/, '$1');
  return types.includes(word) ? word : types.find((type) => dropEmoji(type) === plain);
}

/** Whether the form has types to guess from, and a subject to hold a sentence. */
export const canGuessType = (form: Form): boolean =>
  listValues(form, FIELD.type).length > 0 && listHeaderFields(form).includes(FIELD.subject);

/** Whether Space may start a sentence in Type. It may not where it ends the type, as in `FIX the bug`. */
export const takesSentence = (form: Form): boolean =>
  canGuessType(form) && !endsField(form.known.convention.style, FIELD.type, ' ');

/** Whether Type's list has no row for a text, other than a long text itself. */
function matchesNoType(form: Form, query: string): boolean {
  const opened = openPanel(form, FIELD.type);
  const rows = isIn(opened, 'choices') ? showChoices(withPanel(opened, { query })).rows : [];
  return rows.every(({ typed }) => typed && query.length > MAX_UNSPACED_TYPE_LENGTH);
}

/** Whether a word is a type, its start, a slip for it, or allowed as a type of the user's own. */
function mayBeType(form: Form, word: string): boolean {
  const { style } = form.known.convention;
  return (
    findIntendedType(word, style.types) !== undefined ||
    style.types.some((type) => dropEmoji(type).startsWith(word)) ||
    (getFieldOptions(form, FIELD.type)?.custom === true && fitsPattern(style, FIELD.type, word))
  );
}

/** Whether `word`, which stands in a field's place, and the `rest` after it are a plain sentence. */
export function isSentence(form: Form, field: string, word: string, rest: string): boolean {
  // In `net/dial: close it`, the scope comes first, and cannot hold two words.
  if (listHeaderFields(form).join() === [FIELD.scope, FIELD.subject].join())
    return (
      word.endsWith(' ') &&
      WORD.test(word.trimEnd()) &&
      !fitsPattern(form.known.convention.style, field, `${word}a`)
    );
  if (field !== FIELD.type || !canGuessType(form)) return false;
  if (rest === '') return isUnspacedLetter([...word].at(-1) ?? '') && matchesNoType(form, word);
  if (word === '' || !/^\s/.test(rest)) return false;
  if (!takesSentence(form)) return WORD.test(word) && !mayBeType(form, word);
  // In `style the button` and `fix #12`, the type's name is the sentence's verb.
  const [, issue, next = ''] = /^ +(?:(#\d|[A-Z][A-Z\d]+-\d)|(\S+) )/.exec(rest) ?? [];
  const hasObject = issue !== undefined || ARTICLES.has(next.toLowerCase());
  return !findListedType(form, word) || (isVerb(word) && hasObject);
}

/** Starts a new subject, and has the type and an unanswered scope guessed. Until then they are empty. */
export function startSentence(form: Form, sentence: string): Form {
  const isScopeOpen =
    isGuessed(form, FIELD.scope) ||
    (readField(form, FIELD.scope) === '' && !form.progress.visited.includes(FIELD.scope));
  const fields = [FIELD.type, ...(isScopeOpen ? [FIELD.scope] : [])].filter((name) =>
    listHeaderFields(form).includes(name),
  );
  const emptied = writeFields(form, Object.fromEntries(fields.map((name) => [name, ''])));
  const guesses = Object.fromEntries(fields.map((name) => [name, undefined]));
  return focus(withSubject(withDoc(emptied, { guesses }), sentence), FIELD.subject);
}
