import { getValue } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { AUTOSQUASH } from '../../message/read.ts';
import { getTypedText } from '../fields.ts';
import { typeInChoices, withQuery } from '../panels/choices.ts';
import { typeInText } from '../panels/text.ts';
import { getFocus, isIn, readField } from '../state.ts';
import type { ChoicesPanel, Form } from '../state.ts';
import { finishTransition, getSeparator, toHalfWidth } from './punctuation.ts';
import { redirect } from './redirect.ts';
import { pressSpaceInType, startSentenceAfterWord, startUnspacedSentence } from './sentence.ts';
import { correctByTypedHeader, readTypedHeader, startFreeLine } from './typed-header.ts';

function typeInListField(form: Form<ChoicesPanel>, text: string): Form {
  const { field, query } = form.doc.panel;
  const { types } = form.known.convention.style;
  const sign = toHalfWidth(text);
  // A Japanese keyboard may give the type in full-width letters, as `ｆｅａｔ`.
  const plain = query.normalize('NFKC');
  if (plain !== query && /[:(! ]/.test(sign) && types.includes(plain))
    return typeInField(
      withQuery(form, { query: plain, cursor: plain.length, highlight: undefined }),
      text,
    );
  if (sign === '!' && AUTOSQUASH.test(`${query}!`) && !types.includes(query))
    return startFreeLine(form, `${query}!`);
  const moved = redirect(form, text) ?? startUnspacedSentence(form, text);
  if (moved) return [...moved.text].reduce(typeInField, moved.form);
  return (
    (sign === ' ' ? (pressSpaceInType(form) ?? startSentenceAfterWord(form)) : undefined) ??
    typeInChoices(form, field === FIELD.scope && /[ ,]/.test(sign) ? sign : text)
  );
}

function typeInField(form: Form, text: string): Form {
  if (getSeparator(form)) {
    const passed = finishTransition(form, text);
    return passed.retype ? typeInField(passed.form, text) : passed.form;
  }
  if (isIn(form, 'choices')) return typeInListField(form, text);
  return isIn(form, 'text') ? typeInText(form, text) : form;
}

/** Text that is typed in a field of the message: one character, or in plain text any number. */
export function typeInMessage(form: Form, text: string): Form {
  const before = readTypedHeader(form);
  const typed = typeInField(form, text);
  return before === undefined ? typed : correctByTypedHeader(typed, before + text);
}

/** Whether each character of typed text must be looked at on its own. */
export function isPunctuated(form: Form): boolean {
  if (!isIn(form, 'text')) return true;
  const { field, separator } = form.doc.panel;
  return (
    separator !== undefined ||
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
