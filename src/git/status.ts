import type { Version } from '../changes/changed-file.ts';
import { mapInSlices } from '../system/slices.ts';
import { toVersion } from './diff.ts';
import type { Repository } from './repository.ts';
import { requireGit } from './run.ts';

/** How the work tree differs from the index. */
export interface UnstagedChanges {
  /** By path. `diskMode` is missing for a deleted file and for an untracked one. */
  readonly files: Map<string, { status: string; inIndex?: Version; diskMode?: string }>;
  /** Every path that git lists, also those whose change is all staged. */
  readonly paths: string[];
  readonly nestedRepositories: string[];
}

/**
 * A record of `git status --porcelain=v2 -z`: a header, a rename with its new and old path, or else
 * a conflict, an untracked file or a changed file, each with its path last.
 */
const STATUS_RECORD =
  /#[^\0]*\0|2 (?:\S+ ){8}([^\0]*)\0[^\0]*\0|(?:u (?:\S+ ){9}|(\?) |1 .(.) \S+ \d+ (\d+) (\d+) \w+ (\w+) )([^\0]*)\0/gy;

/** Reads how the work tree differs from the index. A file that is renamed is only among the `paths`. */
export async function readUnstaged(
  { root }: Repository,
  listsUntracked: boolean,
  renames: '--no-renames' | '--find-renames' = '--no-renames',
): Promise<UnstagedChanges> {
  const untracked = `--untracked-files=${listsUntracked ? 'all' : 'no'}`;
  const args = ['status', '--porcelain=v2', '-z', '--ignore-submodules=dirty', untracked, renames];
  const listing = await requireGit('git could not list the changed files', args, { cwd: root });
  const files: UnstagedChanges['files'] = new Map();
  const [paths, nestedRepositories]: [string[], string[]] = [[], []];
  await mapInSlices(listing.matchAll(STATUS_RECORD), (record) => {
    const [, renamed, untracked, status = untracked, mode, diskMode, id, path = renamed] = record;
    // git names a folder only where that is a repository of its own.
    if (path?.endsWith('/')) nestedRepositories.push(path.slice(0, -1));
    else if (path) {
      paths.push(path);
      if (!status || status === '.') return;
      const inIndex = toVersion(mode, id);
      files.set(path, { status, inIndex, diskMode: status === 'D' ? undefined : diskMode });
    }
  });
  return { files, paths, nestedRepositories };
}

/** Counts the files that a new form would list, without reading any of them. */
export async function countChangedFiles(repository: Repository): Promise<number> {
  const { paths } = await readUnstaged(repository, repository.showsUntracked, '--find-renames');
  // After `git rm --cached`, a path is both deleted and untracked.
  return new Set(paths).size;
}
