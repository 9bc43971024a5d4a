import { differsFromIndex, NO_SELECTION } from '../changes/selection.ts';
import { canLeaveToHook, filterErrors } from '../lint/verdict.ts';
import { getValue, isBlank, NO_ANSWERS, sameAnswers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { MAX_MESSAGE_BYTES, TOO_LARGE } from '../text/limits.ts';
import { pressInFiles, typeInFiles } from './file-keys.ts';
import { lacksFiles } from './files.ts';
import { focus, move, withAnswers } from './focus.ts';
import { settleGuesses, withChosen } from './guess.ts';
import { scrollHelp } from './help.ts';
import type { Key, KeyName } from './key.ts';
import { acceptList, pressInList, typeInList } from './list-keys.ts';
import { paste } from './paste.ts';
import { isJudged, offeredFix } from './problems.ts';
import { finishTransition } from './punctuation.ts';
import { redirect } from './redirect.ts';
import { pressSpaceInType } from './sentence.ts';
import type { Form } from './state.ts';
import { isListField, listVisibleFields } from './steps.ts';
import { acceptText, pressInText, typeInText } from './text-keys.ts';
import { remember, undo } from './undo.ts';

/** Whether Ctrl-S was refused on this very text, and a second one would leave the verdict to the hooks. */
export function offersCommitAsIs({
  verdict,
  cleanupOptions,
  answers,
  refusedAnswers,
}: Form): boolean {
  return (
    verdict !== undefined &&
    refusedAnswers !== undefined &&
    sameAnswers(refusedAnswers, answers) &&
    canLeaveToHook(verdict, cleanupOptions)
  );
}

/** Commits, or goes to the first field that has an error. */
function submit(form: Form, commit: boolean): Form {
  if (commit && lacksFiles(form))
    return { ...focus(form, FIELD.files), notice: 'Mark at least one file with Space.' };
  if (!form.verdict || !isJudged(form)) return form;
  const errors = filterErrors(form.verdict.problems);
  if (errors.length === 0) return commit ? { ...form, request: 'commit' } : form;
  if (commit && offersCommitAsIs(form)) return { ...form, request: 'commit' };
  const tried = { ...form, attempted: true, refusedAnswers: form.answers };
  const first = listVisibleFields(tried).find((name) => errors.some(({ field }) => field === name));
  return first === undefined || first === form.focus ? tried : focus(tried, first);
}

/** Whether Enter commits from here: on Commit, or before it where the config skips that step. */
export function entersCommit(form: Form): boolean {
  if (form.focus === FIELD.commit) return true;
  const skipped = form.convention.formOptions.skip?.includes(FIELD.commit) === true;
  return skipped && accept(form).focus === FIELD.commit;
}

function accept(form: Form): Form {
  if (form.focus === FIELD.files) return move(form, 1);
  return isListField(form.focus)
    ? withChosen(acceptList(form), (field) => field === form.focus)
    : acceptText(form);
}

function pressKey(form: Form, key: KeyName): Form {
  switch (key) {
    case 'cancel':
    case 'escape':
    case 'editor':
    case 'diff':
      return { ...form, request: key };
    case 'help':
      return { ...form, help: 0 };
    case 'commit':
    case 'show-errors':
      return submit(form, key === 'commit');
    case 'enter':
      if (form.focus === FIELD.commit) return submit(form, true);
      return entersCommit(form) ? submit(accept(form), true) : accept(form);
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
    case 'next-draft': {
      const [next, ...rest] = form.drafts;
      return next ? withAnswers({ ...form, drafts: [...rest, next] }, next) : form;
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
  if (form.separator) {
    const passed = finishTransition(form, text);
    return passed.retype ? typeText(passed.form, text) : passed.form;
  }
  if (!isListField(form.focus)) return typeInText(form, text);
  const moved = redirect(form, text);
  if (moved) return [...moved.text].reduce(typeText, moved.form);
  return (text === ' ' ? pressSpaceInType(form) : undefined) ?? typeInList(form, text);
}

/** Whether each character of typed text must be looked at on its own. */
export function isPunctuated(form: Form): boolean {
  return (
    Boolean(form.separator) ||
    form.focus === FIELD.files ||
    (form.focus === FIELD.subject && getValue(form.answers, FIELD.subject).length < 2) ||
    isListField(form.focus) ||
    form.focus === FIELD.issues ||
    form.focus === FIELD.breaking
  );
}

function applyInput(before: Form, key: Key): Form {
  const form = { ...before, notice: undefined };
  if (key.kind === 'key') {
    if (form.help !== undefined && key.name !== 'cancel')
      return { ...form, help: scrollHelp(form, key.name) };
    return key.name === 'undo' ? undo(form) : remember(form, pressKey(form, key.name));
  }
  const length = Object.values(form.answers.fields).reduce(
    (sum, value) => sum + value.length,
    key.text.length,
  );
  if (length > MAX_MESSAGE_BYTES) return { ...form, notice: `Not inserted: ${TOO_LARGE}.` };
  const open = { ...form, help: undefined };
  if (key.kind === 'paste' && form.focus === FIELD.files && !/\s/.test(key.text.trim()))
    return typeInFiles(open, key.text.trim());
  if (key.kind === 'paste')
    return remember(open, paste({ ...open, separator: undefined }, key.text));
  const typed = remember(open, typeText(open, key.text), true);
  return key.text.endsWith(' ') ? { ...typed, typing: false } : typed;
}

/** The form after one key, one paste, or some typed text. */
export function press(form: Form, key: Key): Form {
  const pressed = applyInput(form, key);
  return key.kind === 'key' && key.name === 'undo' ? pressed : settleGuesses(form, pressed);
}
