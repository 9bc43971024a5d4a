import { locateRequiredText, withFields } from '../../message/answers.ts';
import type { Answers, RequiredText } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { isIntact, withRequiredText } from '../../message/required-text.ts';
import { getBuffer } from '../fields.ts';
import { withBuffer } from '../panels/text.ts';
import { getFocus, isIn, readField, withDoc, withPanel } from '../state.ts';
import type { Form } from '../state.ts';
import { insert, lineEnd, lineStart } from './buffer.ts';

const isSameRequiredText = (a: RequiredText, b: RequiredText): boolean =>
  a.field === b.field && a.place === b.place && a.text === b.text;

/** Moves the cursor, if it is in this text field. */
function moveCursor(form: Form, field: string, to: (cursor: number) => number): Form {
  if (!isIn(form, 'text') || getFocus(form) !== field) return form;
  return withPanel(form, { cursor: to(form.doc.panel.cursor) });
}

function removeRequiredText(form: Form, requiredText: RequiredText): Form {
  const { field } = requiredText;
  const value = readField(form, field);
  const [from, to] = locateRequiredText(value, requiredText) ?? [0, 0];
  const answers = {
    ...withFields(form.doc.answers, { [field]: value.slice(0, from) + value.slice(to) }),
    requiredTexts: form.doc.answers.requiredTexts?.filter((each) => each !== requiredText),
  };
  return moveCursor(
    withDoc(form, { answers }),
    field,
    (at) => at - Math.max(0, Math.min(at, to) - from),
  );
}

function addRequiredText(form: Form, requiredText: RequiredText): Form {
  const { field, place, text } = requiredText;
  const goesBeforeCursor = place === 'start' || readField(form, field) === '';
  const filled = withDoc(form, { answers: withRequiredText(form.doc.answers, requiredText) });
  return goesBeforeCursor ? moveCursor(filled, field, (at) => at + text.length) : filled;
}

/** The form with just these required texts. The cursor stays where it was in the typed text. */
export function applyRequiredTexts(form: Form, requiredTexts: readonly RequiredText[]): Form {
  const old = form.doc.answers.requiredTexts ?? [];
  const gone = old.filter((one) => !requiredTexts.some((each) => isSameRequiredText(each, one)));
  const added = requiredTexts.filter((one) => !old.some((each) => isSameRequiredText(each, one)));
  return added.reduce(addRequiredText, gone.reduce(removeRequiredText, form));
}

/** Forgets each required text that has been edited. With `declines`, its kind is not filled in again. */
export function dropEditedRequiredTexts(answers: Answers, declines: boolean): Answers {
  const edited =
    answers.requiredTexts?.filter((requiredText) => !isIntact(answers, requiredText)) ?? [];
  if (edited.length === 0) return answers;
  const kinds = [...(answers.declined ?? []), ...(declines ? edited.map(({ kind }) => kind) : [])];
  return {
    ...answers,
    requiredTexts: answers.requiredTexts?.filter((requiredText) => !edited.includes(requiredText)),
    declined: kinds.length > 0 ? [...new Set(kinds)] : undefined,
  };
}

/** Starts a new line for text that is typed at the end of a line of Issues that was filled in. */
export function leaveRequiredLine(form: Form, text: string): Form {
  if (!isIn(form, 'text') || getFocus(form) !== FIELD.issues || /^[,\n]/.test(text)) return form;
  const buffer = getBuffer(form);
  const line = buffer.text.slice(lineStart(buffer), buffer.cursor);
  const isAfterRequiredText =
    lineEnd(buffer) === buffer.cursor &&
    form.doc.answers.requiredTexts?.some((requiredText) => requiredText.text === line);
  return isAfterRequiredText ? withBuffer(form, insert(buffer, '\n')) : form;
}
