import type { Answers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { getRequiredText } from '../message/required-text.ts';
import { listAllChoices, listMarkedScopes } from './choice-rows.ts';
import {
  followsType,
  getFieldOptions,
  getPanelKind,
  isLeftOut,
  isPassedOver,
  isSkippedAtStart,
  listHeaderFields,
  listVisibleFields,
} from './fields.ts';
import { UNFILTERED } from './list.ts';
import { getFocus, isIn, readField, withDoc, withPanel, withProgress } from './state.ts';
import type { ChoicesPanel, Form, Panel } from './state.ts';

function createChoicesPanel(form: Form, field: string, cursor: number): ChoicesPanel {
  const value = readField(form, field);
  const panel = { ...UNFILTERED, kind: 'choices', field, marked: [] } as const;
  // With nothing to choose from, the value is edited as text.
  if (listAllChoices(form, field).length === 0) return { ...panel, query: value, cursor };
  const marked = listMarkedScopes(form, field);
  const isAnswered =
    value !== '' || (field !== FIELD.type && form.progress.visited.includes(field));
  return { ...panel, marked, highlight: marked[0] ?? (isAnswered ? value : undefined) };
}

function createPanel(form: Form, field: string): Panel {
  const kind = getPanelKind(field);
  const cursor =
    readField(form, field).length - getRequiredText(form.doc.answers, field, 'end').length;
  if (kind === 'choices') return createChoicesPanel(form, field, cursor);
  if (kind === 'text') return { kind, field, cursor };
  return kind === 'files' || kind === 'commits' ? { ...UNFILTERED, kind, field } : { kind, field };
}

/** The form with the cursor at the end of a field's typed text, or with its list freshly opened. */
export function openPanel(form: Form, field: string): Form {
  // The list that is being left must not lend its order to the new one.
  const left = withDoc(form, { panel: { kind: 'confirm', field: FIELD.commit } });
  return withDoc(form, { panel: createPanel(left, field) });
}

/** Has the repository read again. */
export function refresh(form: Form): Form {
  return withProgress(form, { refreshes: form.progress.refreshes + 1 });
}

/** Goes to a field. The field that is left shows its problems from then on. */
export function focus(form: Form, field: string): Form {
  const [left, { visited }] = [getFocus(form), form.progress];
  // Shift-Tab from an empty Type must not show "type may not be empty".
  const isPutOff = (field === FIELD.files || field === FIELD.reuse) && readField(form, left) === '';
  const isNew = field !== left && !isPutOff && !visited.includes(left);
  const moved = openPanel(
    isNew ? withProgress(form, { visited: [...visited, left] }) : form,
    field,
  );
  return field === FIELD.files && left !== field ? refresh(moved) : moved;
}

/** Moves to the next or the previous field. Both ends stop. */
export function move(form: Form, direction: 1 | -1): Form {
  const current = getFocus(form);
  const isSkipped = (name: string): boolean =>
    isPassedOver(form, name) || (direction > 0 && followsType(form, name));
  const stops = listVisibleFields(form).filter((name) => name === current || !isSkipped(name));
  return focus(form, stops[stops.indexOf(current) + direction] ?? current);
}

/** Opens the focused list anew for what is now known, unless the user is at work in it. */
export function reopenChoices(form: Form): Form {
  if (!isIn(form, 'choices') || form.doc.panel.fixedRanking) return form;
  const { field, typedHeader } = form.doc.panel;
  if (!typedHeader && isPassedOver(form, field)) return move(form, 1);
  return withPanel(openPanel(form, field), { typedHeader });
}

/** The form with other answers, on the field where there is most to do. */
export function withAnswers(before: Form, answers: Answers): Form {
  const form = withDoc(before, { answers });
  const isEmpty = (name: string): boolean => readField(form, name) === '';
  const header = listHeaderFields(form).filter((name) => !isLeftOut(form, name));
  const last = header.findLastIndex((name) => !isEmpty(name));
  const open = header.find(
    (name, index) =>
      isEmpty(name) &&
      !isPassedOver(form, name) &&
      !isSkippedAtStart(form, name) &&
      (getFieldOptions(form, name)?.need === 'required' ||
        (index > last && isEmpty(FIELD.subject))),
  );
  const lastStop = header.includes(FIELD.subject) ? FIELD.subject : (header.at(-1) ?? FIELD.body);
  return openPanel(form, open ?? lastStop);
}
