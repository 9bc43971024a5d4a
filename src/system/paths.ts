// Paths are compared through `relative`, never as strings: on Windows, git says `Z:\shop` where the
// shell says `z:\Shop`.
import { isAbsolute, join, relative, sep } from 'node:path';
import { listAncestors } from './files.ts';

/** Whether two paths name the same place. */
export function isSamePath(a: string, b: string): boolean {
  return relative(a, b) === '';
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The way from a folder to a path, with slashes. It is `.` for the folder itself. */
export function formatRelativePath(from: string, path: string): string {
  return relative(from, path).split(sep).join('/') || '.';
}

/** A path for people and scripts: with slashes, and from the root if it lies inside that. */
export function formatPathFrom(root: string, path: string): string {
  const isBelowRoot = isAbsolute(path) && isInside(root, path);
  return isBelowRoot ? formatRelativePath(root, path) : path.split(sep).join('/');
}

/** Lists a folder and those above it as far as `root`, each spelled as `root` is. */
export function listFoldersUpTo(root: string, folder: string): string[] {
  return listAncestors(folder)
    .filter((each) => isInside(root, each))
    .map((each) => join(root, relative(root, each)));
}
