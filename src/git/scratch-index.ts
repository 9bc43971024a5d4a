import { copyFileSync, statSync, utimesSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { withScratchFile } from '../system/files.ts';
import type { Repository } from './repository.ts';
import { askGit, requireGit } from './run.ts';
import type { GitOptions } from './run.ts';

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
export async function updateIndex(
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
