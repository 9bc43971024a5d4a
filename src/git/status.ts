import type { Version } from '../changes/changed-file.ts';
import { inSlices } from '../system/slices.ts';
import type { Work } from '../system/slices.ts';
import { toVersion } from './diff-formats.ts';
import type { Repository } from './repository.ts';
import { requireGit } from './run.ts';

/** How the work tree differs from the index. */
export interface Unstaged {
  /** By path. `diskMode` is missing for a deleted file and for an untracked one. */
  readonly files: Map<string, { status: string; inIndex?: Version; diskMode?: string }>;
  readonly nestedRepositories: string[];
}

/** A changed or an untracked file in `git status --porcelain=v2 -z --no-renames`, or any other record. */
const STATUS_RECORD = /(?:1 .(.) \S+ \d+ (\d+) (\d+) \w+ (\w+) ([^\0]*)|\? ([^\0]*)|[^\0]*)\0/gy;

function* parseStatus(listing: string): Work<Unstaged> {
  const { files, nestedRepositories }: Unstaged = { files: new Map(), nestedRepositories: [] };
  for (const [, status, mode, diskMode, id, path, untracked] of listing.matchAll(STATUS_RECORD)) {
    // git names a folder only where that is a repository of its own.
    if (untracked?.endsWith('/')) nestedRepositories.push(untracked.slice(0, -1));
    else if (untracked) files.set(untracked, { status: '?' });
    else if (path && status && status !== '.') {
      const inIndex = toVersion(mode, id);
      files.set(path, { status, inIndex, diskMode: status === 'D' ? undefined : diskMode });
    }
    yield;
  }
  return { files, nestedRepositories };
}

function readStatus(root: string, listsUntracked: boolean, options: string[]): Promise<string> {
  const untracked = `--untracked-files=${listsUntracked ? 'all' : 'no'}`;
  const args = ['status', '-z', '--ignore-submodules=dirty', untracked, ...options];
  return requireGit('git could not list the changed files', args, { cwd: root });
}

/** Reads how the work tree differs from the index. */
export async function readUnstaged(
  { root }: Repository,
  listsUntracked: boolean,
): Promise<Unstaged> {
  const listing = await readStatus(root, listsUntracked, ['--porcelain=v2', '--no-renames']);
  return inSlices(parseStatus(listing));
}

/** A record of `git status --porcelain -z`. A rename's old path follows its new one. */
const SHORT_RECORD = /(?:[RC].|.[RC]) ([^\0]*)\0[^\0]*\0|.. ([^\0]*)\0/gy;

/** Counts the files that a new form would list, without reading any of them. */
export async function countChangedFiles({ root, showsUntracked }: Repository): Promise<number> {
  const listing = await readStatus(root, showsUntracked, ['--porcelain', '--find-renames']);
  const paths = Array.from(listing.matchAll(SHORT_RECORD), ([, renamed, path]) => renamed ?? path);
  return new Set(paths.filter((path) => !path?.endsWith('/'))).size;
}
