import { copyFileSync, statSync, utimesSync } from 'node:fs';
import { withScratchFile } from '../system/files.ts';
import { locateIndex, stagePaths } from './index-entries.ts';
import type { Repository } from './repository.ts';
import { askGit } from './run.ts';
import type { GitOptions } from './run.ts';

/** Calls `use` with a temporary index, which starts as a copy of git's own or as HEAD. No hook ever sees it. */
export function withScratchIndex<T>(
  repository: Repository,
  start: 'index' | 'HEAD',
  use: (options: GitOptions) => Promise<T>,
): Promise<T> {
  const { root, gitFolder } = repository;
  return withScratchFile(gitFolder, 'index', async (file) => {
    const options = { cwd: root, env: { ...process.env, GIT_INDEX_FILE: file } };
    const index = locateIndex(repository);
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
