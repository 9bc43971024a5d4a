import { getOriginalValue, withBreaking } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { hasExclamation } from '../../message/header.ts';
import { splitAtKeyword } from '../../message/issues.ts';
import { getRequiredText } from '../../message/required-text.ts';
import { getBuffer, getTypedText, isMultiline } from '../fields.ts';
import { move } from '../focus.ts';
import type { KeyName } from '../key.ts';
import { measureTextWidth } from '../layout/columns.ts';
import { moveRows } from '../layout/soft-wrap.ts';
import { ROW_STEPS } from '../list.ts';
import { getFocus, withDoc, withPanel, writeFields } from '../state.ts';
import type { Form, Panel, TextPanel } from '../state.ts';
import { edit, insert, lineStart, replaceTo } from '../typing/buffer.ts';
import type { TextBuffer } from '../typing/buffer.ts';
import { findCompletion } from '../typing/completion.ts';
import { findWordOffer } from '../typing/word-offer.ts';

type TextForm = Form<TextPanel>;

/** The form with the focused text field set to a buffer. */
export function withBuffer(form: TextForm, { text, cursor }: TextBuffer): TextForm {
  return withPanel(writeFields(form, { [getFocus(form)]: text }), { cursor });
}

/** Whether the focus is on an empty Breaking, where `!` and Backspace set and remove the header's `!`. */
const isAtExclamation = (form: TextForm): boolean =>
  getFocus(form) === FIELD.breaking && getBuffer(form).text === '';

/** The form with other text in its subject. What the form filled in stays around it. */
export function withSubject<P extends Panel>(form: Form<P>, text: string): Form<P> {
  const [start = '', end = ''] = (['start', 'end'] as const).map((place) =>
    getRequiredText(form.doc.answers, FIELD.subject, place),
  );
  return writeFields(form, { [FIELD.subject]: start + text + end });
}

/** The form with nothing typed in the focused subject, and the cursor in its place. */
function clearSubject(form: TextForm): TextForm {
  const cursor = getRequiredText(form.doc.answers, FIELD.subject, 'start').length;
  return withPanel(withSubject(form, ''), { cursor });
}

/** Whether some text starts a new subject: it follows the header's punctuation, or a bare "wip". */
function replacesSubject(form: TextForm, text: string): boolean {
  const { field, typedHeader, cursor } = form.doc.panel;
  if (field !== FIELD.subject || text.startsWith(' ')) return false;
  const subject = getBuffer(form).text;
  const isPlaceholder =
    /^(?:wip|te?mp)$/i.test(subject) &&
    subject === getOriginalValue(form.doc.answers.original, field);
  return typedHeader?.isInSeparator === true || (isPlaceholder && cursor === subject.length);
}

/** The form that some text goes into: without the old subject, if the text starts a new one. */
export function prepareSubject(form: TextForm, text: string): TextForm {
  const cleared = replacesSubject(form, text) ? clearSubject(form) : form;
  return withPanel(cleared, { typedHeader: undefined });
}

/** Characters typed in a text field. */
export function typeInText(given: TextForm, text: string): Form {
  const form = prepareSubject(given, text);
  const { answers, panel } = form.doc;
  const { style } = form.known.convention;
  if (text === '!' && isAtExclamation(form))
    return withDoc(form, {
      answers: withBreaking(answers, !hasExclamation(answers, style) || undefined),
    });
  // A space or a dash before the subject is a separator that the header has already.
  if (text === ' ' && panel.field === FIELD.subject && /^[-–—:]?$/.test(getTypedText(form)))
    return clearSubject(form);
  const typed = insert(getBuffer(form), text);
  if (panel.field !== FIELD.issues) return withBuffer(form, typed);
  const start = lineStart(typed);
  const line = splitAtKeyword(typed.text.slice(start, typed.cursor), style);
  return withBuffer(form, replaceTo(typed, start, line));
}

function completeLine(form: TextForm): TextForm | undefined {
  const buffer = getBuffer(form);
  const completion = findCompletion(form, getFocus(form));
  return completion && withBuffer(form, replaceTo(buffer, lineStart(buffer), completion.line));
}

function completeWord(form: TextForm): TextForm | undefined {
  const buffer = getBuffer(form);
  const word = findWordOffer(form);
  return word && withBuffer(form, replaceTo(buffer, buffer.cursor - word.typed.length, word.whole));
}

/** Enter in a text field. */
export function acceptText(form: TextForm): Form {
  if (getFocus(form) === FIELD.body && getBuffer(form).text !== '') return typeInText(form, '\n');
  return move((getFocus(form) === FIELD.subject && completeLine(form)) || form, 1);
}

/** Any other key in a text field. */
export function pressInText(given: TextForm, key: KeyName): Form {
  // After `fix: ` and a key such as Home, typing edits the subject that is there.
  const form = given.doc.panel.typedHeader?.isInSeparator
    ? withPanel(given, { typedHeader: undefined })
    : given;
  const { answers, panel } = form.doc;
  const buffer = getBuffer(form);
  const rows = ROW_STEPS[key];
  if (rows) {
    const moved = moveRows(buffer, measureTextWidth(form, panel.field), rows);
    if (moved) return withBuffer(form, moved);
    return Math.abs(rows) === 1 ? move(form, rows > 0 ? 1 : -1) : form;
  }
  if (key === 'new-line') return isMultiline(panel.field) ? typeInText(form, '\n') : form;
  if (key === 'backspace' && isAtExclamation(form) && answers.isBreaking)
    return withDoc(form, { answers: withBreaking(answers, undefined) });
  const completed = key === 'right' ? (completeWord(form) ?? completeLine(form)) : undefined;
  return completed ?? withBuffer(form, edit(buffer, key) ?? buffer);
}
