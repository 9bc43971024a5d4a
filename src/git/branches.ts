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

/** How a local branch is tied to the remotes. A value is empty where it is not set. */
export interface Tracking {
  readonly pushRemote: string;
  readonly upstreamRef: string;
}

/** A ref's name as people write it, such as `origin/main`. */
export function shortenRef(ref: string): string {
  return ref.replace(/^refs\/(heads|remotes|tags)\//, '');
}

/** Some fields of each ref that some arguments of `git for-each-ref` select. */
async function listRefs(fields: readonly string[], args: readonly string[]): Promise<string[][]> {
  const format = fields.map((field) => `%(${field})%00`).join('');
  const command = ['for-each-ref', `--format=${format}`, ...args];
  const records = (await requireGit('git could not list the branches', command)).split('\0\n');
  return records.slice(0, -1).map((record) => record.split('\0'));
}

/** Finds the default branches from what the clone knows. It asks no remote. */
export async function findDefaultBranches(): Promise<DefaultBranches> {
  const remotes = ((await askGit(['remote'])) ?? '').split('\n').filter(Boolean);
  remotes.sort((a, b) => Number(b === 'origin') - Number(a === 'origin'));
  const local = USUAL_NAMES.map((name) => `refs/heads/${name}`);
  const listCandidates = (remote: string): string[] =>
    ['HEAD', ...USUAL_NAMES].map((name) => `refs/remotes/${remote}/${name}`);
  const found = await listRefs(
    ['refname', 'symref'],
    [...local, ...remotes.flatMap(listCandidates)],
  );
  const targets = new Map(found as [string, string][]);
  const findFirst = (refs: readonly string[]): string[] =>
    refs
      .filter((ref) => targets.has(ref))
      .slice(0, 1)
      .map((ref) => targets.get(ref) || ref);
  const published = remotes.flatMap((remote) => findFirst(listCandidates(remote)));
  const isNamed = remotes.some((remote) => targets.has(`refs/remotes/${remote}/HEAD`));
  return { published, bases: isNamed ? published : [...findFirst(local), ...published], remotes };
}

/** The full names of the branches, tags and remote branches that have any of these commits. */
export async function listRefsContaining(
  ids: readonly string[],
  folders = ['refs/heads', 'refs/tags', 'refs/remotes'],
): Promise<string[]> {
  const options = ['--format=%(refname)', ...ids.map((id) => `--contains=${id}`)];
  const listing = await askGit(['for-each-ref', ...options, ...folders]);
  return (listing ?? '').split('\n').filter((ref) => ref !== '' && !ref.endsWith('/HEAD'));
}

/** The branches, or with `refs/remotes` the remote branches. Symbolic refs are left out. */
export async function listBranches(folder = 'refs/heads'): Promise<Branch[]> {
  const refs = await listRefs(['symref', 'refname', 'objectname', 'worktreepath'], [folder]);
  return refs.flatMap(([target, ref = '', id = '', worktree]) =>
    target ? [] : { ref, id, isCheckedOut: Boolean(worktree) },
  );
}

/** Where a branch is pushed to and what it tracks, as git's settings say. */
export async function readTracking(branch: string): Promise<Tracking> {
  const format = '--format=%(push:remotename)%00%(upstream)';
  const settings = await askGit(['for-each-ref', format, `refs/heads/${branch}`]);
  const [pushRemote = '', upstreamRef = ''] = (settings ?? '').split('\0');
  return { pushRemote, upstreamRef };
}

/** The remote branches that have a commit, as in `origin/main`. */
export async function listRemoteBranchesWith(commit: string): Promise<string[]> {
  return (await listRefsContaining([commit], ['refs/remotes'])).map(shortenRef);
}
