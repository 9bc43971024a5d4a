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

/** The places that a branch may have been pushed to, the likeliest first. */
export async function listPushTargets(branch: string): Promise<RemoteBranch[]> {
  const format =
    '%(push:remotename)%00%(upstream:remotename)%00%(upstream:remoteref)%00%(upstream)';
  const [settings = '', remotes] = await Promise.all([
    askGit(['for-each-ref', `--format=${format}`, `refs/heads/${branch}`]),
    listRemotes(),
  ]);
  const [pushRemote = '', upstreamRemote = '', upstreamBranch = '', ref = ''] =
    settings.split('\0');
  return [
    ...[pushRemote, ...remotes].map((remote) => ({
      remote,
      branch,
      ref: `refs/remotes/${remote}/${branch}`,
    })),
    { remote: upstreamRemote, branch: shortenRef(upstreamBranch), ref },
  ].filter(({ remote }) => remotes.includes(remote));
}
