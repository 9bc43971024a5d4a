import type { UnstagedFile } from '../changes/unstaged-file.ts';
import { describeDifference } from '../changes/difference.ts';
import { stampIndex } from '../changes/saved-selection.ts';
import { carrySelection, listSelected } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { deferSignals } from '../system/signals.ts';
import { EXIT, Failure } from '../system/failure.ts';
import type { Changes } from './changes.ts';
import { describeAttempt, findCommit, listAddedByHook, listRewritten } from './commit-outcome.ts';
import type { CommitOutcome } from './commit-outcome.ts';
import { readIndex } from './index-entries.ts';
import type { Entries } from './index-entries.ts';
import { findContinueCommand } from './operations.ts';
import type { Repository } from './repository.ts';
import { withSelectionIndex } from './selection-index.ts';
import { stageSelection, waitForIndexLock } from './stage-selection.ts';

export interface CommitPlan {
  readonly repository: Repository;
  readonly changes: Changes;
  /** What the selection was made on. Without it, what is staged now is committed. */
  readonly shown?: Snapshot;
  readonly selection: Selection;
  /** The message, by which the commit is told from one that somebody else makes meanwhile. */
  readonly text: string;
  /** What came of an earlier try of this run. What that has unstaged is still owed to the user. */
  readonly earlier?: CommitOutcome;
  /** Called once git's index holds the selection, and before git runs. */
  readonly onStaged?: (unstaged: readonly UnstagedFile[]) => void;
}

/** A selection that is known to give the commit that was shown. */
interface CheckedSelection {
  /** The repository just before git runs. */
  readonly snapshot: Snapshot;
  readonly selection: Selection;
  /** The entries that the index must have. Undefined where the selection is just what is staged. */
  readonly entries?: Entries;
}

/** Reads the repository again, and fails if the commit would no longer be the one that was shown. */
async function requireUnchanged({ changes, shown, selection }: CommitPlan): Promise<Snapshot> {
  const takesUntracked =
    shown && listSelected(shown, selection).some(({ status }) => status === '?');
  const now = await changes.readSnapshot({ trackedOnly: !takesUntracked });
  const difference = shown && describeDifference(shown, now, selection);
  if (!difference) return now;
  throw new Failure(`the repository has just changed, so nothing was committed.\n${difference}`);
}

/** Stores the marked files in git, and then checks that they were still the ones that were shown. */
async function checkSelection(plan: CommitPlan): Promise<CheckedSelection> {
  const { repository, shown, selection } = plan;
  if (!shown || selection.size === 0) return { snapshot: await requireUnchanged(plan), selection };
  const { entries } = await withSelectionIndex(repository, shown, selection, readIndex);
  // The git that holds the lock may stage something, so the check comes after the wait.
  await waitForIndexLock(repository);
  const snapshot = await requireUnchanged(plan);
  if (stampIndex(snapshot) === stampIndex(shown)) return { snapshot, selection, entries };
  // A file that is left out was staged anew. The commit is the same, but the entries must be built again.
  const carried = carrySelection(snapshot, selection).selection;
  return checkSelection({ ...plan, shown: snapshot, selection: carried });
}

/** A shell gives a status above this to a program that a signal has ended. */
const MAX_OWN_STATUS = 128;

/**
 * Stages a selection in git's own index, and has `runGit` commit it. It fails, and changes nothing, if
 * that is no longer what was shown. Where no commit is made, the selection stays staged, as after
 * `git add`. A signal ends the program only once the outcome is known.
 */
export function commitSelection(
  plan: CommitPlan,
  runGit: () => Promise<number>,
): Promise<CommitOutcome> {
  const { repository, changes, text, earlier, onStaged } = plan;
  return deferSignals(async (wasInterrupted) => {
    const { snapshot, selection, entries } = await checkSelection(plan);
    if (wasInterrupted()) return { status: EXIT.cancelled };
    const staged = entries && (await stageSelection(repository, snapshot, selection, entries));
    const unstaged = [...(earlier?.unstaged ?? []), ...(staged?.unstaged ?? [])];
    const restageLeftOut = async (): Promise<UnstagedFile[]> => [
      ...((await staged?.restageLeftOut()) ?? []),
      ...((await earlier?.restageLeftOut?.()) ?? []),
    ];
    onStaged?.(unstaged);
    const inIndex = staged ? await changes.readSnapshot({ stagedOnly: true }) : snapshot;
    const status = wasInterrupted() ? EXIT.cancelled : await runGit();

    const { id: commit, message } = (await findCommit(snapshot, text, status)) ?? {};
    if (commit) {
      const adding = listAddedByHook(repository, snapshot, selection, commit);
      const addedByHook = await adding.catch(() => []);
      const stillUnstaged = await restageLeftOut();
      const continueCommand = findContinueCommand(repository);
      const stored = message?.replace(/\n$/, '');
      return { status, commit, stored, addedByHook, unstaged: stillUnstaged, continueCommand };
    }
    // A hook outlives a git that was interrupted, and may still be putting the user's files back.
    if (status > MAX_OWN_STATUS) return { status, unstaged };
    const after = await changes.readSnapshot({ trackedOnly: true }).catch(() => snapshot);
    const attempt = describeAttempt(snapshot, selection, inIndex);
    return {
      status,
      unstaged,
      attempt,
      restageLeftOut,
      ...listRewritten(snapshot, selection, after),
    };
  });
}
