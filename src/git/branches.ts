import { askGit, requireGit } from './run.ts';

const USUAL_NAMES = ['main', 'master'];

/** The full names of the refs that hold a project's main line of work. */
export interface DefaultBranches {
  /** Each remote's default branch. Where a remote's HEAD is not known, its `main` or `master`. */
  readonly published: readonly string[];
  /** What a branch is compared with: those, and a local `main` or `master` if no HEAD is known. */
  readonly bases: readonly string[];
  readonly remotes: readonly string[];
}

/** A branch on a remote, and the ref that tracks it here. */
export interface RemoteBranch {
  readonly remote: string;
  readonly branch: string;
  readonly ref: string;
}

/** A local or remote branch. */
export interface Branch {
  readonly ref: string;
  readonly id: string;
  /** Whether any worktree is on it. */
  readonly isCheckedOut: boolean;
}

/** How a local branch is tied to the remotes. */
export interface Tracking {
  readonly pushRemote: string | undefined;
  readonly upstream: RemoteBranch | undefined;
}

/** A ref's name as people write it, such as `origin/main`. */
export function shortenRef(ref: string): string {
  return ref.replace(/^refs\/(heads|remotes|tags)\//, '');
}

async function listRemotes(): Promise<string[]> {
  const remotes = ((await askGit(['remote'])) ?? '').split('\n').filter(Boolean);
  return remotes.sort((a, b) => Number(b === 'origin') - Number(a === 'origin'));
}

/** Finds the default branches from what the clone knows. It asks no remote. */
export async function findDefaultBranches(): Promise<DefaultBranches> {
  const remotes = await listRemotes();
  const local = USUAL_NAMES.map((name) => `refs/heads/${name}`);
  const listRefs = (remote: string): string[] =>
    ['HEAD', ...USUAL_NAMES].map((name) => `refs/remotes/${remote}/${name}`);
  const listing = await requireGit('git could not list the branches', [
    ...['for-each-ref', '--format=%(refname) %(symref)'],
    ...local,
    ...remotes.flatMap(listRefs),
  ]);
  const targets = new Map(listing.split('\n').map((line) => line.split(' ') as [string, string]));
  const findFirst = (refs: readonly string[]): string[] =>
    refs
      .filter((ref) => targets.has(ref))
      .slice(0, 1)
      .map((ref) => targets.get(ref) || ref);
  const published = remotes.flatMap((remote) => findFirst(listRefs(remote)));
  const isNamed = remotes.some((remote) => targets.has(`refs/remotes/${remote}/HEAD`));
  return { published, bases: isNamed ? published : [...findFirst(local), ...published], remotes };
}

/** The full names of the branches, tags and remote branches that have any of these commits. */
export async function listRefsContaining(ids: readonly string[]): Promise<string[]> {
  const listing = await askGit([
    ...['for-each-ref', '--format=%(refname)', ...ids.map((id) => `--contains=${id}`)],
    ...['refs/heads', 'refs/tags', 'refs/remotes'],
  ]);
  return (listing ?? '').split('\n').filter((ref) => ref !== '' && !ref.endsWith('/HEAD'));
}

/** The branches, or with `refs/remotes` the remote branches. Symbolic refs are left out. */
export async function listBranches(folder = 'refs/heads'): Promise<Branch[]> {
  const format = '--format=%(symref)%00%(refname)%00%(objectname)%00%(worktreepath)%00';
  const listing = await requireGit('git could not list the branches', [
    'for-each-ref',
    format,
    folder,
  ]);
  return listing.split('\0\n').flatMap((record) => {
    const [target, ref, id = '', worktree] = record.split('\0');
    return ref && !target ? { ref, id, isCheckedOut: Boolean(worktree) } : [];
  });
}

/** Where a branch is pushed to and what it tracks, as git's settings say. */
export async function readTracking(branch: string): Promise<Tracking> {
  const format =
    '%(push:remotename)%00%(upstream:remotename)%00%(upstream:remoteref)%00%(upstream)';
  const settings = await askGit(['for-each-ref', `--format=${format}`, `refs/heads/${branch}`]);
  const [pushRemote, remote, upstreamRef = '', ref = ''] = (settings ?? '').split('\0');
  const isRemote = remote && ref.startsWith('refs/remotes/');
  return {
    pushRemote: pushRemote || undefined,
    upstream: isRemote ? { remote, branch: shortenRef(upstreamRef), ref } : undefined,
  };
}

/** The remote branches that have a commit, as in `origin/main`. */
export async function listRemoteBranchesWith(commit: string): Promise<string[]> {
  const listing = await askGit([
    'for-each-ref',
    '--format=%(refname)',
    '--contains',
    commit,
    'refs/remotes',
  ]);
  return (listing ?? '')
    .split('\n')
    .filter((ref) => ref !== '' && !ref.endsWith('/HEAD'))
    .map(shortenRef);
}
