import { differsFromIndex, NO_SELECTION } from '../changes/selection.ts';
import { getValue, isBlank, NO_ANSWERS } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { MAX_MESSAGE_BYTES, TOO_LARGE } from '../text/limits.ts';
import { pressInActions } from './actions.ts';
import { pressInFiles, typeInFiles } from './file-keys.ts';
import { focus, move, withAnswers } from './focus.ts';
import { settleGuesses } from './guess.ts';
import type { Key, KeyName } from './key.ts';
import { pressInList } from './list-keys.ts';
import { paste } from './paste.ts';
import { isJudged, offeredFix } from './problems.ts';
import type { Form } from './state.ts';
import { getInput, isListField } from './steps.ts';
import { pressEnter, showErrors, submit } from './submit.ts';
import { pressInText, typeInText } from './text-keys.ts';
import { endsUndoStep, typeInMessage } from './typing/type-text.ts';
import { remember, undo } from './undo.ts';

function startCoAuthor(form: Form): Form {
  const issues = getValue(form.answers, FIELD.issues);
  const moved = { ...focus(form, FIELD.issues), cursor: issues.length };
  return typeInText(moved, issues === '' ? '@' : '\n@');
}

function pressKey(form: Form, key: KeyName): Form {
  switch (key) {
    case 'cancel':
    case 'escape':
    case 'editor':
    case 'diff':
      return { ...form, request: { name: key } };
    case 'actions':
      return { ...form, actions: { query: '', highlight: 0 } };
    case 'commit':
      return submit(form);
    case 'show-errors':
      return showErrors(form);
    case 'enter':
      return pressEnter(form);
    case 'select':
      return typeText(form, ' ');
    case 'files':
      return focus(form, FIELD.files);
    case 'co-author':
      return startCoAuthor(form);
    case 'next':
    case 'previous':
      return move(form, key === 'next' ? 1 : -1);
    case 'fix': {
      const fix = isJudged(form) ? offeredFix(form) : undefined;
      if (!fix) return form;
      return focus({ ...form, answers: fix.answers }, form.focus);
    }
    case 'clear':
      if (isBlank(form.answers))
        return differsFromIndex(form.selectedFiles)
          ? { ...form, selectedFiles: NO_SELECTION }
          : form;
      return {
        ...withAnswers(
          {
            ...form,
            visited: [],
            attempted: false,
            guess: undefined,
            cleanupOptions: form.ownCleanupOptions ?? form.cleanupOptions,
          },
          NO_ANSWERS,
        ),
        notice: 'Cleared. Ctrl-Z brings it back.',
      };
    case 'next-proposal': {
      const [next, ...rest] = form.proposals;
      return next ? withAnswers({ ...form, proposals: [...rest, next] }, next) : form;
    }
    default:
      if (form.focus === FIELD.files) return pressInFiles(form, key);
      if (form.focus === FIELD.commit) return key === 'up' ? move(form, -1) : form;
      return isListField(form.focus) ? pressInList(form, key) : pressInText(form, key);
  }
}

/** One character, or in plain text any number of them. */
function typeText(form: Form, text: string): Form {
  if (form.focus === FIELD.commit)
    return { ...form, notice: 'Enter commits. Shift-Tab goes back.' };
  if (form.focus === FIELD.files) return typeInFiles(form, text);
  return typeInMessage(form, text);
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
  if (key.kind === 'paste') return remember(form, paste(form, key.text));
  const typed = remember(form, typeText(form, key.text), true);
  return endsUndoStep(typed, key.text) ? { ...typed, typing: false } : typed;
}

/** The form after one key, one paste, or some typed text. */
export function press(form: Form, key: Key): Form {
  const pressed = applyInput(form, key);
  return key.kind === 'key' && key.name === 'undo' ? pressed : settleGuesses(form, pressed);
}
