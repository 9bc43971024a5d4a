import type { Project } from '../commit/project.ts';
import type { PendingCommit } from '../commit/pending-commit.ts';
import type { DraftSaver } from '../drafts/draft-saver.ts';
import type { FileSelection } from '../changes/selection.ts';
import type { Key } from '../form/key.ts';
import type { Form } from '../form/state.ts';
import type { Change } from '../git/change.ts';
import type { RecentLog } from '../git/history.ts';
import type { Repository } from '../git/repository.ts';
import type { Verdict } from '../lint/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { Device } from '../terminal/device.ts';

/** How one way of committing wants the form to behave. */
export interface FormBehavior {
  /** The initial message was refused, so the form opens on its first error. */
  readonly repairing?: boolean;
  /** What the status line starts with, in place of the branch. Tabs divide its parts. */
  readonly heading?: string;
  /** What Esc does, in a word or two. Without it, Esc does nothing. */
  readonly escape?: string;
  /** The keys that were typed after one form ended. That form adds them, and the next takes them. */
  readonly unusedKeys?: Key[];
  /** `--ai`: a model is asked for a draft while the form is open. */
  readonly withModel?: boolean;
}

/** All that the running form needs from outside. */
export interface FormContext extends PendingCommit, FormBehavior {
  readonly project: Project;
  readonly repository: Repository;
  readonly device: Device;
  readonly change: Change;
  /** The commits that suggestions learn from. */
  readonly log: Promise<RecentLog>;
  readonly draftSaver: DraftSaver;
}

/** How the form ended. */
export type FormResult =
  | {
      readonly kind: 'commit';
      readonly answers: Answers;
      readonly verdict: Verdict;
      readonly cleanupOptions: CleanupOptions;
      readonly selectedFiles: FileSelection;
    }
  | { readonly kind: 'cancel' | 'escape' };

/** What the form would commit now. Clearing it drops the `-a` or paths that its draft brought back. */
export function getCurrentChange(
  { change, withoutDraft }: FormContext,
  { cleanupOptions }: Form,
): Change {
  return withoutDraft && !cleanupOptions.restoredOptions ? withoutDraft.change : change;
}
