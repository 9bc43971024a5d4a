import { copyFileSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { withScratchFile } from '../runtime/files.ts';
import type { Repository } from './repository.ts';
import { askGit } from './run.ts';

/**
 * The tree that a commit would have if some files were taken from disk, over the index or over HEAD.
 * It is built in an index of its own, so the user's is not touched. It is undefined where git cannot
 * build it, as with unresolved conflicts.
 */
export function writeTreeWith(
  { root, gitFolder }: Repository,
  over: 'index' | 'HEAD',
  paths: readonly string[],
): Promise<string | undefined> {
  return withScratchFile(gitFolder, 'index', async (file) => {
    const options = { cwd: root, env: { ...process.env, GIT_INDEX_FILE: file } };
    const index = resolve(root, process.env.GIT_INDEX_FILE ?? join(gitFolder, 'index'));
    if (over === 'HEAD') await askGit(['read-tree', 'HEAD'], options);
    else if (existsSync(index)) copyFileSync(index, file);
    const input = paths.map((path) => `${path}\0`).join('');
    const updated = await askGit(['update-index', '--add', '--remove', '-z', '--stdin'], {
      ...options,
      input,
    });
    return updated === undefined ? undefined : askGit(['write-tree'], options);
  });
}
