import type { RewordPlan } from '../../branch/prepare-reword.ts';
import type { Rewrite } from '../../branch/rewrite-branch.ts';
import { listRefsContaining, shortenRef } from '../../git/branches.ts';
import type { RemoteBranch } from '../../git/branches.ts';
import type { Repository } from '../../git/repository.ts';
import { isAncestor } from '../../git/revisions.ts';
import { formatCommandLine } from '../../system/shell.ts';
import { printError } from '../../system/output.ts';

/** Prints the command that replaces the pushed commits, with a warning where it would drop others' work. */
async function advisePush(branch: string, head: string, target: RemoteBranch): Promise<void> {
  const refspec = target.branch === branch ? branch : `${branch}:${target.branch}`;
  const push = formatCommandLine(['git', 'push', '--force-with-lease', target.remote, refspec]);
  if (await isAncestor(target.ref, head)) return printError(`To push: ${push}`);
  printError(
    `${shortenRef(target.ref)} has commits that ${branch} lacks, and a forced push would drop them.`,
  );
  printError(`To push all the same: ${push}`);
}

/** Says how to push the reworded commits, and what still has the old ones. */
export async function adviseAfterReword(
  { branch, head = 'HEAD' }: Repository,
  { remoteBranches }: RewordPlan,
  { rewordings, newIds }: Rewrite,
): Promise<void> {
  const oldest = rewordings.filter(({ commit }) => !commit.parents.some((id) => newIds.has(id)));
  const holders = await listRefsContaining(oldest.map(({ commit }) => commit.id));
  const copy = branch && remoteBranches.ownCopies.find(({ ref }) => holders.includes(ref));
  const others = holders
    .filter((ref) => !copy || ref !== copy.ref)
    .map((ref) => `${ref.startsWith('refs/tags/') ? 'tag ' : ''}${shortenRef(ref)}`);
  if (copy) await advisePush(branch, head, copy);
  if (others.length > 0) printError(`Still on the old commits: ${others.join(', ')}`);
}
