// A header may be typed without the parts that are filled in or optional, or with a part that the
// focus has skipped. This file finds the field that such text was meant for.
import { withFields } from '../../message/answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from '../../message/fields.ts';
import { UNSPACED } from '../../message/line-breaks.ts';
import { getRequiredText } from '../../message/required-text.ts';
import { getOwn } from '../../system/get-own.ts';
import { matchesWhole } from '../../text/regexp.ts';
import { getFieldOptions, isSkippedAtStart, listHeaderFields } from '../fields.ts';
import { openPanel } from '../focus.ts';
import { getFocus, readField, withDoc } from '../state.ts';
import type { ChoicesPanel, Form } from '../state.ts';
import { findTransition, isOwnBracket } from './punctuation.ts';

/** Whether a text is a value of a custom header field, as far as can be told without the linter. */
function fitsField(form: Form, name: string, text: string): boolean {
  const pattern = getOwn(form.known.convention.style.patterns, name);
  const options = getFieldOptions(form, name);
  if (options?.choices.some(({ value }) => value === text)) return true;
  return options?.custom !== false && (!pattern || matchesWhole(pattern, text));
}

/** Whether a character would end the typed text, if that stood in another field. */
function endsField({ known, doc }: Form<ChoicesPanel>, field: string, character: string): boolean {
  return findTransition(known.convention.style, { ...doc.panel, field }, character) !== undefined;
}

/** In Type, the skipped field before it that is being typed, such as `Revert` or an emoji. */
function findEarlierField(form: Form<ChoicesPanel>, character: string): string | undefined {
  const { query } = form.doc.panel;
  const { style } = form.known.convention;
  const fields = listHeaderFields(form);
  const isMeant = (name: string): boolean =>
    query === ''
      ? isOwnBracket(style, name, character) && !isOwnBracket(style, FIELD.type, character)
      : !style.types.some((type) => type.startsWith(query)) &&
        fitsField(form, name, query) &&
        endsField(form, name, character);
  const earlier = fields.slice(0, fields.indexOf(FIELD.type));
  return earlier.find((name) => isSkippedAtStart(form, name) && isMeant(name));
}

/** Whether the text in a custom field, such as a ticket, is the start of a `later` Type or Subject. */
function isMeantFor(form: Form<ChoicesPanel>, later: string, character: string): boolean {
  const { field, query } = form.doc.panel;
  const { types } = form.known.convention.style;
  const mayBeValue = (text: string): boolean =>
    fitsField(form, field, text) ||
    getFieldOptions(form, field)?.choices.some(({ value }) => value.startsWith(text)) === true;
  // A sentence in Chinese, Japanese or Thai shows itself by its first letter.
  const isUnspaced = UNSPACED.test(character) && /\p{L}/u.test(character);
  if (isUnspaced && !mayBeValue(query + character)) return true;
  if (query === '') {
    // A word in lower case cannot start a ticket such as the one that is filled in.
    const filled = getRequiredText(form.doc.answers, field, 'whole');
    const startsWord = /^\P{Ll}/u.test(filled) && /\p{Ll}/u.test(character);
    return (
      startsWord && (later === FIELD.subject || types.some((type) => type.startsWith(character)))
    );
  }
  if (later === FIELD.type && types.includes(query))
    return (
      endsField(form, later, character) && (character !== ' ' || !fitsField(form, field, query))
    );
  // An ordinary word that the field cannot take, and then a space, start a plain sentence.
  return character === ' ' && /^\p{L}\p{Ll}*$/u.test(query) && !mayBeValue(query);
}

/** In a custom field, the empty Type or Subject after it that is being typed. */
function findLaterField(form: Form<ChoicesPanel>, character: string): string | undefined {
  const [field, fields] = [getFocus(form), listHeaderFields(form)];
  if (CONVENTIONAL_FIELDS.includes(field) || !fields.includes(field)) return undefined;
  const later = fields
    .slice(fields.indexOf(field) + 1)
    .find((name) => name === FIELD.type || name === FIELD.subject);
  return later && readField(form, later) === '' && isMeantFor(form, later, character)
    ? later
    : undefined;
}

/**
 * Moves the focus to the field that the focused list's text and one more character were meant for.
 * The field that is left gets its required text back. The caller types `text` again in the new field.
 */
export function redirect(
  form: Form<ChoicesPanel>,
  character: string,
): { form: Form; text: string } | undefined {
  const { answers, panel } = form.doc;
  const { field, query, cursor } = panel;
  if (cursor !== query.length) return undefined;
  const meant = (field === FIELD.type ? findEarlierField : findLaterField)(form, character);
  if (!meant) return undefined;
  const declined = answers.declined?.filter((kind) => kind !== 'ticket');
  const emptied = {
    ...withFields(answers, { [field]: '' }),
    declined: declined?.length ? declined : undefined,
  };
  return {
    form: openPanel(query === '' ? form : withDoc(form, { answers: emptied }), meant),
    text: query + character,
  };
}
