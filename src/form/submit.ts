import { canLeaveToHook, filterErrors } from '../lint/verdict.ts';
import { sameAnswers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { acceptFiles } from './files/keys.ts';
import { lacksFiles } from './files/list.ts';
import { acceptFixup, findFixupTarget } from './fixup.ts';
import { focus } from './focus.ts';
import { withChosen } from './guess.ts';
import { acceptList } from './typing/list-keys.ts';
import { isJudged } from './problems.ts';
import type { Form } from './state.ts';
import { isListField, listVisibleFields } from './steps.ts';
import { acceptText } from './typing/text-keys.ts';

/** Whether Ctrl-S was refused on this very text, and a second one would leave the verdict to the hooks. */
export function offersCommitAsIs(form: Form): boolean {
  const { verdict, cleanupOptions, answers, refusedAnswers } = form;
  return (
    verdict !== undefined &&
    refusedAnswers !== undefined &&
    sameAnswers(refusedAnswers, answers) &&
    canLeaveToHook(verdict, cleanupOptions)
  );
}

/** Goes to the first field that has an error, and shows every problem from then on. */
export function showErrors(form: Form): Form {
  const errors = isJudged(form) ? filterErrors(form.verdict?.problems ?? []) : [];
  if (errors.length === 0) return form;
  const tried = { ...form, attempted: true, refusedAnswers: form.answers };
  const first = listVisibleFields(tried).find((name) => errors.some(({ field }) => field === name));
  if (first === undefined) return tried;
  const moved = first === form.focus ? tried : focus(tried, first);
  const range = errors.find(({ field, range }) => field === first && range)?.range;
  return range && !isListField(first) ? { ...moved, cursor: range[1] } : moved;
}

/** Asks for the commit, or goes to what stands in its way. */
export function submit(form: Form, continues?: boolean): Form {
  if (lacksFiles(form)) {
    const notice = form.snapshot?.canPick
      ? 'Mark at least one file with Space.'
      : 'There is nothing to commit.';
    return { ...focus(form, FIELD.files), notice };
  }
  const { verdict, fixup } = form;
  if (fixup && !fixup.isGiven && !findFixupTarget(form))
    return { ...form, notice: 'There is no commit to fix up. Esc goes back to the fields.' };
  if (!verdict || !isJudged(form)) return form;
  const isAccepted =
    filterErrors(verdict.problems).length === 0 || fixup?.isGiven || offersCommitAsIs(form);
  return isAccepted
    ? { ...form, request: { name: 'commit', ...(continues && { continues }) } }
    : showErrors(form);
}

function acceptField(form: Form): Form {
  if (form.focus === FIELD.files) return acceptFiles(form);
  if (form.focus === FIELD.fixup) return acceptFixup(form);
  return isListField(form.focus)
    ? withChosen(acceptList(form), (field) => field === form.focus)
    : acceptText(form);
}

/** Whether Enter commits from here: on Commit, or before it where the config skips that step. */
export function entersCommit(form: Form): boolean {
  if (form.focus === FIELD.commit) return true;
  const skipped = form.convention.formOptions.skip?.includes(FIELD.commit) === true;
  return skipped && acceptField(form).focus === FIELD.commit;
}

/** Enter takes the focused field's value and goes on. */
export function pressEnter(form: Form): Form {
  if (form.focus === FIELD.commit) return submit(form);
  return entersCommit(form) ? submit(acceptField(form)) : acceptField(form);
}
