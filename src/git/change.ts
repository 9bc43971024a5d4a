import { Failure } from '../text/failure.ts';
import type { Repository } from './repository.ts';
import { askGit, runGit } from './run.ts';

/** The options of `git commit` that decide what is committed. */
export interface Contents {
  readonly all?: boolean;
  readonly amend?: boolean;
  /** The paths are committed as well as the index, and not in its place. */
  readonly include?: boolean;
  readonly paths?: readonly string[];
}

/** What a commit would hold. */
export interface Change {
  /** The arguments of `git diff` that show it. */
  readonly selection: readonly string[];
  /** From the root. */
  readonly paths: readonly string[];
}

/** Keeps the user's diff settings from hiding what git would commit. */
const WHOLE = ['diff', '--no-relative', '--no-ext-diff', '--ignore-submodules=dirty'];

async function findBaseTree({ head }: Repository, amend = false): Promise<string> {
  const base = amend ? await askGit(['rev-parse', '--verify', '--quiet', 'HEAD^']) : head;
  return base ?? (await askGit(['hash-object', '-t', 'tree', '--stdin'], { input: '' })) ?? 'HEAD';
}

async function select(selection: readonly string[]): Promise<Change> {
  const listing = [...WHOLE, '--name-only', '--no-renames', '-z', ...selection];
  const { status, stdout, stderr } = await runGit(listing);
  if (status !== 0) throw new Failure(`git could not list the change: ${stderr.trim()}`);
  return { selection, paths: stdout.split('\0').filter(Boolean) };
}

/** What `git commit` would commit with these options. The index is only read. */
export async function readChange(repository: Repository, contents: Contents = {}): Promise<Change> {
  const { all, amend, include, paths = [] } = contents;
  const staged = ['--cached', ...(amend ? [await findBaseTree(repository, true)] : []), '--'];
  if (!all && paths.length === 0) return select(staged);
  const named = await select([await findBaseTree(repository, amend), '--', ...paths]);
  if (!include) return named;
  const index = await select(staged);
  if (named.paths.length === 0) return index;
  return { ...named, paths: [...new Set([...named.paths, ...index.paths])] };
}

/** The lines that a change adds and removes. */
export async function countChangedLines({
  selection,
}: Change): Promise<{ added: number; removed: number }> {
  const listing = (await askGit([...WHOLE, '--numstat', ...selection])) ?? '';
  const size = { added: 0, removed: 0 };
  for (const [, added, removed] of listing.matchAll(/^(\d+)\t(\d+)\t/gm)) {
    size.added += Number(added);
    size.removed += Number(removed);
  }
  return size;
}
