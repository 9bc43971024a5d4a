import { PLACEHOLDER } from '../convention/convention.ts';
import type { Convention, FieldOptions, Suggested } from '../convention/convention.ts';
import { AS_STAGED, carrySelection, resetFile } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import {
  getValue,
  isBlank,
  isUnedited,
  NO_ANSWERS,
  sameAnswers,
  withoutRequiredTexts,
} from '../message/answers.ts';
import type { Answers, RequiredText } from '../message/answers.ts';
import { compose } from '../message/compose.ts';
import { FIELD } from '../message/fields.ts';
import { followType } from '../message/follow-type.ts';
import { refit } from '../message/read.ts';
import { getOwn } from '../text/get-own.ts';
import { closeEmptyHunks, growDiffPane, withDiff } from './files/diff-pane.ts';
import { lacksFiles } from './files/list.ts';
import { withFixup } from './fixup.ts';
import {
  applyRequiredTexts,
  dropEditedRequiredTexts,
  leaveRequiredLine,
  needSameRequiredTexts,
} from './typing/required-text.ts';
import { focus, move, withAnswers } from './focus.ts';
import { applyGuess } from './guess.ts';
import type { Key } from './key.ts';
import { press } from './press.ts';
import { UNTOUCHED } from './state.ts';
import type { Action, Form } from './state.ts';
import {
  isListField,
  isPassedOver,
  listHeaderFields,
  listName,
  listVisibleFields,
} from './steps.ts';
import { remember } from './undo.ts';

/** A form that waits for its `start`. */
export function createForm(given: Pick<Form, 'size'> & Partial<Form>): Form {
  const form: Form = {
    selection: AS_STAGED,
    diffs: new Map(),
    tallestDiff: 0,
    answers: NO_ANSWERS,
    focus: FIELD.type,
    cursor: 0,
    list: UNTOUCHED,
    convention: PLACEHOLDER,
    cleanupOptions: {},
    started: false,
    hasInput: false,
    scopes: {},
    suggested: {},
    deferredSuggestions: {},
    visited: [],
    attempted: false,
    undo: [],
    typing: false,
    proposals: [],
    startedWith: NO_ANSWERS,
    banners: {},
    ...given,
  };
  const opensOnFiles = lacksFiles(form) || form.fixup?.isGiven || Boolean(form.madeCommits?.length);
  return opensOnFiles ? { ...form, focus: FIELD.files } : form;
}

/** Opens the focused list anew for what is now known, unless the user is at work in it. */
function reopen(form: Form): Form {
  if (!isListField(form.focus) || form.list.touched) return form;
  const passed = form.separator === undefined && isPassedOver({ ...form, focus: '' }, form.focus);
  return passed ? move(form, 1) : { ...focus(form, form.focus), separator: form.separator };
}

function withConvention(form: Form, convention: Convention): Form {
  if (form.fixup) return { ...form, convention, scopes: {}, verdict: undefined };
  const answers = refit(
    form.answers,
    compose(form.answers, form.convention.style),
    convention.style,
  );
  const next = {
    ...form,
    convention,
    answers,
    scopes: {},
    verdict: undefined,
    requiredTextsFor: undefined,
  };
  const reshaped = listHeaderFields(next).join() !== listHeaderFields(form).join();
  // Undo steps hold fields of the old shape.
  if (reshaped) return withAnswers({ ...next, undo: [] }, answers);
  return listVisibleFields(next).includes(next.focus) ? reopen(next) : withAnswers(next, answers);
}

/** Adds a part of a long list to what is known of it already. */
function joinOptions(known: FieldOptions | undefined, found: FieldOptions): FieldOptions {
  if (!known || !found.partial) return found;
  if (!known.partial) return known;
  const values = new Set(known.choices.map(({ value }) => value));
  return {
    ...known,
    choices: [...known.choices, ...found.choices.filter(({ value }) => !values.has(value))],
  };
}

function suggest(form: Form, list: string, items: readonly Suggested[]): Form {
  const focused = list === listName(form, form.focus) && isListField(form.focus);
  if (focused && form.list.touched)
    return { ...form, deferredSuggestions: { ...form.deferredSuggestions, [list]: items } };
  const next = { ...form, suggested: { ...form.suggested, [list]: items } };
  return focused ? reopen(next) : next;
}

/** Takes in the required texts that were found for some answers, unless the user has typed on since. */
function receiveRequiredTexts(
  form: Form,
  asked: Answers,
  requiredTexts: readonly RequiredText[],
): Form {
  if (!needSameRequiredTexts(asked, form.answers)) return form;
  // A list that the user is working in keeps what they have put there.
  const isInUse = ({ field }: RequiredText): boolean =>
    field === form.focus &&
    isListField(field) &&
    form.list.touched &&
    !getValue(form.answers, field);
  const filled = applyRequiredTexts(
    form,
    requiredTexts.filter((requiredText) => !isInUse(requiredText)),
  );
  const changed = getValue(filled.answers, form.focus) !== getValue(form.answers, form.focus);
  // Once the list is left, the required text that it held back is looked for again.
  const next = { ...filled, isRequiredTextWaiting: requiredTexts.some(isInUse) };
  return changed ? reopen(next) : next;
}

