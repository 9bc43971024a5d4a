import { lstatSync, readlinkSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { join } from 'node:path';
import type { Version } from '../changes/changed-file.ts';
import { mapInSlices } from '../system/slices.ts';
import { tryOrUndefined } from '../system/failure.ts';
import { readStart } from '../system/files.ts';
import { askGit } from './run.ts';

export const LINK_MODE = '120000';
export const SUBMODULE_MODE = '160000';

/** Gives the versions of some files on disk, given their modes by path. git gives an untracked file none. */
export type VersionReader = (
  modes: Map<string, string | undefined>,
) => Promise<Map<string, Version>>;

/** Of larger files, and of those beyond the first ones, the size and times stand for the content. */
const MAX_HASHED_BYTES = 512 * 1024;
const MAX_HASHED_FILES = 300;

/** What the file system knows of a file, without following a link. */
export function statFile(file: string): Stats | undefined {
  return tryOrUndefined(() => lstatSync(file, { throwIfNoEntry: false }));
}

/** The first bytes of a file, or a link's target. It gives undefined for what cannot be read. */
export function readFileStart(file: string, maxBytes: number): Buffer | undefined {
  const stats = statFile(file);
  if (stats?.isSymbolicLink()) return tryOrUndefined(() => readlinkSync(file, 'buffer'));
  if (!stats?.isFile()) return undefined;
  return tryOrUndefined(() => readStart(file, Math.min(stats.size, maxBytes)));
}

function guessMode(stats: Stats | undefined): string {
  if (stats?.isSymbolicLink()) return LINK_MODE;
  return stats && stats.mode & 0o100 ? '100755' : '100644';
}

/**
 * Makes a reader that reads a file again only when its size or times have changed. A small file gets
 * the id that git would give its bytes, so that saving it unchanged, or staging it, is no change.
 */
export function createVersionReader(root: string): VersionReader {
  const idsByPath = new Map<string, { readonly stat: string; readonly id: string }>();
  return async (modes) => {
    const versions = new Map<string, Version>();
    if (modes.size === 0) return versions;
    // This module is slow to load, and many runs have no unstaged change.
    const { createHash } = await import('node:crypto');
    const hash = (bytes: Buffer | undefined): string | undefined =>
      bytes && createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
    await mapInSlices(modes, ([path, mode]) => {
      const file = join(root, path);
      const stats = statFile(file);
      const stat = `${stats?.size}-${stats?.mtimeMs}-${stats?.ctimeMs}`;
      let entry = idsByPath.get(path);
      if (entry?.stat !== stat) {
        const isSmall = stats !== undefined && stats.size <= MAX_HASHED_BYTES;
        const isHashed = isSmall && versions.size < MAX_HASHED_FILES;
        const id = isHashed ? hash(readFileStart(file, MAX_HASHED_BYTES)) : undefined;
        idsByPath.set(path, (entry = { stat, id: id ?? stat }));
      }
      versions.set(path, `${mode ?? guessMode(stats)} ${entry.id}`);
    });
    for (const [path, mode] of modes) {
      if (mode !== SUBMODULE_MODE) continue;
      const id = await askGit([`--git-dir=${join(root, path, '.git')}`, 'rev-parse', 'HEAD']);
      versions.set(path, `${mode} ${id ?? ''}`);
    }
    return versions;
  };
}
