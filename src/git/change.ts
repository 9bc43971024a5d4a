import { PLAIN_DIFF } from './diff-formats.ts';
import { parseNameStatus } from './name-status.ts';
import type { NameStatus } from './name-status.ts';
import { splitPathspecs } from './pathspecs.ts';
import type { Repository } from './repository.ts';
import { askGit, requireGit } from './run.ts';
import { writeTreeWith } from './scratch-index.ts';

/** The options of `git commit` that decide what is committed. */
export interface Contents {
  readonly all?: boolean;
  readonly amend?: boolean;
  /** The paths are committed as well as the index, and not in its place. */
  readonly include?: boolean;
  /** `--only`. With no paths, nothing that is staged is committed. */
  readonly only?: boolean;
  readonly paths?: readonly string[];
}

/** What a commit would hold. */
export interface Change {
  /** The arguments of `git diff` that show it. */
  readonly selection: readonly string[];
  /** The changed files, from the root. */
  readonly paths: readonly string[];
  readonly added: readonly string[];
  readonly deleted: readonly string[];
  /** The files whose unresolved conflicts will make git refuse. */
  readonly conflicts: readonly string[];
}

/** Whether git commits the index as it is. */
export function takesIndex({ all, only, paths = [] }: Contents): boolean {
  return !all && !only && paths.length === 0;
}

/** The id of the tree that has no files. */
export async function findEmptyTree(): Promise<string> {
  const args = ['hash-object', '-t', 'tree', '--stdin'];
  return (await requireGit('git could not list the change', args, { input: '' })).trim();
}

/** The tree that a commit's change is measured against: HEAD, or its parent for `--amend`. */
export async function findBaseTree({ head }: Repository, amend = false): Promise<string> {
  const base = amend ? await askGit(['rev-parse', '--verify', '--quiet', 'HEAD^']) : head;
  return base ?? findEmptyTree();
}

/** The files that a `git diff` shows. */
async function listFiles(selection: readonly string[]): Promise<NameStatus> {
  const stdout = await requireGit('git could not list the change', [
    ...PLAIN_DIFF,
    '--name-status',
    '--no-renames',
    '-z',
    ...selection,
  ]);
  return parseNameStatus(stdout.split('\0'));
}

async function readStaged(repository: Repository, amend?: boolean): Promise<Change> {
  const selection = ['--cached', ...(amend ? [await findBaseTree(repository, true)] : []), '--'];
  const { unmerged, ...files } = await listFiles(selection);
  return { selection, ...files, conflicts: unmerged };
}

/** A change that takes nothing from the index. git stages such files anew, which resolves their conflicts. */
async function readUnstaged(selection: readonly string[]): Promise<Change> {
  const { paths, added, deleted } = await listFiles(selection);
  return { selection, paths, added, deleted, conflicts: [] };
}

/** The files that some pathspecs match, and that differ on disk from the index or from a commit. */
async function listNamed(compared: readonly string[], paths: readonly string[]): Promise<string[]> {
  const named: (readonly string[])[] = [];
  for (const some of splitPathspecs(paths))
    named.push((await listFiles([...compared, '--', ...some])).paths);
  return [...new Set(named.flat())];
}

/** A change of named files on top of others: those of the index with `-i`, or else those of HEAD. */
async function readMixed(
  repository: Repository,
  { amend, include, paths = [] }: Contents,
  base: string,
): Promise<Change> {
  const [staged, named] = await Promise.all([
    include ? readStaged(repository, amend) : undefined,
    listNamed(include ? [] : [repository.head ?? base], paths),
  ]);
  const tree = await writeTreeWith(repository, include ? 'index' : 'HEAD', named);
  const change = await readUnstaged(tree ? [base, tree, '--'] : [base, '--', ...paths]);
  const fromDisk = new Set(named);
  return { ...change, conflicts: staged?.conflicts.filter((path) => !fromDisk.has(path)) ?? [] };
}

/** What `git commit` would commit with these options. The index is only read. */
export async function readChange(repository: Repository, contents: Contents = {}): Promise<Change> {
  const { all, amend, include, paths = [] } = contents;
  if (takesIndex(contents)) return readStaged(repository, amend);
  const base = await findBaseTree(repository, amend);
  if (!all && paths.length === 0) return readUnstaged([base, repository.head ?? base, '--']);
  const fitsCommandLine = splitPathspecs(paths).length === 1;
  if (all || (!amend && !include && fitsCommandLine)) return readUnstaged([base, '--', ...paths]);
  return readMixed(repository, contents, base);
}