/** The form after a key, with the required texts and the fields that follow the type kept in step. */
function pressAndFollow(form: Form, key: Key): Form {
  const pressed = press(key.kind === 'key' ? form : leaveRequiredLine(form, key.text), key);
  const next =
    form.isRequiredTextWaiting && pressed.focus !== form.focus
      ? { ...pressed, requiredTextsFor: undefined }
      : pressed;
  if (next.answers === form.answers || (key.kind === 'key' && key.name === 'undo')) return next;
  // A header pasted into a list replaces every field, and says nothing against required texts.
  const declines = key.kind !== 'paste' || !isListField(form.focus);
  const followed = followType(form.answers, next.answers, form.convention.style);
  const answers = dropEditedRequiredTexts(followed, declines);
  return answers === next.answers ? next : { ...next, answers };
}

/** The form with the message that it starts from. One that lacks its type's emoji gets it. */
function begin(form: Form, given: Answers): Form {
  const { style } = form.convention;
  return withAnswers(form, isUnedited(given) ? followType(NO_ANSWERS, given, style) : given);
}

/** The form with the text from the editor. A required text that was deleted there stays away. */
function receiveEdited(form: Form, edited: Answers): Form {
  const { requiredTexts, declined } = form.answers;
  return remember(
    form,
    withAnswers(form, dropEditedRequiredTexts({ ...edited, requiredTexts, declined }, true)),
  );
}

/** Shows the repository as it is now. The marks stay, apart from the hunks of a file that has changed. */
function receiveSnapshot(form: Form, snapshot: Snapshot): Form {
  const { selection, notice = form.notice } = carrySelection(snapshot, form.selection);
  return closeEmptyHunks({ ...form, snapshot, selection, notice });
}

const isUserInput = (key: Key): boolean => key.kind !== 'key' || key.name !== 'show-errors';

function applyAction(form: Form, action: Action): Form {
  switch (action.kind) {
    case 'key':
    case 'text':
    case 'paste':
      return pressAndFollow(isUserInput(action) ? { ...form, hasInput: true } : form, action);
    case 'convention':
      return withConvention(form, action.convention);
    case 'start': {
      const started = {
        ...form,
        started: true,
        startedWith: action.answers,
        hasInput: action.hasInput === true,
        notice: action.notice,
      };
      const guess = action.guessed && { fields: action.guessed, byField: {} };
      const filled = begin({ ...started, guess }, action.answers);
      return action.earlier ? remember(withAnswers(started, action.earlier), filled) : filled;
    }
    case 'scopes': {
      const options = joinOptions(getOwn(form.scopes, action.type), action.options);
      const next = { ...form, scopes: { ...form.scopes, [action.type]: options } };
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
    case 'required-texts':
      return receiveRequiredTexts(form, action.answers, action.requiredTexts);
    case 'suggested':
      return suggest(form, action.list, action.items);
    case 'proposals': {
      const withProposals = { ...form, proposals: action.proposals };
      const typed = withoutRequiredTexts(form.answers);
      if (!isBlank(typed) && !sameAnswers(typed, form.startedWith)) {
        return { ...withProposals, notice: "The model's draft is ready. Ctrl-N brings it in." };
      }
      const filled = pressAndFollow(
        { ...withProposals, actions: undefined },
        { kind: 'key', name: 'next-proposal' },
      );
      return { ...filled, notice: "This is the model's draft. Read it before you commit." };
    }
    case 'snapshot':
      return receiveSnapshot(form, action.snapshot);
    case 'diff':
      return closeEmptyHunks(withDiff(form, action.loaded));
    case 'fixup-targets':
      return withFixup(form, action.fixup);
    case 'facts':
      return { ...form, ...action.facts };
    case 'guess':
      return applyGuess(form, action.basis, action.guessed);
    case 'guessed-fix':
      return { ...form, guessedFix: { answers: action.answers, fix: action.fix } };
    case 'resize':
      return { ...form, size: action.size };
    case 'banner':
      return { ...form, banners: { ...form.banners, [action.name]: action.text ?? '' } };
    case 'handled': {
      const next = {
        ...form,
        request: undefined,
        notice: action.notice,
        // The picked hunks are staged, and so go into the commit whatever the file's mark was.
        selection:
          action.picked === undefined ? form.selection : resetFile(form.selection, action.picked),
      };
      if (action.earlier) return remember(withAnswers(next, action.earlier), next);
      return action.answers ? receiveEdited({ ...next, guess: undefined }, action.answers) : next;
    }
  }
}

/** The form after one action. */
export function reduce(form: Form, action: Action): Form {
  const next = applyAction(form, action);
  // A form that opens on Files stays there while its message and its convention arrive.
  const staysOnFiles =
    form.focus === FIELD.files && (action.kind === 'start' || action.kind === 'convention');
  const { focus, cursor, list, visited } = form;
  return growDiffPane(staysOnFiles ? { ...next, focus, cursor, list, visited } : next);
}
