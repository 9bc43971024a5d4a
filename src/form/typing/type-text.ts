import { getValue } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { AUTOSQUASH } from '../../message/read.ts';
import { typeInList, withQuery } from './list-keys.ts';
import { finishTransition, toHalfWidth } from './punctuation.ts';
import { redirect } from './redirect.ts';
import { pressSpaceInType, startSentenceAfterWord, startUnspacedSentence } from './sentence.ts';
import type { Form } from '../state.ts';
import { isListField } from '../steps.ts';
import { typeInText } from './text-keys.ts';
import { correctByTypedHeader, readTypedHeader, startFreeLine } from './typed-header.ts';

function typeInField(form: Form, text: string): Form {
  if (form.separator) {
    const passed = finishTransition(form, text);
    return passed.retype ? typeInField(passed.form, text) : passed.form;
  }
  if (!isListField(form.focus)) return typeInText(form, text);
  const { query } = form.list;
  const sign = toHalfWidth(text);
  // A Japanese keyboard may give the type in full-width letters, as `ｆｅａｔ`.
  const plain = query.normalize('NFKC');
  if (plain !== query && /[:(! ]/.test(sign) && form.convention.style.types.includes(plain))
    return typeInField(withQuery(form, { text: plain, cursor: plain.length }), text);
  if (sign === '!' && AUTOSQUASH.test(`${query}!`) && !form.convention.style.types.includes(query))
    return startFreeLine(form, `${query}!`);
  const moved = redirect(form, text) ?? startUnspacedSentence(form, text);
  if (moved) return [...moved.text].reduce(typeInField, moved.form);
  return (
    (sign === ' ' ? (pressSpaceInType(form) ?? startSentenceAfterWord(form)) : undefined) ??
    typeInList(form, form.focus === FIELD.scope && /[ ,]/.test(sign) ? sign : text)
  );
}

/** Text that is typed in a field of the message: one character, or in plain text any number. */
export function typeInMessage(form: Form, text: string): Form {
  const before = readTypedHeader(form);
  return correctByTypedHeader(
    typeInField(form, text),
    before === undefined ? before : before + text,
  );
}

/** Whether each character of typed text must be looked at on its own. */
export function isPunctuated(form: Form): boolean {
  return (
    form.separator !== undefined ||
    form.focus === FIELD.files ||
    (form.focus === FIELD.subject && getValue(form.answers, FIELD.subject).length < 2) ||
    isListField(form.focus) ||
    form.focus === FIELD.issues ||
    form.focus === FIELD.breaking
  );
}

/**
 * Whether the text just typed ends a step of Ctrl-Z. A space does, unless an old subject is being
 * typed over: one Ctrl-Z brings that back.
 */
export function endsUndoStep(form: Form, text: string): boolean {
  const last = form.undo.at(-1);
  if (!text.endsWith(' ')) return false;
  if (!last || form.focus !== FIELD.subject) return true;
  const [old, subject] = [getValue(last.answers, form.focus), getValue(form.answers, form.focus)];
  const at = last.focus === form.focus ? last.cursor : 0;
  return subject.startsWith(old.slice(0, at)) && subject.endsWith(old.slice(at));
}
