// A stamp is a short text that changes when something on the disk does. The caches compare stamps.
import { statSync } from 'node:fs';
import { listConfigFiles } from './list-config-files.ts';

/** Stamps a file, or the lack of one. A folder's stamp says only that it is there. */
export function stampFile(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return 'missing';
    return stats.isDirectory() ? 'folder' : `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}

/** Stamps the files that a project's config was read from, and others, so that a new one is noticed too. */
export function stampConfig(root: string, cwd: string, sources: readonly string[]): string {
  return listConfigFiles(root, cwd, sources)
    .map((file) => `${file} ${stampFile(file)}`)
    .join();
}
