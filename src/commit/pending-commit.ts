import type { DraftKey, DraftSaver } from '../drafts/draft-saver.ts';
import type { StoredDraft } from '../drafts/draft-store.ts';
import type { OpenedDrafts } from '../drafts/find-draft.ts';
import type { Change } from '../git/change.ts';
import type { Verdict } from '../lint/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import type { InitialMessage } from './initial-message.ts';

/** A commit whose message is still to be written. The form and `--yes` both start from one. */
export interface PendingCommit {
  readonly initial: InitialMessage;
  readonly draftKey: DraftKey;
  readonly pipeline: CommitPipeline;
  /** Where a draft has brought options back: the commit without them, for a form that is cleared. */
  readonly withoutDraft?: { readonly pipeline: CommitPipeline; readonly change: Change };
  /** The branch's drafts and the one to go on with, where they have been read already. */
  readonly drafts?: OpenedDrafts & { readonly own: StoredDraft | undefined };
  /** What will be committed. Where this is not given, it is what is staged. */
  readonly change?: Change;
}

/** A linted message, and the saver of its draft. Outside a repository there is no draft. */
export interface FinishedMessage {
  readonly answers: Answers;
  readonly verdict: Verdict;
  readonly pipeline: CommitPipeline;
  readonly draftSaver?: DraftSaver;
}
