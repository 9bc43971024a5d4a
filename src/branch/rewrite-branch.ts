import { listBranches } from '../git/branches.ts';
import { writeCommit, writeSignedCommit } from '../git/commit-objects.ts';
import type { Repository } from '../git/repository.ts';
import { getCurrentRef, moveRefs, updatesRefs } from '../git/rewrite.ts';
import type { RefMove } from '../git/rewrite.ts';
import { pluralize } from '../text/pluralize.ts';
import { decodeText } from '../system/encoding.ts';
import type { OnProgress } from './check-commits.ts';
import { requireUnmoved } from './guards.ts';
import { toBytes } from './message-bytes.ts';
import type { RewordPlan } from './prepare-reword.ts';
import { rebuildCommits } from './rebuild-commits.ts';
import type { RebuiltCommits } from './rebuild-commits.ts';

/** The new commits, and the branches that are now on them. */
export interface Rewrite extends RebuiltCommits {
  /** The current branch comes first. */
  readonly moves: readonly RefMove[];
}

/** Converts the committer's name to a commit's own encoding, where that has its letters. */
function convertCommitter(committer: string, from: string, to: string): string {
  if (from === to) return committer;
  try {
    return toBytes(decodeText(Buffer.from(committer, 'latin1'), from).text, to);
  } catch {
    return committer;
  }
}

/** Under `rebase.updateRefs`, git also moves each branch on a rewritten commit, unless a worktree is on it. */
async function listMoves(
  repository: Repository,
  newIds: ReadonlyMap<string, string>,
): Promise<RefMove[]> {
  const current = { ref: getCurrentRef(repository), id: repository.head ?? '' };
  const stacked = (await updatesRefs()) ? await listBranches() : [];
  return [current, ...stacked.filter(({ isCheckedOut }) => !isCheckedOut)].flatMap(
    ({ ref, id }) => {
      const to = newIds.get(id);
      return to === undefined ? [] : { ref, from: id, to };
    },
  );
}

/** Writes the new commits, then moves the branch to them. Nothing changes before that last step. */
export async function rewriteBranch(
  repository: Repository,
  { history, committer, signs }: RewordPlan,
  messages: ReadonlyMap<string, string>,
  onProgress?: OnProgress,
): Promise<Rewrite> {
  let written = 0;
  const rebuilt = await rebuildCommits(history, messages, {
    formatCommitter: (encoding) => convertCommitter(committer, repository.encoding, encoding),
    write: (object) => {
      // Signing may ask for a passphrase, and a progress line would erase the question.
      if (signs) return writeSignedCommit(object, repository.gitFolder);
      onProgress?.(written++, history.objects.size);
      return writeCommit(object);
    },
  });
  const moves = await listMoves(repository, rebuilt.newIds);
  await requireUnmoved(repository);
  await moveRefs(moves, `cz-ink reword: ${pluralize(messages.size, 'commit')}`);
  return { ...rebuilt, moves };
}
