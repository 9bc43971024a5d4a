import type { DraftKey, DraftSaver } from '../drafts/draft-saver.ts';
import type { StoredDraft } from '../drafts/draft-store.ts';
import type { OpenedDrafts } from '../drafts/find-draft.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { Key } from '../form/key.ts';
import type { Changes } from '../git/changes.ts';
import type { Verdict } from '../lint/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { GitSettings } from './arguments/git-settings.ts';
import type { RestoredSettings } from './arguments/saved-arguments.ts';
import type { InitialMessage } from './initial-message.ts';

/** A commit whose message is still to be written. The form and `--yes` both start from one. */
export interface PendingCommit {
  readonly initial: InitialMessage;
  readonly draftKey: DraftKey;
  /** Saves the draft, where the caller keeps track of it. Otherwise the form makes its own saver. */
  readonly draftSaver?: DraftSaver;
  /** The branch's drafts and the one to go on with, where they have been read already. */
  readonly drafts?: OpenedDrafts & { readonly own: StoredDraft | undefined };
  readonly cleanupOptions: CleanupOptions;
  /** The options for `git commit`, which under `--retry` include the draft's. A hook has none. */
  readonly settings?: GitSettings;
  /** What `--retry` runs git with, where the draft has options or paths that this run was not given. */
  readonly retry?: RestoredSettings;
  /** Lines that stay on the form while it is open. */
  readonly notices?: readonly string[];
  /** What git knows of this commit. Where this is not given, the commit holds what is staged. */
  readonly changes?: Changes;
  /** The first snapshot. It is complete where nothing is staged, or a draft is restored. */
  readonly snapshot?: Snapshot;
  /** What a draft has brought back, as far as it still fits the repository. */
  readonly selection?: Selection;
  /** Says what of the draft's selection no longer fits. */
  readonly selectionNotice?: string;
  /** True where git commits without any file, as with `--amend`. */
  readonly mayBeEmpty?: boolean;

  /** The initial message was refused, so the form opens on its first error. */
  readonly repairing?: boolean;
  /** What the status line starts with, in place of the branch. Tabs divide its parts. */
  readonly heading?: string;
  /** What Esc does, in a word or two. Without it, Esc does nothing. */
  readonly escape?: string;
  /** The keys that were typed after one form ended. That form adds them, and the next takes them. */
  readonly unusedKeys?: Key[];
  /** `--ai`: a model is asked for a proposal while the form is open. */
  readonly withModel?: boolean;
  /** Whether the form offers "commit and continue". */
  readonly canContinue?: boolean;
  /** One line for each commit that this run has made. After the first, the form opens on Files. */
  readonly madeCommits?: readonly string[];
  /** The files that were marked whole and that a failed hook rewrote. Their new versions are not in the commit yet. */
  readonly rewrittenFiles?: readonly string[];
  /**
   * Set where the form may make a fixup. With `open` it starts on the list of commits. With `given`
   * the initial message is git's own, and only the files are chosen.
   */
  readonly fixup?: 'offered' | 'open' | 'given';
}

/** The linted message that a form ends with, and the files that were selected for it. */
export interface FormResult {
  readonly answers: Answers;
  readonly verdict: Verdict;
  readonly cleanupOptions: CleanupOptions;
  /** The repository as the user saw it. git runs only if it still is so. */
  readonly snapshot?: Snapshot;
  readonly selection?: Selection;
  /** Outside a repository there is no draft. */
  readonly draftSaver?: DraftSaver;
  /** True after "commit and continue". */
  readonly continues?: boolean;
  /** The full id of the commit that a fixup belongs to. The verdict's text is then its `fixup!` line. */
  readonly fixupTarget?: string;
}
