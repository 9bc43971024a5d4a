import { existsSync, lstatSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** A file's content and permissions at one moment. */
export interface Snapshot {
  readonly bytes: Buffer;
  readonly mode: number;
}

/** Reads a file; undefined where the path holds none. */
export function takeSnapshot(path: string): Snapshot | undefined {
  if (!existsSync(path)) return undefined;
  const stats = statSync(path);
  return stats.isFile() ? { bytes: readFileSync(path), mode: stats.mode & 0o7777 } : undefined;
}

/** Where a path leads through symbolic links, even if nothing is there yet. */
export function resolveLinks(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  if (dirname(path) === path) return path;
  const folder = resolveLinks(dirname(path));
  const here = join(folder, basename(path));
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const isLink = isFolder && lstatSync(here, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? resolve(folder, readlinkSync(here)) : here;
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A path for people and scripts: with slashes, and from the root if it lies inside that. */
export function formatPath(root: string, path: string): string {
  return (isInside(root, path) ? relative(root, path) : path).split(sep).join('/');
}

/** The way from a folder to a path, with slashes. It is `.` for the folder itself. */
export function formatRelativePath(from: string, path: string): string {
  return relative(from, path).split(sep).join('/') || '.';
}
