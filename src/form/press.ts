import { AS_STAGED, selectRewritten } from '../changes/selection.ts';
import { getValue, isBlank, NO_ANSWERS, sameAnswers, withFields } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { MAX_MESSAGE_BYTES, TOO_LARGE } from '../text/limits.ts';
import { pressInActions } from './actions.ts';
import { closeEmptyHunks, scrollDiff } from './files/diff-pane.ts';
import { pressInFiles, typeInFiles } from './files/keys.ts';
import { PLAIN_SYMBOLS } from './layout/fit-text.ts';
import {
  keepTarget,
  leaveFixup,
  pressInFixup,
  startFixup,
  startFixupByWord,
  typeInFixup,
} from './fixup.ts';
import { focus, move, withAnswers } from './focus.ts';
import { findRunnerUp, settleGuesses } from './guess.ts';
import type { Key, KeyName } from './key.ts';
import { pressInList } from './typing/list-keys.ts';
import { paste } from './typing/paste.ts';
import { isJudged, offeredFix } from './problems.ts';
import { measureRoom, pagesDiff } from './layout/room.ts';
import type { Form } from './state.ts';
import { getInput, isListField } from './steps.ts';
import { pressEnter, showErrors, submit } from './submit.ts';
import { pressInText, typeInText } from './typing/text-keys.ts';
import { endsUndoStep, typeInMessage } from './typing/type-text.ts';
import { remember, undo } from './undo.ts';

function startCoAuthor(form: Form): Form {
  const issues = getValue(form.answers, FIELD.issues);
  const moved = { ...focus(form, FIELD.issues), cursor: issues.length };
  return typeInText(moved, issues === '' ? '@' : '\n@');
}

/** Takes the new versions of the files that a hook rewrote, or else applies the fix that is shown. */
function applyFix(form: Form): Form {
  const { snapshot, selection, rewrittenFiles, release } = form;
  if (rewrittenFiles?.length && snapshot?.canPick)
    return {
      ...form,
      rewrittenFiles: [],
      selection: selectRewritten(snapshot, selection, rewrittenFiles),
    };
  // The release tool's repairs come after the verdict, and must be about this very text too.
  const isCurrent = release?.answers !== undefined && sameAnswers(release.answers, form.answers);
  const fix = isJudged(form)
    ? offeredFix(isCurrent ? form : { ...form, release: undefined })
    : undefined;
  return fix ? focus({ ...form, answers: fix.answers }, form.focus) : form;
}

/** Clears the text, or the marks if there is no text. */
function clear(form: Form): Form {
  if (isBlank(form.answers) || form.fixup) return { ...form, selection: AS_STAGED };
  const reset = { ...form, visited: [], attempted: false, guess: undefined };
  return { ...withAnswers(reset, NO_ANSWERS), notice: 'Cleared. Ctrl-Z brings it back.' };
}

function pressInField(form: Form, key: KeyName): Form {
  if (form.focus === FIELD.files) return pressInFiles(form, key);
  if (form.focus === FIELD.fixup) return pressInFixup(form, key);
  if (form.focus === FIELD.commit) return key === 'up' ? move(form, -1) : form;
  return isListField(form.focus) ? pressInList(form, key) : pressInText(form, key);
}

/** PgUp and PgDn scroll the diff, unless the field needs them. */
function turnPage(form: Form, key: 'page-up' | 'page-down'): Form {
  const room = measureRoom(form, PLAIN_SYMBOLS);
  if (!pagesDiff(form, room)) return pressInField(form, key);
  return scrollDiff(form, key === 'page-up' ? -1 : 1, room.diff);
}

function pressKey(form: Form, key: KeyName): Form {
  switch (key) {
    case 'escape':
      if (form.list.hunk !== undefined) return pressInFiles(form, 'left');
      return form.fixup && !form.fixup.isGiven
        ? leaveFixup(form)
        : { ...form, request: { name: key } };
    case 'editor':
      return form.fixup ? form : { ...form, request: { name: key } };
    case 'cancel':
    case 'diff':
    case 'follow-history':
      return { ...form, request: { name: key } };
    case 'actions':
      return { ...form, actions: { query: '', highlight: 0 } };
    case 'commit':
      return submit(form);
    case 'commit-and-continue':
      return form.canContinue ? submit(form, true) : form;
    case 'show-errors':
      return showErrors(form);
    case 'enter':
      return pressEnter(form);
    case 'select':
      return typeText(form, ' ');
    case 'files':
      return focus(keepTarget(form), FIELD.files);
    case 'fixup':
      return startFixup(form);
    case 'co-author':
      return startCoAuthor(form);
    case 'next':
    case 'previous':
      return move(keepTarget(form), key === 'next' ? 1 : -1);
    case 'page-up':
    case 'page-down':
      return turnPage(form, key);
    case 'fix':
      return applyFix(form);
    case 'runner-up': {
      const { field, runnerUp = '' } = findRunnerUp(form) ?? {};
      return field ? { ...form, answers: withFields(form.answers, { [field]: runnerUp }) } : form;
    }
    case 'clear':
      return clear(form);
    case 'next-proposal': {
      const [next, ...rest] = form.proposals;
      return next && !form.fixup
        ? withAnswers({ ...form, proposals: [...rest, next] }, next)
        : form;
    }
    default:
      return pressInField(form, key);
  }
}

/** One character, or in plain text any number of them. */
function typeText(form: Form, text: string): Form {
  if (form.focus === FIELD.commit)
    return { ...form, notice: 'Enter commits. Shift-Tab goes back.' };
  if (form.focus === FIELD.files) return typeInFiles(form, text);
  if (form.focus === FIELD.fixup) return typeInFixup(form, text);
  return startFixupByWord(typeInMessage(form, text));
}

function applyInput(before: Form, key: Key): Form {
  const form = { ...before, notice: undefined };
  if (form.actions && !(key.kind === 'key' && key.name === 'cancel')) {
    // No action starts with punctuation, so text such as `?? operator` was meant for the field.
    const isForField = key.kind === 'text' && form.actions.query === '' && /^\P{L}/u.test(key.text);
    if (!isForField) return { ...form, actions: pressInActions(form, form.actions, key) };
    return applyInput(typeText({ ...form, actions: undefined }, '?'), key);
  }
  if (key.kind === 'key')
    return key.name === 'undo' ? undo(form) : remember(form, pressKey(form, key.name));
  if (key.kind === 'text' && key.text === '?' && getInput(form) === '')
    return pressKey(form, 'actions');
  const length = Object.values(form.answers.fields).reduce(
    (sum, value) => sum + value.length,
    key.text.length,
  );
  if (length > MAX_MESSAGE_BYTES) return { ...form, notice: `Not inserted: ${TOO_LARGE}.` };
  if (key.kind === 'paste' && form.focus === FIELD.files && !/\s/.test(key.text.trim()))
    return typeInFiles(form, key.text.trim());
  if (key.kind === 'paste' && form.fixup) return typeText(form, key.text.trim());
  if (key.kind === 'paste') return remember(form, paste(form, key.text));
  const typed = remember(form, typeText(form, key.text), true);
  return endsUndoStep(typed, key.text) ? { ...typed, typing: false } : typed;
}

/** The form after one key, one paste, or some typed text. */
export function press(form: Form, key: Key): Form {
  const applied = closeEmptyHunks(applyInput(form, key));
  // Other marks give other diffs, in which the old place would mean nothing.
  const pressed =
    applied.selection === form.selection ? applied : { ...applied, diffScroll: undefined };
  return key.kind === 'key' && key.name === 'undo' ? pressed : settleGuesses(form, pressed);
}
