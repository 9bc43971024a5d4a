import { describeDifference } from '../changes/difference.ts';
import { stampIndex } from '../changes/saved-selection.ts';
import { carrySelection, listSelected } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import { findFile } from '../changes/snapshot.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { deferSignals } from '../system/signals.ts';
import { EXIT, Failure } from '../text/failure.ts';
import type { Changes } from './changes.ts';
import { readLogIfAny } from './log.ts';
import { readHead } from './repository.ts';
import type { Repository } from './repository.ts';
import { withSelectionIndex } from './selection-index.ts';
import { stageSelection } from './stage-selection.ts';

export interface CommitPlan {
  readonly repository: Repository;
  readonly changes: Changes;
  /** What the user has seen. Without it, the repository is taken as it is now. */
  readonly shown?: Snapshot;
  readonly selection: Selection;
  /** The message, by which the commit is told from one that somebody else makes meanwhile. */
  readonly text: string;
}

export interface CommitOutcome {
  /** git's exit status. */
  readonly status: number;
  /** The id of the commit that was made. There can be one although git failed afterwards. */
  readonly commit?: string;
  /** That commit's message, after the hooks have had their chance to change it. */
  readonly stored?: string;
  /** Where no commit was made: those of its files that changed on disk while git and its hooks ran. */
  readonly rewritten: readonly string[];
}

type RunGit = (env?: NodeJS.ProcessEnv) => Promise<number>;

/** One run of git, and the repository just before it. */
interface Attempt extends Omit<CommitOutcome, 'rewritten'> {
  readonly before: Snapshot;
}

const MOST_NEW_COMMITS = 20;

/** Reads the repository again, but looks for untracked files only where some are selected. */
function readAgain({ changes, shown, selection }: CommitPlan): Promise<Snapshot> {
  const takesUntracked = shown
    ? listSelected(shown, selection).some(({ status }) => status === '?')
    : selection.size > 0;
  return changes.readSnapshot({ trackedOnly: !takesUntracked });
}

function requireSame({ shown, selection }: CommitPlan, now: Snapshot): void {
  const difference = shown && describeDifference(shown, now, selection);
  if (difference)
    throw new Failure(`the repository has just changed, so nothing was committed.\n${difference}`);
}

/** The commit that git has made of the message, if it has made one. */
async function findCommit(
  { head: oldHead, isAmend }: Snapshot,
  text: string,
  status: number,
): Promise<{ id?: string; message?: string } | undefined> {
  const range = [`--max-count=${MOST_NEW_COMMITS}`, 'HEAD', ...(oldHead ? [`^${oldHead}`] : [])];
  const commits = await readLogIfAny(['id', 'message'], range);
  const newest = commits[0] ?? { id: (await readHead()).head };
  // Within one second, an amended commit can be the very same as the old one.
  if (newest.id === oldHead) return status === 0 && isAmend ? newest : undefined;
  // A hook may add to the header, as with a ticket's number.
  const words = text.split('\n', 1)[0]?.match(/[\p{L}\p{N}]+/gu) ?? [];
  const own = commits.findLast(({ message }) => words.every((word) => message.includes(word)));
  // Status 1 comes from a hook or a check before the commit, never after it.
  return status === 0 ? (own ?? newest) : status === 1 ? undefined : own;
}

async function listRewritten(plan: CommitPlan, before: Snapshot): Promise<string[]> {
  const after = await readAgain(plan).catch(() => before);
  return listSelected(before, plan.selection)
    .filter(({ path, onDisk, inHead }) => {
      const now = findFile(after, path);
      return (now ? now.onDisk : inHead) !== onDisk;
    })
    .map(({ path }) => path);
}

async function waitForGit(
  { text }: CommitPlan,
  before: Snapshot,
  running: Promise<number>,
): Promise<Attempt> {
  const status = await running;
  const found = await findCommit(before, text, status);
  return { before, status, commit: found?.id, stored: found?.message?.replace(/\n$/, '') };
}

async function commitAsStaged(plan: CommitPlan, run: RunGit): Promise<Attempt> {
  const now = await readAgain(plan);
  requireSame(plan, now);
  return waitForGit(plan, now, run());
}

/** Commits from an index of its own, so that what is left out never leaves the user's. */
async function commitFromOwnIndex(plan: CommitPlan, run: RunGit): Promise<Attempt> {
  const { repository } = plan;
  const snapshot = plan.shown ?? (await readAgain(plan));
  const { selection } = carrySelection(snapshot, plan.selection);
  return withSelectionIndex(repository, snapshot, selection, async (index) => {
    // If nothing has changed by now, the index that was built holds what was shown.
    const now = await readAgain(plan);
    requireSame({ ...plan, shown: snapshot }, now);
    if (stampIndex(now) !== stampIndex(snapshot))
      return commitFromOwnIndex({ ...plan, shown: now, selection }, run);
    const staged = await stageSelection(repository, now, selection, index);
    let attempt: Attempt | undefined;
    try {
      return (attempt = await waitForGit(plan, now, run(index.options.env)));
    } finally {
      await (attempt?.commit ? staged.followCommit() : staged.undo());
    }
  });
}

/**
 * Has `run` commit a selection, unless that is no longer what was shown. Where no commit is made,
 * the index is put back. A signal ends the program only after that.
 */
export function commitSelection(plan: CommitPlan, run: RunGit): Promise<CommitOutcome> {
  return deferSignals(async (wasInterrupted) => {
    const runUnlessInterrupted: RunGit = async (env) =>
      wasInterrupted() ? EXIT.cancelled : run(env);
    const tryCommit = plan.selection.size > 0 ? commitFromOwnIndex : commitAsStaged;
    const { before, ...outcome } = await tryCommit(plan, runUnlessInterrupted);
    return { ...outcome, rewritten: outcome.commit ? [] : await listRewritten(plan, before) };
  });
}
