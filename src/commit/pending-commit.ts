import type { DraftKey, DraftSaver } from '../drafts/draft-saver.ts';
import type { StoredDraft } from '../drafts/draft-store.ts';
import type { OpenedDrafts } from '../drafts/find-draft.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import type { FileSelection } from '../changes/selection.ts';
import type { Change } from '../git/change.ts';
import type { Verdict } from '../lint/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { InitialMessage } from './initial-message.ts';

/** How a commit's files may be chosen. */
export interface FilePicking {
  /** The marks that a draft has brought back. */
  readonly selectedFiles: FileSelection;
  /** The changed files, where they had to be listed to know whether there is anything to commit. */
  readonly files?: readonly ChangedFile[];
  /** True where git commits without any file, as with `--amend`. */
  readonly mayBeEmpty: boolean;
}

/** A commit whose message is still to be written. The form and `--yes` both start from one. */
export interface PendingCommit {
  readonly initial: InitialMessage;
  readonly draftKey: DraftKey;
  /** Saves the draft, where the caller keeps track of it. Otherwise the form makes its own saver. */
  readonly draftSaver?: DraftSaver;
  readonly cleanupOptions: CleanupOptions;
  /** Where a draft has brought options back: the commit without them, for a form that is cleared. */
  readonly withoutDraft?: { readonly cleanupOptions: CleanupOptions; readonly change: Change };
  /** The branch's drafts and the one to go on with, where they have been read already. */
  readonly drafts?: OpenedDrafts & { readonly own: StoredDraft | undefined };
  /** Set where the user may choose the files. Elsewhere the Files row only shows them. */
  readonly picking?: FilePicking;
  /** What will be committed. Where this is not given, it is what is staged. */
  readonly change?: Change;
}

/** A linted message, and the saver of its draft. Outside a repository there is no draft. */
export interface FinishedMessage {
  readonly answers: Answers;
  readonly verdict: Verdict;
  readonly cleanupOptions: CleanupOptions;
  readonly selectedFiles?: FileSelection;
  readonly draftSaver?: DraftSaver;
}
