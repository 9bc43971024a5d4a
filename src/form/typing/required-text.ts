import {
  getValue,
  locateRequiredText,
  sameAnswers,
  withFields,
  withoutRequiredTexts,
} from '../../message/answers.ts';
import type { Answers, RequiredText } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { isIntact, withRequiredText } from '../../message/required-text.ts';
import { insert, lineEnd, lineStart } from './buffer.ts';
import type { Form } from '../state.ts';
import { isListField } from '../steps.ts';
import { getBuffer, withBuffer } from './text-keys.ts';

/** Whether two sets of answers need the same required texts. */
export function needSameRequiredTexts(a: Answers, b: Answers): boolean {
  return (
    sameAnswers(withoutRequiredTexts(a), withoutRequiredTexts(b)) &&
    a.declined?.join() === b.declined?.join()
  );
}

/** Whether all that the rules require has been filled in for the answers on the screen. */
export function hasRequiredTexts({ convention, answers, requiredTextsFor }: Form): boolean {
  if (!convention.mayRequireText) return true;
  return (
    requiredTextsFor !== undefined &&
    needSameRequiredTexts(requiredTextsFor, answers) &&
    sameAnswers(requiredTextsFor, answers)
  );
}

const isSameRequiredText = (a: RequiredText, b: RequiredText): boolean =>
  a.field === b.field && a.place === b.place && a.text === b.text;

const holdsCursor = (form: Form, { field }: RequiredText): boolean =>
  form.focus === field && !isListField(field);

function removeRequiredText(form: Form, requiredText: RequiredText): Form {
  const value = getValue(form.answers, requiredText.field);
  const [from, to] = locateRequiredText(value, requiredText) ?? [0, 0];
  const answers = {
    ...withFields(form.answers, { [requiredText.field]: value.slice(0, from) + value.slice(to) }),
    requiredTexts: form.answers.requiredTexts?.filter((each) => each !== requiredText),
  };
  const shift = holdsCursor(form, requiredText) ? Math.max(0, Math.min(form.cursor, to) - from) : 0;
  return { ...form, answers, cursor: form.cursor - shift };
}

function addRequiredText(form: Form, requiredText: RequiredText): Form {
  const goesBeforeCursor =
    requiredText.place === 'start' || getValue(form.answers, requiredText.field) === '';
  const shift = holdsCursor(form, requiredText) && goesBeforeCursor ? requiredText.text.length : 0;
  return {
    ...form,
    answers: withRequiredText(form.answers, requiredText),
    cursor: form.cursor + shift,
  };
}

/** The form with just these required texts. The cursor stays where it was in the typed text. */
export function applyRequiredTexts(form: Form, requiredTexts: readonly RequiredText[]): Form {
  const old = form.answers.requiredTexts ?? [];
  const gone = old.filter(
    (requiredText) => !requiredTexts.some((each) => isSameRequiredText(each, requiredText)),
  );
  const added = requiredTexts.filter(
    (requiredText) => !old.some((each) => isSameRequiredText(each, requiredText)),
  );
  const filled = added.reduce(addRequiredText, gone.reduce(removeRequiredText, form));
  return { ...filled, requiredTextsFor: filled.answers };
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
  if (form.focus !== FIELD.issues || /^[,\n]/.test(text)) return form;
  const buffer = getBuffer(form);
  const line = buffer.text.slice(lineStart(buffer), buffer.cursor);
  const isAfterRequiredText =
    lineEnd(buffer) === buffer.cursor &&
    form.answers.requiredTexts?.some((requiredText) => requiredText.text === line);
  return isAfterRequiredText ? withBuffer(form, insert(buffer, '\n')) : form;
}
