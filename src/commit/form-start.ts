import { createDraftSaver } from '../drafts/draft-saver.ts';
import type { DraftSaver } from '../drafts/draft-saver.ts';
import { restoreAnswers } from '../drafts/draft.ts';
import { findOtherDraft, findOwnDraft, openDrafts } from '../drafts/find-draft.ts';
import type { Answers } from '../message/answers.ts';
import type { Style } from '../message/style.ts';
import { readInitialAnswers } from './initial-message.ts';
import type { PendingCommit } from './pending-commit.ts';
import type { Project } from './project.ts';
import { describeStaleFiles } from './stale-files.ts';

/** What a form shows when it opens. */
export interface FormStart {
  readonly answers: Answers;
  /** True where the answers come from a draft. */
  readonly restored: boolean;
  /** The fields whose values were guessed, and not chosen. */
  readonly guessed?: readonly string[];
  /** What Ctrl-Z brings back. */
  readonly earlier?: Answers;
  /** A line about the draft, which goes away with the first key. */
  readonly notice?: string;
  /** Lines that stay while the form is open. */
  readonly warnings: readonly string[];
}

/** The saver of a pending commit's draft. Call it once for each form. */
export function openDraftSaver(project: Project, pending: PendingCommit): DraftSaver {
  return pending.draftSaver ?? createDraftSaver(project.requireRepository(), pending.draftKey);
}

/** Chooses between the draft and the initial message. The other of the two is one Ctrl-Z away. */
export async function readFormStart(
  project: Project,
  pending: PendingCommit,
  style: Style,
  draftSaver: DraftSaver,
): Promise<FormStart> {
  const { initial, cleanupOptions, draftKey, change, picking } = pending;
  const repository = project.requireRepository();
  const [given, { drafts, notices }] = await Promise.all([
    readInitialAnswers(project.linter, initial, style, cleanupOptions),
    pending.drafts ?? openDrafts(repository),
  ]);
  const own = pending.drafts ? pending.drafts.own : findOwnDraft(drafts, draftKey, repository.head);
  if (!own) {
    const other = findOtherDraft(drafts, repository.head);
    return {
      answers: given,
      restored: false,
      earlier: other && restoreAnswers(other.draft, style),
      notice: other && 'Ctrl-Z brings back an earlier draft.',
      warnings: notices,
    };
  }
  draftSaver.adopt(own);
  const stale = change && (await describeStaleFiles(change, picking?.selectedFiles));
  return {
    answers: restoreAnswers(own.draft, style),
    restored: true,
    guessed: own.draft.guessed,
    earlier: given,
    notice: 'Your draft is back. Ctrl-X clears it.',
    warnings: stale ? [...notices, stale] : notices,
  };
}
