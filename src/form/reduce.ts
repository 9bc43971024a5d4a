import { PLACEHOLDER } from '../convention/convention.ts';
import type { Convention, Suggested } from '../convention/convention.ts';
import { getValue, isBlank, NO_ANSWERS, sameAnswers, withFields } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { compose } from '../message/compose.ts';
import { FIELD } from '../message/fields.ts';
import { refit } from '../message/read.ts';
import { own } from '../text/own.ts';
import { focus, move, withAnswers } from './focus.ts';
import { press } from './press.ts';
import { UNTOUCHED } from './state.ts';
import type { Action, Form } from './state.ts';
import {
  getFieldOptions,
  isListField,
  isPassedOver,
  listHeaderFields,
  listName,
  listVisibleFields,
} from './steps.ts';
import { remember } from './undo.ts';

/** A form that waits for its `start`. */
export function createForm(
  given: Pick<Form, 'size'> & Partial<Pick<Form, 'pipeline' | 'ownPipeline' | 'escape' | 'status'>>,
): Form {
  return {
    answers: NO_ANSWERS,
    focus: FIELD.type,
    cursor: 0,
    list: UNTOUCHED,
    convention: PLACEHOLDER,
    pipeline: {},
    started: false,
    status: '',
    scopes: {},
    suggested: {},
    held: {},
    visited: [],
    attempted: false,
    undo: [],
    typing: false,
    drafts: [],
    banners: {},
    ...given,
  };
}

/** Opens the focused list anew for what is now known, unless the user is at work in it. */
function reopen(form: Form): Form {
  if (!isListField(form.focus) || form.list.touched) return form;
  const passed = form.separator === undefined && isPassedOver({ ...form, focus: '' }, form.focus);
  return passed ? move(form, 1) : { ...focus(form, form.focus), separator: form.separator };
}

function withConvention(form: Form, convention: Convention): Form {
  const answers = refit(
    form.answers,
    compose(form.answers, form.convention.style),
    convention.style,
  );
  const next = { ...form, convention, answers, scopes: {}, verdict: undefined };
  const reshaped = listHeaderFields(next).join() !== listHeaderFields(form).join();
  // Undo steps hold fields of the old shape.
  if (reshaped) return withAnswers({ ...next, undo: [] }, answers);
  return listVisibleFields(next).includes(next.focus) ? reopen(next) : withAnswers(next, answers);
}

function ticketIn(items: readonly Suggested[] = []): string | undefined {
  return items.find(({ isAccepted }) => isAccepted)?.value;
}

function suggest(form: Form, list: string, items: readonly Suggested[]): Form {
  const focused = list === listName(form, form.focus) && isListField(form.focus);
  if (focused && form.list.touched) return { ...form, held: { ...form.held, [list]: items } };
  const next = { ...form, suggested: { ...form.suggested, [list]: items } };
  const ticket = ticketIn(items);
  const fills =
    ticket !== undefined &&
    list !== FIELD.type &&
    listHeaderFields(form).includes(list) &&
    getFieldOptions(form, list)?.need === 'required' &&
    getValue(form.answers, list) === '' &&
    own(form.suggested, list) === undefined;
  const filled = fills ? { ...next, answers: withFields(form.answers, { [list]: ticket }) } : next;
  return focused ? reopen(filled) : filled;
}

/** The answers, less the tickets that `suggest` fills in by itself. */
function withoutTickets(form: Form): Answers {
  const filled = listHeaderFields(form).filter(
    (name) =>
      name !== FIELD.type && getValue(form.answers, name) === ticketIn(own(form.suggested, name)),
  );
  return withFields(form.answers, Object.fromEntries(filled.map((name) => [name, ''])));
}

/** The form after one action. */
export function reduce(form: Form, action: Action): Form {
  switch (action.kind) {
    case 'key':
    case 'text':
    case 'paste':
      return press(form, action);
    case 'convention':
      return withConvention(form, action.convention);
    case 'start': {
      const started = { ...form, started: true, notice: action.notice };
      const filled = withAnswers(started, action.answers);
      return action.earlier ? remember(withAnswers(started, action.earlier), filled) : filled;
    }
    case 'scopes': {
      const next = { ...form, scopes: { ...form.scopes, [action.type]: action.offer } };
      return form.focus === FIELD.scope && action.type === getValue(form.answers, FIELD.type)
        ? reopen(next)
        : next;
    }
    case 'verdict':
      // The linter answers out of order; a verdict on the text on screen is never replaced by another's.
      return form.verdict &&
        sameAnswers(form.verdict.answers, form.answers) &&
        !sameAnswers(action.answers, form.answers)
        ? form
        : { ...form, verdict: { ...action.verdict, answers: action.answers } };
    case 'suggested':
      return suggest(form, action.list, action.items);
    case 'drafts': {
      const offered = { ...form, drafts: action.drafts };
      const typed = withoutTickets(form);
      if (!isBlank(typed) && !sameAnswers(typed, action.replaces)) {
        return { ...offered, notice: "The model's draft is ready. Ctrl-N brings it in." };
      }
      const filled = press({ ...offered, help: undefined }, { kind: 'key', name: 'next-draft' });
      return { ...filled, notice: "This is the model's draft. Read it before you commit." };
    }
    case 'status':
      return { ...form, status: action.status };
    case 'resize':
      return { ...form, size: action.size };
    case 'banner':
      return { ...form, banners: { ...form.banners, [action.name]: action.text ?? '' } };
    case 'handled': {
      const next = { ...form, request: undefined, notice: action.notice };
      return action.answers ? remember(next, withAnswers(next, action.answers)) : next;
    }
  }
}
