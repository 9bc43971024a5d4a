import type { DefaultBranches } from '../git/branches.ts';
import { isSignature, listHeaderValues, readCommitObjects } from '../git/commit-objects.ts';
import type { CommitObject } from '../git/commit-objects.ts';
import { asStored } from '../git/revisions.ts';
import { listCommits } from '../git/log.ts';
import type { LoggedCommit } from '../git/log.ts';
import { decodeMessage } from './message-bytes.ts';
import type { SelectedCommits } from './select-commits.ts';

/** The part of a branch that a rewrite looks at. */
export interface BranchHistory {
  /** Parents come before children. Those before the chosen commits are there for fixups to name. */
  readonly commits: readonly LoggedCommit[];
  /** By id: the chosen commits and all that descend from them, which are those that may change. */
  readonly objects: ReadonlyMap<string, CommitObject>;
}

/** A commit with its message as `decodeMessage` reads it, where that differs from git's reading. */
export function restoreStoredText<Commit extends LoggedCommit>(
  commit: Commit,
  objects: BranchHistory['objects'],
): Commit {
  const object = objects.get(commit.id);
  return { ...commit, message: (object && decodeMessage(object)) ?? commit.message };
}

/** Reads the branch's own commits. Where that leaves a chosen one out, it reads the selection's. */
export async function readBranchHistory(
  head: string,
  selected: SelectedCommits,
  chosen: readonly LoggedCommit[],
  defaults: DefaultBranches,
): Promise<BranchHistory> {
  const listAfter = (bases: readonly string[]): Promise<LoggedCommit[]> =>
    listCommits([head, '--not', ...bases], asStored());
  let commits = defaults.bases.length > 0 ? await listAfter(defaults.bases) : [];
  const ids = new Set(commits.map(({ id }) => id));
  if (!chosen.every(({ id }) => ids.has(id))) {
    const [only, second] = selected.commits;
    commits = await listAfter(only && !second ? [`${only.id}^@`] : selected.bases);
  }
  const changingIds = new Set(chosen.map(({ id }) => id));
  for (const { id, parents } of commits)
    if (parents.some((each) => changingIds.has(each))) changingIds.add(id);
  const objects = await readCommitObjects([...changingIds]);
  return { commits: commits.map((commit) => restoreStoredText(commit, objects)), objects };
}

/** The stored form of a commit that may change. */
export function getObject({ objects }: BranchHistory, id: string): CommitObject {
  const object = objects.get(id);
  if (!object) throw new Error(`The commit ${id} was not read.`);
  return object;
}

const readEmail = (identity = ''): string | undefined => /<(.*)>/.exec(identity)?.[1];

/** Those of some commits that the committer did not write. */
export function listByOthers(
  commits: readonly LoggedCommit[],
  { objects }: BranchHistory,
  committer: string,
): LoggedCommit[] {
  return commits.filter(({ id }) => {
    const object = objects.get(id);
    return object && readEmail(listHeaderValues(object, 'author')[0]) !== readEmail(committer);
  });
}

/** The commits whose signature a rewrite would lose. Your own are not lost if the new commits are signed. */
export function listLostSignatures(
  { commits, objects }: BranchHistory,
  committer: string,
  signs: boolean,
): LoggedCommit[] {
  return commits.filter(({ id }) => {
    const object = objects.get(id);
    if (!object) return false;
    const isSigned = object.headers.some(isSignature);
    if (!signs) return isSigned;
    const isOwn = readEmail(listHeaderValues(object, 'committer')[0]) === readEmail(committer);
    // git cannot sign a merge again and keep the signed tag that it records.
    return (isSigned && !isOwn) || listHeaderValues(object, 'mergetag').length > 0;
  });
}
