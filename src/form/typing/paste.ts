import { getValue, isBlank, withFields } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { updateHeader, writeHeader } from '../../message/header.ts';
import { splitHeaderLoosely } from '../../message/read-header.ts';
import { AUTOSQUASH, readMessage } from '../../message/read.ts';
import { UNSPACED } from '../../message/line-breaks.ts';
import { wrap } from '../../message/wrap.ts';
import { splitFirstLine, trimBlankLines } from '../../text/lines.ts';
import { insert } from './buffer.ts';
import { move, withAnswers } from '../focus.ts';
import { withQuery } from './list-keys.ts';
import { allRows } from '../list.ts';
import { canGuessType, startSentence, takesSentence } from './sentence.ts';
import type { Form } from '../state.ts';
import { isListField, isMultiline } from '../steps.ts';
import { getBuffer, prepareSubject, withBuffer } from './text-keys.ts';

function append(form: Form, name: string, text: string, glue = '\n'): Form {
  const joined = [getValue(form.answers, name), text].filter(Boolean).join(glue);
  return { ...form, answers: withFields(form.answers, { [name]: joined }) };
}

/** A whole message sets the header. What the other fields hold stays, with the new text after it. */
function pasteMessage(form: Form, text: string): Form {
  const { style, formatted } = form.convention;
  const read = readMessage(text, style);
  const { fields, isBreaking } = read;
  // In an empty form, a pasted message that needs neither a new header nor wrapping keeps its bytes.
  const isFinished =
    writeHeader(read, style) === updateHeader(read, style) &&
    wrap(text, style.bodyWidth, style) === text;
  if (isBlank(form.answers) && isFinished && !formatted) return withAnswers(form, read);
  const { body = '', breaking = '', issues = '', ...header } = fields;
  const headed = { ...form, answers: { ...withFields(form.answers, header), isBreaking } };
  const filled = append(
    append(append(headed, FIELD.body, body, '\n\n'), FIELD.breaking, breaking),
    FIELD.issues,
    issues,
  );
  return withAnswers(form, filled.answers);
}

/** Pasted text never submits. In a field of one line, its later lines go to the body. */
export function paste(given: Form, text: string): Form {
  const form = prepareSubject(given, text);
  if (form.focus === FIELD.files) return paste(move(form, 1), text);
  if (isMultiline(form.focus)) return withBuffer(form, insert(getBuffer(form), text));
  if (form.focus === FIELD.commit) return append(form, FIELD.body, trimBlankLines(text));
  const whole = text.includes('\n') ? trimBlankLines(text) : text;
  const [first, rest] = splitFirstLine(whole);
  if (!isListField(form.focus)) {
    return append(
      withBuffer(form, insert(getBuffer(form), first)),
      FIELD.body,
      trimBlankLines(rest),
    );
  }
  const header = splitHeaderLoosely(first, form.convention.style);
  if (rest !== '' || header?.ranges[FIELD.subject] || AUTOSQUASH.test(first))
    return pasteMessage(form, whole);
  const isSentence = UNSPACED.test(first)
    ? canGuessType(form)
    : /\S +\S/.test(first) && takesSentence(form);
  if (isSentence && form.focus === FIELD.type && form.list.query === '') {
    const isType = allRows(form).some(({ value }) => value === first.trim());
    if (!isType) return startSentence(form, first.trimStart());
  }
  return withQuery(form, insert({ text: form.list.query, cursor: form.cursor }, first));
}
