import { getValue } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { getRequiredText } from '../message/required-text.ts';
import { allRows, listSelectedScopes } from './list.ts';
import { UNTOUCHED } from './state.ts';
import type { Form } from './state.ts';
import {
  followsType,
  getFieldOptions,
  isListField,
  isPassedOver,
  isSkippedAtStart,
  listHeaderFields,
  listVisibleFields,
} from './steps.ts';

/** The form with the cursor at the end of a field's typed text, and its list freshly opened. */
export function focus(form: Form, name: string): Form {
  // Going up to Files is no way of passing over an empty field, which therefore shows no error yet.
  const isPutOff = name === FIELD.files && getValue(form.answers, form.focus) === '';
  const left =
    name === form.focus || isPutOff || form.visited.includes(form.focus) ? [] : [form.focus];
  const value = getValue(form.answers, name);
  const moved: Form = {
    ...form,
    focus: name,
    cursor: value.length - getRequiredText(form.answers, name, 'end').length,
    list: UNTOUCHED,
    visited: [...form.visited, ...left],
    suggested: { ...form.suggested, ...form.deferredSuggestions },
    deferredSuggestions: {},
    separator: undefined,
    typing: false,
  };
  if (!isListField(name)) return moved;
  // With nothing to choose from, the value is edited as text.
  if (allRows(moved).length === 0) return { ...moved, list: { ...UNTOUCHED, query: value } };
  const selectedScopes = listSelectedScopes(moved, name);
  const answered = value !== '' || (name !== FIELD.type && moved.visited.includes(name));
  return {
    ...moved,
    cursor: 0,
    list: {
      ...UNTOUCHED,
      selectedScopes,
      highlight: selectedScopes[0] ?? (answered ? value : undefined),
    },
  };
}

/** Moves to the next or the previous field. Both ends stop. */
export function move(form: Form, direction: 1 | -1): Form {
  const isSkipped = (name: string): boolean =>
    isPassedOver(form, name) || (direction > 0 && name !== form.focus && followsType(form, name));
  const steps = listVisibleFields(form).filter((name) => !isSkipped(name));
  return focus(form, steps[steps.indexOf(form.focus) + direction] ?? form.focus);
}

/** The form with other answers, on the field where there is most to do. */
export function withAnswers(form: Form, answers: Answers): Form {
  const filled = { ...form, answers, focus: '' };
  const header = listHeaderFields(filled).filter((name) =>
    listVisibleFields(filled).includes(name),
  );
  const last = header.findLastIndex((name) => getValue(answers, name) !== '');
  const open = header.find(
    (name, index) =>
      getValue(answers, name) === '' &&
      !isPassedOver(filled, name) &&
      !isSkippedAtStart(filled, name) &&
      (getFieldOptions(filled, name)?.need === 'required' ||
        (index > last && getValue(answers, FIELD.subject) === '')),
  );
  const name =
    open ?? (header.includes(FIELD.subject) ? FIELD.subject : (header.at(-1) ?? FIELD.body));
  return focus({ ...filled, focus: name }, name);
}
