import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { describeError } from '../../system/failure.ts';
import { findFolderWith } from '../../system/files.ts';

/** Turns a path in a linked worktree into the same path in the main one. It throws anywhere else. */
function mapToMainWorktree(path: string): string {
  const root = findFolderWith(path, '.git') ?? path;
  const readPath = (file: string): string =>
    resolve(dirname(file), readFileSync(file, 'utf8').replace(/^gitdir: |\r?\n$/g, ''));
  const sharedGitFolder = readPath(join(readPath(join(root, '.git')), 'commondir'));
  return join(dirname(sharedGitFolder), relative(root, path));
}

/**
 * A linked worktree often has no node_modules. Where a config there failed for want of a package,
 * this finds the main worktree's copy of that config, provided that it has the very same bytes.
 */
export function findMainWorktreeCopy(path: string, error: unknown): string | undefined {
  if (!/Cannot find (?:module|package)|Failed to load plugin/.test(describeError(error))) {
    return undefined;
  }
  try {
    const copy = mapToMainWorktree(path);
    return readFileSync(copy).equals(readFileSync(path)) ? copy : undefined;
  } catch {
    return undefined;
  }
}
