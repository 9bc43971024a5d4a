import { AS_STAGED, selectWhole } from '../changes/selection.ts';
import { isBlank, NO_ANSWERS } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { followType } from '../message/follow-type.ts';
import { MAX_MESSAGE_BYTES, TOO_LARGE } from '../system/limits.ts';
import { pressInActions } from './actions.ts';
import { getTypedText } from './fields.ts';
import { closeEmptyHunks, getOpenHunk, scrollDiff } from './files/diff-pane.ts';
import { listRewrittenFiles } from './files/list.ts';
import { isFixup, returnToFields, startFixup } from './fixup.ts';
import { focus, move, reopenChoices, withAnswers } from './focus.ts';
import { findRunnerUp, settleGuesses } from './guess.ts';
import type { Key, KeyName } from './key.ts';
import { measureRoom, pagesDiff } from './layout/room.ts';
import { UNFILTERED } from './list.ts';
import { getHandlers } from './panels/handlers.ts';
import { RETRY_COMMANDS } from './panels/retry.ts';
import { findOfferedFix } from './problems.ts';
import { askForProposals } from './questions/open-questions.ts';
import { findReply, storeReply } from './questions/question.ts';
import {
  getFocus,
  isIn,
  readField,
  withDoc,
  withProgress,
  withView,
  writeFields,
} from './state.ts';
import type { Form, FormRequest } from './state.ts';
import { pressEnter, showErrors, submit } from './submit.ts';
import { replaceOldHeader } from './typing/replace-header.ts';
import { dropEditedRequiredTexts, leaveRequiredLine } from './typing/required-text.ts';
import { endsUndoStep } from './typing/type-text.ts';
import { remember, undo } from './undo.ts';

const typeText = (form: Form, text: string): Form => getHandlers(form).type(form, text);
const pressInPanel = (form: Form, key: KeyName): Form => getHandlers(form).press(form, key);
const ask = (form: Form, kind: Exclude<FormRequest['kind'], 'commit'>): Form => ({
  ...form,
  request: { kind },
});

function startCoAuthor(form: Form): Form {
  return typeText(focus(form, FIELD.issues), readField(form, FIELD.issues) === '' ? '@' : '\n@');
}

/** Takes the new versions of the files that a hook rewrote, or else applies the fix that is shown. */
function applyFix(form: Form): Form {
  const { snapshot } = form.known;
  const rewritten = listRewrittenFiles(form);
  if (rewritten.length > 0 && snapshot.canPick)
    return withDoc(form, { selection: selectWhole(snapshot, form.doc.selection, rewritten) });
  const fix = findOfferedFix(form, 'current');
  return fix ? focus(withDoc(form, { answers: fix.answers }), getFocus(form)) : form;
}

/** Clears the text, or the marks if there is no text. */
function clear(form: Form): Form {
  if (isBlank(form.doc.answers) || isFixup(form)) return withDoc(form, { selection: AS_STAGED });
  const reset = withProgress(withDoc(form, { guesses: {} }), { visited: [], refused: undefined });
  return withView(withAnswers(reset, NO_ANSWERS), { notice: 'Cleared. Ctrl-Z brings it back.' });
}

/** Esc leaves the innermost thing that is open: the hunks, a list of commits, the model's request or the form. */
function escape(form: Form): Form {
  if (getOpenHunk(form) !== undefined) return pressInPanel(form, 'left');
  if (form.doc.fixup || isIn(form, 'commits')) return returnToFields(form);
  if (form.setup.withModel && !findReply(form, 'proposals'))
    return storeReply(form, { ...askForProposals(form), value: [] });
  return form.setup.escape === undefined ? form : ask(form, 'skip');
}

function takeRunnerUp(form: Form): Form {
  const { field, runnerUp = '' } = findRunnerUp(form) ?? {};
  return field ? reopenChoices(writeFields(form, { [field]: runnerUp })) : form;
}

function takeNextProposal(form: Form): Form {
  const proposals = findReply(form, 'proposals')?.value ?? [];
  const { proposalsTaken } = form.progress;
  const next = proposals[proposalsTaken % proposals.length];
  if (!next || isFixup(form)) return form;
  return withAnswers(withProgress(form, { proposalsTaken: proposalsTaken + 1 }), next);
}

/** PgUp and PgDn scroll the diff, unless the field needs them. */
function turnPage(form: Form, key: 'page-up' | 'page-down'): Form {
  const room = measureRoom(form);
  if (!pagesDiff(form, room)) return pressInPanel(form, key);
  return scrollDiff(form, key === 'page-up' ? -1 : 1, room.diff);
}

