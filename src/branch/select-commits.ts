import { findDefaultBranches, shortenRef } from '../git/branches.ts';
import type { Repository } from '../git/repository.ts';
import {
  filterCommitIds,
  findCommitId,
  findLastTag,
  isShallowClone,
  shareHistory,
} from '../git/revisions.ts';
import { listCommits } from '../git/log.ts';
import type { LoggedCommit } from '../git/log.ts';
import { Failure } from '../system/failure.ts';
import { formatCommandLine } from '../system/shell.ts';
import { listStartRefs, readRemoteBranches } from './remote-branches.ts';

/** The advice for a shallow clone that lacks a commit. */
export const UNSHALLOW =
  'Run: git fetch --unshallow\nIn CI, set "fetch-depth: 0" (GitHub Actions) or "GIT_DEPTH: 0" (GitLab).';

const NO_COMMIT = /^0{40,}$/;

/** Some commits, as a command line names them. */
export type CommitSelection =
  | {
      readonly kind: 'range';
      readonly from: string | undefined;
      readonly to: string | undefined;
      /** The range starts after the newest tag, as with commitlint's `--from-last-tag`. */
      readonly fromLastTag?: boolean;
    }
  | { readonly kind: 'one'; readonly revision: string }
  | { readonly kind: 'branch' };

/** The commits that a command line selects. */
export interface SelectedCommits {
  /** Oldest first. */
  readonly commits: readonly LoggedCommit[];
  /** The id of the commit that the selection ends at. */
  readonly tip: string;
  /** The ids or refs whose history was left out. */
  readonly bases: readonly string[];
  /** The base's name for people, where the selection has one. */
  readonly baseName?: string;
}

/** A full id comes from CI or from git, so it is not misspelled. */
function adviseOnMissing(revision: string): string {
  if (revision === '') return 'If it comes from a variable, that is empty.';
  if (NO_COMMIT.test(revision)) return 'An id of zeros stands for a branch that does not exist.';
  return /^[\da-f]{40,}$/.test(revision)
    ? 'A forced push may have replaced it. Name another commit, or run: git fetch'
    : 'Check its spelling, or run: git fetch';
}

async function requireCommitId(revision: string): Promise<string> {
  const id = await findCommitId(revision);
  if (id) return id;
  throw new Failure(
    (await isShallowClone())
      ? `there is no commit "${revision}" in this shallow clone.\n${UNSHALLOW}`
      : `there is no commit "${revision}" in this repository.\n${adviseOnMissing(revision)}`,
  );
}

async function requireDefaultBranches(): Promise<readonly string[]> {
  const { bases, remotes } = await findDefaultBranches();
  if (bases.length > 0) return bases;
  const fromRemote = remotes.slice(0, 1).map((remote) => {
    const command = formatCommandLine(['git', 'remote', 'set-head', remote, '--auto']);
    return `\nOr, to use the remote's default branch, run: ${command}`;
  });
  const shallow = (await isShallowClone()) ? `\nThis is also a shallow clone. ${UNSHALLOW}` : '';
  throw new Failure(
    "there is no default branch: no remote's HEAD is known, and there is no main or master.\n" +
      `Name the commit that the branch starts after with --from.${fromRemote.join('')}${shallow}`,
  );
}

/** Lists a range. One that a shallow clone cuts short is an error, since it could hide a commit. */
async function selectRange(
  tip: string,
  bases: readonly string[],
  baseName = bases[0] && shortenRef(bases[0]),
): Promise<SelectedCommits> {
  const commits = await listCommits([tip, '--not', ...bases]);
  if (commits.some(({ parents }) => parents.length === 0)) {
    if (await isShallowClone()) {
      throw new Failure(`this shallow clone lacks the start of the range.\n${UNSHALLOW}`);
    }
    if (bases[0] && !(await shareHistory(bases[0], tip))) {
      throw new Failure(
        `"${baseName}" has no history in common with these commits.\nName another start with --from.`,
      );
    }
  }
  return { commits, tip, bases, baseName };
}

/**
 * A branch's first push has no earlier position, for which CI gives an id of zeros. The new commits
 * are those since the branch was cut, or all of them where it is the default branch or there is none.
 */
async function selectFirstPush(branch: string | undefined, tip: string): Promise<SelectedCommits> {
  const remoteBranches = await readRemoteBranches(branch, tip);
  const isItself = (ref: string): boolean =>
    ref.replace(/^refs\/(?:heads|remotes\/[^/]+)\//, '') === branch;
  const refs = (await listStartRefs(remoteBranches, branch, tip)).filter((ref) => !isItself(ref));
  return selectRange(tip, refs);
}

/** As in commitlint, a history with no tag has no commit after it. */
async function selectAfterLastTag(head: string, tip: string): Promise<SelectedCommits> {
  const tag = await findLastTag(head);
  if (tag !== undefined) return selectRange(tip, [await requireCommitId(`refs/tags/${tag}`)], tag);
  if (await isShallowClone()) throw new Failure(`this shallow clone has no tag.\n${UNSHALLOW}`);
  return { commits: [], tip, bases: [head] };
}

/** Finds the commits of a selection. A range holds those that `commitlint --from --to` lints. */
export async function selectCommits(
  { head, branch }: Repository,
  selection: CommitSelection,
): Promise<SelectedCommits> {
  const requireHead = (): string => {
    if (head) return head;
    throw new Failure('this branch has no commit yet.\nMake one first.');
  };
  if (selection.kind === 'one') {
    const tip =
      selection.revision === 'HEAD' ? requireHead() : await requireCommitId(selection.revision);
    return { commits: await listCommits(['-1', tip]), tip, bases: [] };
  }
  if (selection.kind === 'branch')
    return selectRange(requireHead(), await requireDefaultBranches());
  const { from, to } = selection;
  if (from === to && !selection.fromLastTag && !NO_COMMIT.test(from ?? '')) {
    throw new Failure(
      `--from and --to are both "${from}", so the range is empty.\nFor that one commit, give --from its parent.`,
    );
  }
  const tip = to === undefined ? requireHead() : await requireCommitId(to);
  if (selection.fromLastTag) return selectAfterLastTag(requireHead(), tip);
  if (NO_COMMIT.test(from ?? '')) return selectFirstPush(branch, tip);
  return selectRange(tip, from === undefined ? [] : [await requireCommitId(from)], from);
}

/** The commits since the branch was cut, be that from the default branch or from one such as `develop`. */
export async function selectOwnCommits(repository: Repository): Promise<SelectedCommits> {
  const { branch, head } = repository;
  const remoteBranches = head && (await readRemoteBranches(branch, head));
  const refs = remoteBranches ? await listStartRefs(remoteBranches, branch, head) : [];
  if (!head || refs.length === 0) return selectCommits(repository, { kind: 'branch' });
  return selectRange(head, refs);
}

/** Those of the selected commits that some arguments of `git log` keep, less those of some authors. */
export async function narrowCommits(
  { commits, tip, bases }: SelectedCommits,
  gitLogArguments: readonly string[],
  skippedAuthors: readonly string[],
): Promise<LoggedCommit[]> {
  const range = [tip, ...bases.map((base) => `^${base}`)];
  const kept =
    gitLogArguments.length > 0 ? await filterCommitIds([...range, ...gitLogArguments]) : undefined;
  const isSkipped = (author: string): boolean =>
    skippedAuthors.some((text) => author.toLowerCase().includes(text.toLowerCase()));
  return commits.filter(({ id, author }) => (kept?.has(id) ?? true) && !isSkipped(author));
}
