import {
  findDefaultBranches,
  listBranches,
  listRefsContaining,
  readTracking,
} from '../git/branches.ts';
import type { DefaultBranches, RemoteBranch, Tracking } from '../git/branches.ts';
import { readLogIfAny } from '../git/log.ts';
import type { LoggedCommit } from '../git/log.ts';
import { listCommitIds } from '../git/revisions.ts';

/** The usual names of the branches that a whole team works into. */
const TEAM_BRANCH = /^(?:main|master|trunk|dev|develop|development|next|staging|production)$/;
const RELEASE_BRANCH = /^releases?(?:[/-]|$)/;
/** CI jobs and some clients fetch a copy of each pull request's branch. */
const PULL_REQUEST = /\/(?:pr|pull|merge-requests)\/\d+(?:\/(?:head|merge))?$/;
const PUSHED = 'update by push';

/** The remote branches, as one local branch sees them. */
export interface RemoteBranches {
  readonly defaults: DefaultBranches;
  /** The places that the branch itself was pushed to, the likeliest first. */
  readonly ownCopies: readonly RemoteBranch[];
  /** The refs of all other remote branches. The default branches come first, then `bases`. */
  readonly others: readonly string[];
  /** Those of `others` that work is merged into: a team's or a release branch, or the one that is tracked. */
  readonly bases: readonly string[];
}

/** Some commits that other remote branches have too. */
export interface SharedCommits<Commit = LoggedCommit> {
  readonly commits: readonly Commit[];
  /** A few remote branches that have them all, between them. */
  readonly refs: readonly string[];
}

const readReflog = (ref: string): Promise<{ id: string; reflogEntry: string }[]> =>
  readLogIfAny(['id', 'reflogEntry'], ['--walk-reflogs', ref]);

/** Whether a push of this branch's own work created a remote branch, as `git push origin a:b` does. */
async function wasCreatedBy(branch: string, { ref }: RemoteBranch): Promise<boolean> {
  const [pushes, moves] = await Promise.all([readReflog(ref), readReflog(`refs/heads/${branch}`)]);
  const first = pushes.at(-1);
  const arrival = moves.findLast(({ id }) => id === first?.id)?.reflogEntry ?? '';
  const isOwnWork = /^(?:commit|cherry-pick|revert|rebase|cz-ink)\b/.test(arrival);
  return first?.reflogEntry === PUSHED && isOwnWork;
}

/** A copy has the branch's name, or was made by pushing it. To track a branch does not make it one. */
async function findOwnCopies(
  branch: string,
  all: readonly RemoteBranch[],
  { pushRemote, upstreamRef }: Tracking,
  firstRemote: string | undefined,
): Promise<RemoteBranch[]> {
  const copies: RemoteBranch[] = [];
  for (const each of all) {
    if (TEAM_BRANCH.test(each.branch)) continue;
    const isTracked = each.ref === upstreamRef;
    if (each.branch === branch) {
      // On a further remote, such as a colleague's fork, the same name may be a coincidence.
      const isUsual = isTracked || [pushRemote, firstRemote].includes(each.remote);
      if (isUsual || (await readReflog(each.ref)).some(({ reflogEntry }) => reflogEntry === PUSHED))
        copies.push(each);
    } else if (isTracked && !RELEASE_BRANCH.test(each.branch)) {
      if (await wasCreatedBy(branch, each)) copies.push(each);
    }
  }
  const rank = (copy: RemoteBranch): number =>
    Number(copy.remote !== pushRemote) + 2 * Number(copy.branch !== branch);
  return copies.sort((a, b) => rank(a) - rank(b));
}

/** Tells a branch's own copies from the other remote branches. With no branch, the copies are those at `tip`. */
export async function readRemoteBranches(
  branch: string | undefined,
  tip: string,
): Promise<RemoteBranches> {
  const [defaults, branches, tracking] = await Promise.all([
    findDefaultBranches(),
    listBranches('refs/remotes'),
    branch === undefined ? undefined : readTracking(branch),
  ]);
  const all = defaults.remotes.flatMap((remote) => {
    const start = `refs/remotes/${remote}/`;
    return branches
      .filter(({ ref }) => ref.startsWith(start))
      .filter(({ ref }) => !PULL_REQUEST.test(ref) && !defaults.published.includes(ref))
      .map(({ ref, id }) => ({ ref, id, remote, branch: ref.slice(start.length) }));
  });
  const ownCopies =
    branch === undefined || !tracking
      ? all.filter((each) => each.id === tip && !TEAM_BRANCH.test(each.branch))
      : await findOwnCopies(branch, all, tracking, defaults.remotes[0]);
  const otherBranches = all.filter(({ ref }) => !ownCopies.some((copy) => copy.ref === ref));
  const isBase = ({ ref, branch: name }: RemoteBranch): boolean =>
    ref === tracking?.upstreamRef || TEAM_BRANCH.test(name) || RELEASE_BRANCH.test(name);
  const bases = [...defaults.published, ...otherBranches.filter(isBase).map(({ ref }) => ref)];
  const others = [...new Set([...bases, ...otherBranches.map(({ ref }) => ref)])];
  return { defaults, ownCopies, others, bases };
}

/** Picks out those of some commits, all in the history of `tip`, that any of these remote branches has. */
export async function findSharedCommits<Commit extends LoggedCommit>(
  commits: readonly Commit[],
  tip: string,
  refs: readonly string[],
): Promise<SharedCommits<Commit>> {
  if (commits.length === 0 || refs.length === 0) return { commits: [], refs: [] };
  const unsharedIds = await listCommitIds(tip, refs);
  const shared = commits.filter(({ id }) => !unsharedIds.has(id));
  const namedRefs: string[] = [];
  let commitsWithNoRef = shared;
  for (let newest; (newest = commitsWithNoRef.at(-1));) {
    const holders = await listRefsContaining([newest.id]);
    const ref = refs.find((each) => holders.includes(each) && !namedRefs.includes(each));
    if (ref === undefined) break;
    namedRefs.push(ref);
    const remainingIds = await listCommitIds(tip, namedRefs);
    commitsWithNoRef = commitsWithNoRef.filter(({ id }) => remainingIds.has(id));
  }
  return { commits: shared, refs: namedRefs };
}

/**
 * The refs that a branch was cut from: the default branches, and each other base that still lacks
 * `tip`. One that has it, such as `staging`, got it from this branch.
 */
export async function listStartRefs(
  { defaults, bases }: RemoteBranches,
  branch: string | undefined,
  tip: string,
): Promise<string[]> {
  const furtherBases = bases.filter((ref) => !defaults.bases.includes(ref));
  const holders = furtherBases.length > 0 ? await listRefsContaining([tip]) : [];
  const refs = [...defaults.bases, ...furtherBases.filter((ref) => !holders.includes(ref))];
  // On `main` itself, the commits that are not pushed yet are the branch's own.
  return refs.length > 1 ? refs.filter((ref) => ref !== `refs/heads/${branch}`) : refs;
}
