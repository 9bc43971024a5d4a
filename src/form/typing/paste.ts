// Pasted text never submits. In a field of one line, its later lines go to the body.
import { isBlank, withFields } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { updateHeader, writeHeader } from '../../message/header.ts';
import { UNSPACED } from '../../message/line-breaks.ts';
import { splitHeaderLoosely } from '../../message/read-header.ts';
import { AUTOSQUASH, readMessage } from '../../message/read.ts';
import { wrap } from '../../message/wrap.ts';
import { splitFirstLine, trimBlankLines } from '../../text/lines.ts';
import { listAllChoices } from '../choice-rows.ts';
import { getBuffer, isMultiline } from '../fields.ts';
import { withAnswers } from '../focus.ts';
import { typeInFilter } from '../list.ts';
import { withQuery } from '../panels/choices.ts';
import { prepareSubject, withBuffer } from '../panels/text.ts';
import { getFocus, readField, withDoc, withPanel, writeFields } from '../state.ts';
import type { ChoicesPanel, Form, TextPanel } from '../state.ts';
import { insert } from './buffer.ts';
import { canGuessType, startSentence, takesSentence } from './sentence.ts';

/** The form with some text after what a field holds. */
export function appendTo(form: Form, name: string, text: string, glue = '\n'): Form {
  return writeFields(form, { [name]: [readField(form, name), text].filter(Boolean).join(glue) });
}

/** A whole message sets the header. What the other fields hold stays, with the new text after it. */
function pasteMessage(form: Form, text: string): Form {
  const { style, formatted } = form.known.convention;
  const read = readMessage(text, style);
  const { fields, isBreaking } = read;
  // In an empty form, a pasted message that needs neither a new header nor wrapping keeps its bytes.
  const isFinished =
    writeHeader(read, style) === updateHeader(read, style) &&
    wrap(text, style.bodyWidth, style) === text;
  if (isBlank(form.doc.answers) && isFinished && !formatted) return withAnswers(form, read);
  const { body = '', breaking = '', issues = '', ...header } = fields;
  const headed = withDoc(form, {
    answers: { ...withFields(form.doc.answers, header), isBreaking },
  });
  const filled = appendTo(
    appendTo(appendTo(headed, FIELD.body, body, '\n\n'), FIELD.breaking, breaking),
    FIELD.issues,
    issues,
  );
  return withAnswers(form, filled.doc.answers);
}

const trimLines = (text: string): string => (text.includes('\n') ? trimBlankLines(text) : text);

export function pasteInText(given: Form<TextPanel>, text: string): Form {
  const form = prepareSubject(given, text);
  if (isMultiline(getFocus(form))) return withBuffer(form, insert(getBuffer(form), text));
  const [first, rest] = splitFirstLine(trimLines(text));
  return appendTo(
    withBuffer(form, insert(getBuffer(form), first)),
    FIELD.body,
    trimBlankLines(rest),
  );
}

/** In a list, a paste may be a whole message, a sentence, or text for the filter. */
export function pasteInChoices(given: Form<ChoicesPanel>, text: string): Form {
  const form = withPanel(given, { typedHeader: undefined });
  const { panel } = form.doc;
  const [first, rest] = splitFirstLine(trimLines(text));
  const header = splitHeaderLoosely(first, form.known.convention.style);
  if (rest !== '' || header?.ranges[FIELD.subject] || AUTOSQUASH.test(first))
    return pasteMessage(form, trimLines(text));
  const isSentence = UNSPACED.test(first)
    ? canGuessType(form)
    : /\S +\S/.test(first) && takesSentence(form);
  if (isSentence && panel.field === FIELD.type && panel.query === '') {
    const isType = listAllChoices(form).some(({ value }) => value === first.trim());
    if (!isType) return startSentence(form, first.trimStart());
  }
  return withQuery(form, typeInFilter(panel, first));
}
