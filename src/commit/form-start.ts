import { createDraftSaver } from '../drafts/draft-saver.ts';
import type { DraftSaver } from '../drafts/draft-saver.ts';
import { readEditorText } from '../drafts/draft-store.ts';
import { restoreAnswers } from '../drafts/draft.ts';
import { findOtherDraft, findOwnDraft, openDrafts } from '../drafts/find-draft.ts';
import { isBlank } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { readMessage } from '../message/read.ts';
import type { Style } from '../message/style.ts';
import { readInitialAnswers } from './initial-message.ts';
import { toSavedArguments } from './arguments/saved-arguments.ts';
import type { PendingCommit } from './pending-commit.ts';
import type { Project } from './project.ts';
import {
  describeStaleFiles,
  formatRestoredFiles,
  repeatRestagingAdvice,
} from './selection-notices.ts';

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
  const { draftSaver, draftKey, initial } = pending;
  const givenText = initial.typed ? undefined : initial.text;
  return draftSaver ?? createDraftSaver(project.requireRepository(), draftKey, givenText);
}

/** Reads the drafts that are stored before a form opens. Later, the form's own would be among them. */
export async function readEarlierDrafts(
  project: Project,
  { drafts: known, draftKey }: PendingCommit,
): Promise<NonNullable<PendingCommit['drafts']>> {
  if (known) return known;
  const repository = project.requireRepository();
  const opened = await openDrafts(repository);
  return { ...opened, own: findOwnDraft(opened.drafts, draftKey, repository.head) };
}

/** Chooses between the draft and the initial message. The other of the two is one Ctrl-Z away. */
export async function readFormStart(
  project: Project,
  pending: PendingCommit,
  style: Style,
  draftSaver: DraftSaver,
): Promise<FormStart> {
  const { initial, cleanupOptions, selectionNotice, rewrittenFiles, retry } = pending;
  const repository = project.requireRepository();
  const [given, { drafts, notices, own }] = await Promise.all([
    readInitialAnswers(project.linter, initial, style, cleanupOptions),
    readEarlierDrafts(project, pending),
  ]);
  const warnings = [...notices, ...(pending.notices ?? [])];
  const other = own ? undefined : findOtherDraft(drafts, repository.head);
  const found = own ?? other;
  const editorText = found && readEditorText(found, repository);
  const fromEditor = editorText === undefined ? undefined : readMessage(editorText, style);
  if (!own) {
    return {
      answers: given,
      restored: false,
      earlier: fromEditor ?? (other && restoreAnswers(other.draft, style)),
      notice: other && 'Ctrl-Z brings back an earlier draft.',
      warnings,
    };
  }
  draftSaver.adopt(own, retry && toSavedArguments(retry.settings, repository));
  const stale = describeStaleFiles(pending, rewrittenFiles);
  const marked = formatRestoredFiles(pending);
  const isBack = !isBlank(own.draft.answers);
  const notice = [
    isBack && 'Your draft is back. Ctrl-X clears it.',
    marked && `Marked as before: ${marked}.`,
    fromEditor && 'Ctrl-Z brings back the text that you saved in the editor.',
  ];
  return {
    answers: isBack ? restoreAnswers(own.draft, style) : given,
    restored: true,
    guessed: own.draft.guessed,
    earlier: fromEditor ?? given,
    notice: notice.filter(Boolean).join(' '),
    warnings: [...warnings, selectionNotice, stale, ...repeatRestagingAdvice(pending)].filter(
      (each) => each !== undefined,
    ),
  };
}
