import { join } from 'node:path';
import { shortenRef } from '../git/branches.ts';
import { listHeaderValues } from '../git/commit-objects.ts';
import { readOperation } from '../git/operations.ts';
import { findRepository } from '../git/repository.ts';
import type { Repository } from '../git/repository.ts';
import { isShallowClone, listCommitIds } from '../git/revisions.ts';
import type { LoggedCommit } from '../git/log.ts';
import { readText } from '../system/files.ts';
import { Failure, isFailure } from '../system/failure.ts';
import type { BranchHistory } from './branch-history.ts';
import { UNSHALLOW } from './select-commits.ts';

/** Fails during a rebase, a merge, a bisect and their like, which remember the commits' ids. */
export async function requireNoOperation(repository: Repository): Promise<void> {
  // A cherry-pick or revert of several commits may also be waiting between two of them.
  const steps = readText(join(repository.gitFolder, 'sequencer/todo'));
  const sequence = steps?.startsWith('revert') ? 'revert' : 'cherry-pick';
  const command = (await readOperation(repository)) ?? (steps === undefined ? undefined : sequence);
  if (command === undefined) return;
  const end = command === 'bisect' ? 'reset' : '--abort';
  throw new Failure(
    `a git ${command} is in progress, so no commit can be reworded.\n` +
      `Finish it first, or run: git ${command} ${end}`,
  );
}

/** Fails for a commit that a remote's default branch has, or that HEAD lacks. */
export async function requireRewordable(
  { head = 'HEAD', branch }: Repository,
  tip: string,
  commits: readonly LoggedCommit[],
  published: readonly string[],
): Promise<void> {
  const idsOutsideHead = await listCommitIds(tip, [head]);
  for (const ref of published) {
    const unpublishedIds = await listCommitIds(tip, [ref]);
    const shared = commits.find(({ id }) => !unpublishedIds.has(id));
    if (!shared) continue;
    throw new Failure(
      `${shared.shortId} is on ${shortenRef(ref)}, the remote's default branch.\n` +
        'Others build on it, so it cannot be reworded. Choose commits that are only on your branch.',
    );
  }
  const outsideCommit = commits.find(({ id }) => idsOutsideHead.has(id));
  if (!outsideCommit) return;
  throw new Failure(
    `${outsideCommit.shortId} is not an ancestor of HEAD${branch ? ` (${branch})` : ''}.\n` +
      `Switch to a branch that has it. To list those, run: git branch --contains ${outsideCommit.shortId}`,
  );
}

/** Fails at the edge of a shallow clone. A new commit there would name a parent that git cannot read. */
export async function requireParents({ commits, objects }: BranchHistory): Promise<void> {
  const edge = commits.find(({ id, parents }) => {
    const object = objects.get(id);
    return object && parents.length < listHeaderValues(object, 'parent').length;
  });
  if (!edge || !(await isShallowClone())) return;
  throw new Failure(
    `this shallow clone lacks the parent of ${edge.shortId}, so that commit cannot be reworded.\n${UNSHALLOW}`,
  );
}

/** Fails unless the worktree stands as it did when the run began. */
export async function requireUnmoved(before: Repository): Promise<void> {
  const now = await findRepository();
  if (isFailure(now)) throw now;
  await requireNoOperation(now);
  if (now.head === before.head && now.branch === before.branch) return;
  const moved = now.branch === before.branch ? (now.branch ?? 'HEAD') : 'HEAD';
  throw new Failure(`${moved} has moved since reword began, so nothing was changed.`);
}
