// Typed text goes into the focused field. In a header, it may also fill other fields and move the focus.
import { getValue, withBreaking } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { getRequiredText } from '../../message/required-text.ts';
import { getOwn } from '../../system/get-own.ts';
import { getTypedText, listHeaderFields } from '../fields.ts';
import { focus, openPanel } from '../focus.ts';
import { withChosen } from '../guess.ts';
import { typeInFilter } from '../list.ts';
import { endChoice, marksOnSpace, toggleScope, withQuery } from '../panels/choices.ts';
import { typeInText, withSubject } from '../panels/text.ts';
import { getFocus, isIn, readField, withDoc, withPanel, writeFields } from '../state.ts';
import type { ChoicesPanel, Form, TypedHeader } from '../state.ts';
import { toHalfWidth } from './punctuation.ts';
import { isSentence, startSentence, takesSentence } from './sentence.ts';
import { readTypedHeader } from './typed-header.ts';
import type { TypedReading } from './typed-header.ts';

/** The form with the header as one free line of this text, in place of its fields. */
function startFreeLine(form: Form, header: string): Form {
  const { answers } = form.doc;
  const inHeader = listHeaderFields(form);
  const below = Object.entries(answers.fields).filter(([name]) => !inHeader.includes(name));
  const fields = { ...Object.fromEntries(below), [FIELD.header]: header };
  const requiredTexts = answers.requiredTexts?.filter(({ field }) => !inHeader.includes(field));
  return focus(
    withDoc(form, { guesses: {}, answers: { ...answers, fields, requiredTexts } }),
    FIELD.header,
  );
}

/** Empties a field whose text was meant for another. A ticket that it replaced is filled in again. */
function emptyField(form: Form, name: string): Form {
  if (name === FIELD.subject) return withSubject(form, '');
  const kinds = form.doc.answers.declined?.filter((kind) => kind !== 'ticket');
  const answers = { ...form.doc.answers, declined: kinds?.length ? kinds : undefined };
  return writeFields(withDoc(form, { answers }), { [name]: '' });
}

/** Writes the values that a key has changed. `own` is what had been typed in the focused field. */
function writeValues(form: Form, before: TypedHeader, own: string, reading: TypedReading): Form {
  const { values, field, text, isBreaking } = reading;
  const typedIn = [...Object.keys(before.values), ...(own === '' ? [] : [getFocus(form)])];
  let next = typedIn
    .filter((name) => !Object.hasOwn(values, name) && (name !== field || text === ''))
    .reduce(emptyField, form);
  for (const [name, value] of Object.entries(values)) {
    if (value === getOwn(before.values, name)) continue;
    const endsList = name === getFocus(form) && value === own;
    next =
      endsList && isIn(next, 'choices') ? endChoice(next) : writeFields(next, { [name]: value });
    next = withChosen(next, (each) => each === name);
  }
  return isBreaking ? withDoc(next, { answers: withBreaking(next.doc.answers, true) }) : next;
}

/** Goes to the field in which the typed text ends, and puts its part of that text there. */
function writeLastField(form: Form, { values, field, text }: TypedReading): Form {
  // A field that was passed over does not count as visited, and so shows no error yet.
  const go = Object.hasOwn(values, getFocus(form)) ? focus : openPanel;
  if (field === FIELD.subject) return go(text === '' ? form : withSubject(form, text), field);
  const moved = field === getFocus(form) ? form : go(form, field);
  // A list that has just been reached keeps its value until something is typed in it.
  if (!isIn(moved, 'choices') || (text === '' && moved !== form)) return moved;
  return withQuery(moved, { query: text, cursor: text.length, highlight: undefined });
}

/** Adds some text to the header that is being typed, and shows what all of it now means. */
function typeInHeader(form: Form, before: TypedHeader, own: string, added: string): Form {
  const typed = before.text + own + added;
  const reading = readTypedHeader(form, before.from, typed);
  const { values, field, text, isInSeparator } = reading;
  if (field === FIELD.header) return startFreeLine(form, text);
  const written = writeValues(form, before, own, reading);
  if (reading.isSentence) return startSentence(written, text);
  const passed = typed.slice(0, typed.length - text.length);
  const typedHeader = { from: before.from, text: passed, values, isInSeparator };
  return withPanel(writeLastField(written, reading), { typedHeader });
}

/** One character in a list. It starts a header, or goes on with one, if the list is the header's. */
function typeInChoices(form: Form<ChoicesPanel>, character: string): Form {
  const { panel } = form.doc;
  const { field, query, cursor, highlight } = panel;
  const before = panel.typedHeader ?? { from: field, text: '', values: {} };
  const sign = toHalfWidth(character);
  if (sign === ' ' && !before.isInSeparator) {
    if (marksOnSpace(form) && !isSentence(form, field, `${query} `, '')) return toggleScope(form);
    // In Type, Space does nothing without a filter, and takes the match that the arrows chose.
    const endsType = field === FIELD.type && takesSentence(form);
    if (endsType && query === '') return form;
    if (endsType && highlight) return typeInHeader(form, before, highlight, sign);
  }
  if (cursor < query.length || !listHeaderFields(form).includes(field))
    return withQuery(form, typeInFilter(panel, character));
  // The old value of a field that punctuation has led to is typed over.
  const own = panel.typedHeader && !panel.fixedRanking ? '' : query;
  const joinsScopes = field === FIELD.scope && /[ ,]/.test(sign);
  return typeInHeader(form, before, own, joinsScopes ? sign : character);
}

/** Text that is typed in a field of the message: one character, or in plain text any number. */
export function typeInMessage(form: Form, text: string): Form {
  if (!isIn(form, 'text')) return isIn(form, 'choices') ? typeInChoices(form, text) : form;
  const { field, cursor, typedHeader } = form.doc.panel;
  const isAtEnd =
    readField(form, field).slice(cursor) === getRequiredText(form.doc.answers, field, 'end');
  if (!typedHeader || !isAtEnd) return typeInText(form, text);
  return typeInHeader(form, typedHeader, typedHeader.isInSeparator ? '' : getTypedText(form), text);
}

/** Whether each character of typed text must be looked at on its own. */
export function isPunctuated(form: Form): boolean {
  if (!isIn(form, 'text')) return true;
  const { field, typedHeader } = form.doc.panel;
  return (
    typedHeader?.isInSeparator === true ||
    (field === FIELD.subject && getTypedText(form).length < 2) ||
    field === FIELD.issues ||
    field === FIELD.breaking
  );
}

/**
 * Whether the text just typed ends a step of Ctrl-Z. A space does, unless an old subject is being
 * typed over: one Ctrl-Z brings that back.
 */
export function endsUndoStep(form: Form, text: string): boolean {
  const last = form.undo.at(-1);
  if (!text.endsWith(' ')) return false;
  if (!last || getFocus(form) !== FIELD.subject) return true;
  const [old, subject] = [getValue(last.answers, FIELD.subject), readField(form, FIELD.subject)];
  const at =
    last.panel.kind === 'text' && last.panel.field === FIELD.subject ? last.panel.cursor : 0;
  return subject.startsWith(old.slice(0, at)) && subject.endsWith(old.slice(at));
}
