import { getValue, locateFill, sameAnswers, withFields, withoutFills } from '../message/answers.ts';
import type { Answers, Fill } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { isIntact, withFill } from '../message/fills.ts';
import { insert, lineEnd, lineStart } from './buffer.ts';
import type { Form } from './state.ts';
import { isListField } from './steps.ts';
import { getBuffer, withBuffer } from './text-keys.ts';

/** Whether two sets of answers need the same fills. */
export function needSameFills(a: Answers, b: Answers): boolean {
  return sameAnswers(withoutFills(a), withoutFills(b)) && a.declined?.join() === b.declined?.join();
}

/** Whether all that the rules require has been filled in for the answers on the screen. */
export function isFilled({ convention, answers, filledFor }: Form): boolean {
  if (!convention.mayNeedFills) return true;
  return (
    filledFor !== undefined && needSameFills(filledFor, answers) && sameAnswers(filledFor, answers)
  );
}

const isSameFill = (a: Fill, b: Fill): boolean =>
  a.field === b.field && a.place === b.place && a.text === b.text;

const holdsCursor = (form: Form, { field }: Fill): boolean =>
  form.focus === field && !isListField(field);

function removeFill(form: Form, fill: Fill): Form {
  const value = getValue(form.answers, fill.field);
  const [from, to] = locateFill(value, fill) ?? [0, 0];
  const answers = {
    ...withFields(form.answers, { [fill.field]: value.slice(0, from) + value.slice(to) }),
    fills: form.answers.fills?.filter((each) => each !== fill),
  };
  const shift = holdsCursor(form, fill) ? Math.max(0, Math.min(form.cursor, to) - from) : 0;
  return { ...form, answers, cursor: form.cursor - shift };
}

function addFill(form: Form, fill: Fill): Form {
  const goesBeforeCursor = fill.place === 'start' || getValue(form.answers, fill.field) === '';
  const shift = holdsCursor(form, fill) && goesBeforeCursor ? fill.text.length : 0;
  return { ...form, answers: withFill(form.answers, fill), cursor: form.cursor + shift };
}

/** The form with just these fills. The cursor stays where it was in the typed text. */
export function applyFills(form: Form, fills: readonly Fill[]): Form {
  const old = form.answers.fills ?? [];
  const gone = old.filter((fill) => !fills.some((each) => isSameFill(each, fill)));
  const added = fills.filter((fill) => !old.some((each) => isSameFill(each, fill)));
  const filled = added.reduce(addFill, gone.reduce(removeFill, form));
  return { ...filled, filledFor: filled.answers };
}

/** Forgets each fill that has been edited. With `declines`, its kind is not filled in again. */
export function dropEditedFills(answers: Answers, declines: boolean): Answers {
  const edited = answers.fills?.filter((fill) => !isIntact(answers, fill)) ?? [];
  if (edited.length === 0) return answers;
  const kinds = [...(answers.declined ?? []), ...(declines ? edited.map(({ kind }) => kind) : [])];
  return {
    ...answers,
    fills: answers.fills?.filter((fill) => !edited.includes(fill)),
    declined: kinds.length > 0 ? [...new Set(kinds)] : undefined,
  };
}

/** Starts a new line for text that is typed at the end of a line of Issues that was filled in. */
export function leaveFilledLine(form: Form, text: string): Form {
  if (form.focus !== FIELD.issues || /^[,\n]/.test(text)) return form;
  const buffer = getBuffer(form);
  const line = buffer.text.slice(lineStart(buffer), buffer.cursor);
  const isAfterFill =
    lineEnd(buffer) === buffer.cursor && form.answers.fills?.some((fill) => fill.text === line);
  return isAfterFill ? withBuffer(form, insert(buffer, '\n')) : form;
}
