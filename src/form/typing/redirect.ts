import { getValue, withFields } from '../../message/answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from '../../message/fields.ts';
import { UNSPACED } from '../../message/line-breaks.ts';
import { getRequiredText } from '../../message/required-text.ts';
import { getOwn } from '../../text/get-own.ts';
import { matchesWhole } from '../../text/regexp.ts';
import { focus } from '../focus.ts';
import { findTransition, isOwnBracket } from './punctuation.ts';
import type { Form } from '../state.ts';
import { getFieldOptions, isSkippedAtStart, listHeaderFields } from '../steps.ts';

/**
 * A header is typed straight through without the parts that are filled in or optional, or with a
 * part that the focus has skipped. This file finds the field that such text was meant for.
 */

/** Whether a text is a value of a custom header field, as far as can be told without the linter. */
function fitsField(form: Form, name: string, text: string): boolean {
  const pattern = getOwn(form.convention.style.patterns, name);
  const options = getFieldOptions(form, name);
  if (options?.choices.some(({ value }) => value === text)) return true;
  return options?.custom !== false && (!pattern || matchesWhole(pattern, text));
}

/** The field that a person goes on to, if the focused custom field is not what they are typing. */
function findLaterField(form: Form): string | undefined {
  const fields = listHeaderFields(form);
  if (CONVENTIONAL_FIELDS.includes(form.focus) || !fields.includes(form.focus)) return undefined;
  const later = fields.slice(fields.indexOf(form.focus) + 1);
  const name = later.find((each) => each === FIELD.type || each === FIELD.subject);
  return name && getValue(form.answers, name) === '' ? name : undefined;
}

function findMeantField(form: Form, character: string): string | undefined {
  const { query } = form.list;
  const { types } = form.convention.style;
  if (form.focus === FIELD.type) {
    const fields = listHeaderFields(form);
    const isMeant = (name: string): boolean =>
      query === ''
        ? isOwnBracket({ ...form, focus: name }, character) && !isOwnBracket(form, character)
        : !types.some((type) => type.startsWith(query)) &&
          fitsField(form, name, query) &&
          findTransition({ ...form, focus: name }, character) !== undefined;
    const earlier = fields.slice(0, fields.indexOf(FIELD.type));
    return earlier.find((name) => isSkippedAtStart(form, name) && isMeant(name));
  }
  const later = findLaterField(form);
  const startsChoice = (text: string): boolean | undefined =>
    getFieldOptions(form, form.focus)?.choices.some(({ value }) => value.startsWith(text));
  // A sentence in Chinese, Japanese or Thai shows itself by its first letter.
  const typed = query + character;
  const isUnspaced = UNSPACED.test(character) && /\p{L}/u.test(character);
  if (isUnspaced && !startsChoice(typed) && !fitsField(form, form.focus, typed)) return later;
  if (query === '') {
    // A word in lower case cannot start a ticket such as the one that is filled in.
    const filled = getRequiredText(form.answers, form.focus, 'whole');
    const startsWord = /^\P{Ll}/u.test(filled) && /\p{Ll}/u.test(character);
    const suits = later === FIELD.subject || types.some((type) => type.startsWith(character));
    return startsWord && suits ? later : undefined;
  }
  if (later === FIELD.type && types.includes(query)) {
    const endsType = findTransition({ ...form, focus: later }, character) !== undefined;
    return endsType && (character !== ' ' || !fitsField(form, form.focus, query))
      ? later
      : undefined;
  }
  // An ordinary word that the field cannot take, and then a space, start a plain sentence.
  const isSentence = character === ' ' && /^\p{L}\p{Ll}*$/u.test(query);
  return isSentence && !startsChoice(query) && !fitsField(form, form.focus, query)
    ? later
    : undefined;
}

/**
 * Moves the focus to the field that the focused list's text and one more character were meant for.
 * The field that is left gets its required text back. The caller types `text` again in the new field.
 */
export function redirect(form: Form, character: string): { form: Form; text: string } | undefined {
  const name = form.cursor === form.list.query.length ? findMeantField(form, character) : undefined;
  if (!name) return undefined;
  const { query } = form.list;
  const declined = form.answers.declined?.filter((kind) => kind !== 'ticket');
  const answers =
    query === ''
      ? form.answers
      : {
          ...withFields(form.answers, { [form.focus]: '' }),
          declined: declined?.length ? declined : undefined,
        };
  return {
    form: { ...focus({ ...form, answers }, name), visited: form.visited },
    text: query + character,
  };
}