/** The keys that act on the form as a whole. Every other key goes to the focused panel. */
const COMMANDS: Partial<Record<KeyName, (form: Form) => Form>> = {
  enter: pressEnter,
  next: (form) => move(form, 1),
  previous: (form) => move(form, -1),
  files: (form) => focus(form, FIELD.files),
  'page-up': (form) => turnPage(form, 'page-up'),
  'page-down': (form) => turnPage(form, 'page-down'),
  'scroll-up': (form) => scrollDiff(form, -1, measureRoom(form).diff),
  'scroll-down': (form) => scrollDiff(form, 1, measureRoom(form).diff),
  select: (form) => typeText(form, ' '),
  'co-author': startCoAuthor,
  fix: applyFix,
  'runner-up': takeRunnerUp,
  'next-proposal': takeNextProposal,
  fixup: startFixup,
  clear,
  undo,
  escape,
  actions: (form) => withView(form, { actions: UNFILTERED }),
  'show-errors': showErrors,
  commit: (form) => submit(form),
  'commit-and-continue': (form) =>
    form.setup.canContinue ? submit(form, { continues: true }) : form,
  'skip-hooks': (form) => submit(form, { skipsHooks: true }),
  amend: (form) => ask(form, 'amend'),
  reuse: (form) => focus(form, FIELD.reuse),
  editor: (form) => (isFixup(form) ? form : ask(form, 'editor')),
  diff: (form) => ask(form, 'diff'),
  'follow-history': (form) => ask(form, 'follow-history'),
  cancel: (form) => ask(form, 'cancel'),
};

/** Whether a key acts on the form as a whole. */
export const isCommand = (key: Key): boolean => key.kind === 'key' && key.name in COMMANDS;

function insertText(form: Form, { kind, text }: Extract<Key, { text: string }>): Form {
  if (kind === 'text' && text === '?' && getTypedText(form) === '')
    return withView(form, { actions: UNFILTERED });
  const length = Object.values(form.doc.answers.fields).reduce(
    (sum, value) => sum + value.length,
    text.length,
  );
  if (length > MAX_MESSAGE_BYTES) return withView(form, { notice: `Not inserted: ${TOO_LARGE}.` });
  const ready = leaveRequiredLine(form, text);
  if (kind === 'paste') return remember(form, getHandlers(ready).paste(ready, text));
  const typed = remember(form, typeText(ready, text), true);
  return endsUndoStep(typed, text) ? withProgress(typed, { isInWord: false }) : typed;
}

function applyKey(form: Form, key: Key): Form {
  const { actions } = form.view;
  if (actions && !(key.kind === 'key' && key.name === 'cancel')) {
    // No action starts with punctuation, so text such as `?? operator` was meant for the field.
    const isForField = key.kind === 'text' && actions.query === '' && /^\P{L}/u.test(key.text);
    if (!isForField) return withView(form, { actions: pressInActions(form, actions, key) });
    return applyKey(typeText(withView(form, { actions: undefined }), '?'), key);
  }
  if (key.kind !== 'key') return insertText(form, key);
  if (isIn(form, 'retry')) return RETRY_COMMANDS[key.name]?.(form) ?? form;
  return remember(form, COMMANDS[key.name]?.(form) ?? pressInPanel(form, key.name));
}

/** Keeps the guesses, the required texts and the fields that follow the type in step with an edit. */
function followEdit(before: Form, edited: Form, key: Key): Form {
  if (edited.doc.answers === before.doc.answers) return edited;
  // A header pasted into a list replaces every field, and says nothing against required texts.
  const declines = key.kind !== 'paste' || !isIn(before, 'choices');
  const followed = followType(
    before.doc.answers,
    edited.doc.answers,
    before.known.convention.style,
  );
  return withDoc(settleGuesses(before, edited), {
    answers: dropEditedRequiredTexts(followed, declines),
  });
}

/** The form after one key, one paste, or some typed text. */
export function press(before: Form, key: Key): Form {
  const name = key.kind === 'key' ? key.name : undefined;
  const hasInput = before.progress.hasInput || name !== 'show-errors';
  const form = withView(withProgress(before, { hasInput }), { notice: undefined });
  const undoes = name === 'undo' && !form.view.actions;
  const pressed = closeEmptyHunks(
    undoes ? undo(form) : followEdit(form, replaceOldHeader(form, applyKey(form, key), key), key),
  );
  // Other marks give other diffs, in which the old place would mean nothing.
  return pressed.doc.selection === form.doc.selection
    ? pressed
    : withView(pressed, { diffScroll: undefined });
}
