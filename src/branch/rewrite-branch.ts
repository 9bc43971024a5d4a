import { listBranches } from '../git/branches.ts';
import type { Repository } from '../git/repository.ts';
import { moveRefs } from '../git/rewrite.ts';
import type { RefMove } from '../git/rewrite.ts';
import { pluralize } from '../text/pluralize.ts';
import { isSettingOn } from '../git/config.ts';
import type { OnProgress } from './check-commits.ts';
import { requireUnmoved } from './guards.ts';
import type { RewordPlan } from './prepare-reword.ts';
import { rebuildCommits } from './rebuild-commits.ts';
import type { RebuiltCommits } from './rebuild-commits.ts';

/** The new commits, and the branches that are now on them. */
export interface Rewrite extends RebuiltCommits {
  /** The current branch comes first. */
  readonly moves: readonly RefMove[];
}

/** Writes the new commits, then moves the branch to them. Nothing changes before that last step. */
export async function rewriteBranch(
  repository: Repository,
  plan: RewordPlan,
  messages: ReadonlyMap<string, string>,
  onProgress?: OnProgress,
): Promise<Rewrite> {
  const { branch, head = '' } = repository;
  const rebuilt = await rebuildCommits(repository, plan, messages, onProgress);
  const current = { ref: branch === undefined ? 'HEAD' : `refs/heads/${branch}`, id: head };
  // With this setting, git also moves each branch on a rewritten commit, unless a worktree is on it.
  const branches = (await isSettingOn('rebase.updateRefs')) ? await listBranches() : [];
  const moves = [current, ...branches.filter((each) => !each.isCheckedOut)].flatMap(
    ({ ref, id }) => {
      const to = rebuilt.newIds.get(id);
      return to === undefined ? [] : { ref, from: id, to };
    },
  );
  await requireUnmoved(repository);
  await moveRefs(moves, `cz-ink reword: ${pluralize(messages.size, 'commit')}`);
  return { ...rebuilt, moves };
}
