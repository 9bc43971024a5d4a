// In a fixup, a list of the branch's commits stands in place of the message's fields. The chosen
// commit's `fixup!` line is the message, so it is previewed and linted as any other is.
import type { ListedCommit } from '../branch/fixup-targets.ts';
import type { Answers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { memoizeLast } from '../system/memoize.ts';
import { lacksFiles } from './files/list.ts';
import { focus, withAnswers } from './focus.ts';
import { getHighlighted, showList, UNFILTERED } from './list.ts';
import type { ShownList } from './list.ts';
import { findReply } from './questions/question.ts';
import { isIn, withDoc } from './state.ts';
import type { Form } from './state.ts';

/** Whether the form makes a fixup, for a commit from its list or from the command line. */
export const isFixup = ({ doc, setup }: Form): boolean =>
  doc.fixup !== undefined || setup.fixup === 'given';

/** The commits that match the filter. In a fixup, the chosen one is highlighted, or else the likeliest. */
export function showCommits(form: Form): ShownList<ListedCommit> {
  const { fixup } = form.doc;
  const { query, highlight } = isIn(form, 'commits') ? form.doc.panel : UNFILTERED;
  const all: readonly ListedCommit[] | undefined = fixup
    ? findReply(form, 'fixup-targets')?.value.targets
    : findReply(form, 'own-messages')?.value;
  const matches = ({ shortId, header }: ListedCommit): boolean =>
    `${shortId} ${header}`.toLowerCase().includes(query.toLowerCase());
  return showList(all?.filter(matches) ?? [], ({ id }) => id, fixup ? fixup.target : highlight);
}

/** The commit that Ctrl-S would make a fixup for. */
export function findFixupTarget(form: Form): ListedCommit | undefined {
  const { fixup } = form.doc;
  // Before any file is marked, nothing speaks for any commit.
  if (!fixup || (!fixup.target && lacksFiles(form))) return undefined;
  return getHighlighted(showCommits(form));
}

const toAnswers = memoizeLast((header: string): Answers => ({
  fields: { [FIELD.header]: header },
}));

/** The answers that Ctrl-S would commit: those of the fields, or a fixup's one line. */
export function getMessage(form: Form): Answers {
  return form.doc.fixup ? toAnswers(findFixupTarget(form)?.message ?? '') : form.doc.answers;
}

/** Whether the list of commits may be opened. */
export const canStartFixup = (form: Form): boolean =>
  form.setup.fixup !== undefined && !isFixup(form);

/** Puts the list of commits in place of the fields. What they hold is set aside. */
export function startFixup(form: Form): Form {
  if (!canStartFixup(form)) return form;
  return focus(withDoc(form, { fixup: {} }), lacksFiles(form) ? FIELD.files : FIELD.fixup);
}

/** Leaves a fixup or a list of commits. */
export function returnToFields(form: Form): Form {
  return withAnswers(withDoc(form, { fixup: undefined }), form.doc.answers);
}
