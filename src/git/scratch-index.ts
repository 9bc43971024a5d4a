import { copyFileSync, statSync, utimesSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Version } from '../changes/changed-file.ts';
import { withScratchFile } from '../system/files.ts';
import type { Repository } from './repository.ts';
import { askGit, requireGit } from './run.ts';
import type { GitOptions } from './run.ts';

/** Index entries by path. One without a version is to be removed. */
export type Entries = ReadonlyMap<string, Version | undefined>;

/** Lends an index of its own, which starts as a copy of the user's or as HEAD. The user's is not touched. */
export function withScratchIndex<T>(
  { root, gitFolder }: Repository,
  start: 'index' | 'HEAD',
  use: (options: GitOptions) => Promise<T>,
): Promise<T> {
  return withScratchFile(gitFolder, 'index', async (file) => {
    const options = { cwd: root, env: { ...process.env, GIT_INDEX_FILE: file } };
    const index = resolve(root, process.env.GIT_INDEX_FILE ?? join(gitFolder, 'index'));
    const stats = statSync(index, { throwIfNoEntry: false });
    if (start === 'HEAD') await askGit(['read-tree', 'HEAD'], options);
    else if (stats) {
      copyFileSync(index, file);
      // git tells by the index's own time which files may have changed unseen.
      utimesSync(file, stats.atime, stats.mtime);
    }
    return use(options);
  });
}

/** Runs `git update-index` on some records, and fails with git's own words. */
async function updateIndex(
  flags: readonly string[],
  records: readonly string[],
  options: GitOptions,
): Promise<void> {
  if (records.length === 0) return;
  const input = records.map((record) => `${record}\0`).join('');
  await requireGit('git could not stage the files', ['update-index', '-z', ...flags], {
    ...options,
    input,
  });
}

/** All that an index holds, apart from conflicts. */
export async function readEntries(options: GitOptions): Promise<Entries> {
  const listing = await requireGit(
    'git could not read the index',
    ['ls-files', '--stage', '-z'],
    options,
  );
  const records = [...listing.matchAll(/(?<=^|\0)(\d+ \w+) 0\t([^\0]*)/g)];
  return new Map(records.map(([, version, path = '']) => [path, version]));
}

/** Sets and removes entries in one step. `anyId` is any id of the repository: git wants one for a removal too. */
export function writeEntries(entries: Entries, anyId: string, options: GitOptions): Promise<void> {
  const removals = [...entries].filter(([, version]) => !version);
  const records = [...removals, ...[...entries].filter(([, version]) => version)].map(
    ([path, version = `0 ${anyId}`]) => `${version}\t${path}`,
  );
  return updateIndex(['--index-info'], records, options);
}

/** Stages files as they are on disk. The paths are literal, and from the root. */
export function stagePaths(paths: readonly string[], options: GitOptions): Promise<void> {
  return updateIndex(['--add', '--remove', '--replace', '--stdin'], paths, options);
}

/**
 * The tree that a commit would have if some files were taken from disk, over the index or over HEAD.
 * It is undefined where git cannot build it, as with unresolved conflicts.
 */
export function writeTreeWith(
  repository: Repository,
  over: 'index' | 'HEAD',
  paths: readonly string[],
): Promise<string | undefined> {
  return withScratchIndex(repository, over, async (options) => {
    await stagePaths(paths, options);
    return askGit(['write-tree'], options);
  }).catch(() => undefined);
}
