import { writeCommit, writeSignedCommit } from '../git/commit-objects.ts';
import { getCurrentRef, moveRef } from '../git/rewrite.ts';
import { pluralize } from '../text/counted.ts';
import { decodeLeniently } from '../text/encoding.ts';
import { requireUnmoved } from './guards.ts';
import type { RewordContext } from './prepare-reword.ts';
import { startProgress } from './progress.ts';
import { rebuildCommits, toBytes } from './rebuild-commits.ts';
import type { CommitWriter, RebuiltCommits } from './rebuild-commits.ts';

/** Converts the committer's name to a commit's own encoding, where that has its letters. */
function convertCommitter({ committer, repository }: RewordContext, encoding: string): string {
  if (encoding === repository.encoding) return committer;
  try {
    return toBytes(
      decodeLeniently(Buffer.from(committer, 'latin1'), repository.encoding),
      encoding,
    );
  } catch {
    return committer;
  }
}

async function writeNewCommits(
  context: RewordContext,
  messages: ReadonlyMap<string, string>,
): Promise<RebuiltCommits> {
  const { history, repository, signs } = context;
  // Signing may ask for a passphrase, and a progress line would erase the question.
  const progress = signs ? undefined : startProgress('Writing', history.objects.size);
  let written = 0;
  const writer: CommitWriter = {
    formatCommitter: (encoding) => convertCommitter(context, encoding),
    write: (object) => {
      progress?.update(written++);
      return signs ? writeSignedCommit(object, repository.gitFolder) : writeCommit(object);
    },
  };
  return rebuildCommits(history, messages, writer).finally(progress?.stop);
}

/** Writes the new commits, then moves the branch to them. Nothing changes before that last step. */
export async function rewriteBranch(
  context: RewordContext,
  messages: ReadonlyMap<string, string>,
): Promise<RebuiltCommits> {
  const { repository, head } = context;
  const rebuilt = await writeNewCommits(context, messages);
  await requireUnmoved(repository);
  const reason = `cz-ink reword: ${pluralize(messages.size, 'commit')}`;
  await moveRef(getCurrentRef(repository), head, rebuilt.newIds.get(head) ?? head, reason);
  return rebuilt;
}
