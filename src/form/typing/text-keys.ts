import { getOriginalValue, getValue, withFields, withBreaking } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { hasExclamation } from '../../message/header.ts';
import { splitAtKeyword } from '../../message/issues.ts';
import { getRequiredText } from '../../message/required-text.ts';
import { edit, insert, lineStart, replaceTo } from './buffer.ts';
import type { TextBuffer } from './buffer.ts';
import { textWidth } from '../layout/columns.ts';
import { findCompletion } from './completion.ts';
import { move } from '../focus.ts';
import type { KeyName } from '../key.ts';
import { moveRows } from '../layout/soft-wrap.ts';
import type { Form } from '../state.ts';
import { isMultiline } from '../steps.ts';
import { findWordOffer } from './word-offer.ts';

const PAGE = 10;

/** The focused text field as a buffer. */
export const getBuffer = (form: Form): TextBuffer => ({
  text: getValue(form.answers, form.focus),
  cursor: form.cursor,
});

/** The form with the focused text field set to a buffer. */
export function withBuffer(form: Form, { text, cursor }: TextBuffer): Form {
  return { ...form, cursor, answers: withFields(form.answers, { [form.focus]: text }) };
}

/** Whether the focus is on an empty Breaking, where `!` and Backspace set and remove the header's `!`. */
const isAtExclamation = (form: Form): boolean =>
  form.focus === FIELD.breaking && getBuffer(form).text === '';

/** The form with nothing in Subject but what was filled in, and the cursor in its place. */
export function clearSubject(form: Form): Form {
  const [start = '', end = ''] = (['start', 'end'] as const).map((place) =>
    getRequiredText(form.answers, FIELD.subject, place),
  );
  const answers = withFields(form.answers, { [FIELD.subject]: start + end });
  return { ...form, answers, cursor: start.length };
}

/** Whether some text starts a new subject: it follows the header's punctuation, or a bare "wip". */
function replacesSubject({ focus, answers, separator, cursor }: Form, text: string): boolean {
  if (focus !== FIELD.subject || text.startsWith(' ')) return false;
  const subject = getValue(answers, focus);
  const isPlaceholder =
    /^(?:wip|te?mp)$/i.test(subject) && subject === getOriginalValue(answers.original, focus);
  return separator !== undefined || (isPlaceholder && cursor === subject.length);
}

/** The form that some text goes into: without the old subject, if the text starts a new one. */
export function prepareSubject(form: Form, text: string): Form {
  return { ...(replacesSubject(form, text) ? clearSubject(form) : form), separator: undefined };
}

/** Characters typed in a text field. */
export function typeInText(given: Form, text: string): Form {
  const form = prepareSubject(given, text);
  if (text === '!' && isAtExclamation(form)) {
    return {
      ...form,
      answers: withBreaking(
        form.answers,
        !hasExclamation(form.answers, form.convention.style) || undefined,
      ),
    };
  }
  // A space or a dash before the subject is a separator that the header has already.
  if (text === ' ' && form.focus === FIELD.subject && /^[-–—:]?$/.test(getBuffer(form).text))
    return withBuffer(form, { text: '', cursor: 0 });
  const typed = insert(getBuffer(form), text);
  if (form.focus !== FIELD.issues) return withBuffer(form, typed);
  const start = lineStart(typed);
  const line = splitAtKeyword(typed.text.slice(start, typed.cursor), form.convention.style);
  return withBuffer(form, replaceTo(typed, start, line));
}

function complete(form: Form): Form | undefined {
  const buffer = getBuffer(form);
  const completion = findCompletion(form, form.focus);
  return completion && withBuffer(form, replaceTo(buffer, lineStart(buffer), completion.line));
}

/** Enter in a text field. */
export function acceptText(form: Form): Form {
  if (form.focus === FIELD.body && getBuffer(form).text !== '') return typeInText(form, '\n');
  return move((form.focus === FIELD.subject && complete(form)) || form, 1);
}

/** Any other key in a text field. */
export function pressInText(given: Form, key: KeyName): Form {
  // After any other key, typing edits the subject that is there.
  const form = { ...given, separator: undefined };
  const buffer = getBuffer(form);
  const rows = (
    { up: -1, down: 1, 'page-up': -PAGE, 'page-down': PAGE } as Partial<Record<KeyName, number>>
  )[key];
  if (rows) {
    const moved = moveRows(buffer, textWidth(form, form.focus), rows);
    if (moved) return withBuffer(form, moved);
    return Math.abs(rows) === 1 ? move(form, rows > 0 ? 1 : -1) : form;
  }
  if (key === 'new-line') return isMultiline(form.focus) ? typeInText(form, '\n') : form;
  if (key === 'backspace' && isAtExclamation(form) && form.answers.isBreaking) {
    return { ...form, answers: withBreaking(form.answers, undefined) };
  }
  const word = key === 'right' ? findWordOffer(form) : undefined;
  if (word)
    return withBuffer(form, replaceTo(buffer, buffer.cursor - word.typed.length, word.whole));
  const completed = key === 'right' ? complete(form) : undefined;
  const edited = completed ?? withBuffer(form, edit(buffer, key) ?? buffer);
  const { typedHeader } = form;
  // Backspace also takes a letter off the header as it was typed.
  const erased = buffer.text.slice(edited.cursor, buffer.cursor);
  const isTypo = key === 'backspace' && typedHeader?.cursor === buffer.cursor && erased !== '';
  const text =
    isTypo && typedHeader.text.endsWith(erased) && typedHeader.text.slice(0, -erased.length);
  return {
    ...edited,
    typedHeader: text ? { ...typedHeader, text, cursor: edited.cursor } : undefined,
  };
}
