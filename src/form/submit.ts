import { canLeaveToHook, filterErrors } from '../commitlint/verdict/verdict.ts';
import { areSameAnswers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { listVisibleFields } from './fields.ts';
import { lacksFiles } from './files/list.ts';
import { findFixupTarget, getMessage } from './fixup.ts';
import { focus } from './focus.ts';
import type { Key } from './key.ts';
import { getHandlers } from './panels/handlers.ts';
import { findCurrentVerdict } from './problems.ts';
import { getFocus, isIn, withPanel, withProgress, withView } from './state.ts';
import type { CommitWay, Form } from './state.ts';

export const isCommitKey = (key: Key): boolean =>
  key.kind === 'key' && ['commit', 'commit-and-continue', 'skip-hooks'].includes(key.name);

/** Whether Ctrl-S was refused on this very text, and a second one would leave the verdict to the hooks. */
export function offersCommitAsIs(form: Form): boolean {
  const { refused } = form.progress;
  const verdict = findCurrentVerdict(form);
  return (
    verdict !== undefined &&
    refused !== undefined &&
    areSameAnswers(refused, getMessage(form)) &&
    canLeaveToHook(verdict, form.setup.hookMayComplete)
  );
}

/** Goes to the first field that has an error, and shows every problem from then on. */
export function showErrors(form: Form): Form {
  const errors = filterErrors(findCurrentVerdict(form)?.problems ?? []);
  if (errors.length === 0) return form;
  const tried = withProgress(form, { refused: getMessage(form) });
  const first = listVisibleFields(tried).find((name) => errors.some(({ field }) => field === name));
  if (first === undefined) return tried;
  const moved = first === getFocus(form) ? tried : focus(tried, first);
  const range = errors.find(({ field, range }) => field === first && range)?.range;
  return range && isIn(moved, 'text')
    ? withPanel(moved, { cursor: range[1], typedHeader: undefined })
    : moved;
}

/** Asks for the commit, or goes to what stands in its way. */
export function submit(form: Form, way: CommitWay = {}): Form {
  if (lacksFiles(form)) {
    const notice = form.known.snapshot.canPick
      ? 'Mark at least one file with Space.'
      : 'There is nothing to commit.';
    return withView(focus(form, FIELD.files), { notice });
  }
  const verdict = findCurrentVerdict(form);
  if (!verdict) return form;
  if (form.doc.fixup && !findFixupTarget(form))
    return withView(form, { notice: 'There is no commit to fix up. Esc goes back to the fields.' });
  const isAccepted =
    filterErrors(verdict.problems).length === 0 ||
    form.setup.fixup === 'given' ||
    (offersCommitAsIs(form) && !way.skipsHooks);
  return isAccepted ? { ...form, request: { kind: 'commit', verdict, ...way } } : showErrors(form);
}

/** Whether Enter commits from here: on Commit, or before it where the config skips that step. */
export function entersCommit(form: Form): boolean {
  const isSkipped = form.known.convention.formOptions.skip?.includes(FIELD.commit) === true;
  return isIn(isSkipped ? getHandlers(form).accept(form) : form, 'confirm');
}

/** Enter takes the focused field's value and goes on. */
export function pressEnter(form: Form): Form {
  const accepted = getHandlers(form).accept(form);
  return entersCommit(form) ? submit(accepted) : accepted;
}
