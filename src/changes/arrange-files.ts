import { hasUnamendedEdits } from './changed-file.ts';
import type { ChangedFile } from './changed-file.ts';

// There can be tens of thousands of files, so these functions yield wherever they may be paused.

const LOCK_FILE = /(?:\.lock(?:b|file|\.json)?|-lock\.(?:json|yaml)|shrinkwrap\.json|\bgo\.sum)$/;
const GENERATED_FILE =
  /(?:^|\/)(?:dist|vendor|node_modules|_*generated_*|__snapshots__)\/|\.(?:min\.\w+|map|snap|pb\.go|(?:gen|generated)\.\w+)$|_pb2\.py$/;

const TEST_FILE =
  /(?:^|\/)(?:_*(?:tests?|specs?|e2e|fixtures?|mocks|testdata)_*\/|test_)|[._-](?:test|spec)(?:-d)?\.\w+$/i;

function rank(file: ChangedFile): number {
  const { path, status } = file;
  if (hasUnamendedEdits(file)) return 0;
  const kind = [TEST_FILE, GENERATED_FILE, LOCK_FILE].findLastIndex((each) => each.test(path)) + 1;
  return 1 + 2 * kind + (status === '?' ? 1 : 0);
}

/**
 * Puts source first, then tests, generated files and lock files. Within each, tracked files lead. In an
 * amend, the old commit's files that have been edited since come before them all.
 */
export function* orderFiles(
  files: readonly ChangedFile[],
): Generator<undefined, ChangedFile[], undefined> {
  const groups: ChangedFile[][] = [];
  for (const file of files) {
    (groups[rank(file)] ??= []).push(file);
    yield;
  }
  return groups.flat();
}

/** Whether git cannot hold both paths: they are the same, or one is a folder of the other. */
export function pathsCollide(one: string, other: string): boolean {
  return one === other || one.startsWith(`${other}/`) || other.startsWith(`${one}/`);
}

/** Sets `sharesNameWith`, as for a deleted file and the files of the folder that took its place. */
export function* linkSharedNames(
  files: readonly ChangedFile[],
): Generator<undefined, readonly ChangedFile[], undefined> {
  // A name can be shared only where some file gives it up.
  if (files.every(({ oldPath, onDisk }) => oldPath === undefined && onDisk)) return files;
  const byPath = new Map(files.map((file) => [file.path, file]));
  const byOldPath = new Map(
    files.filter(({ oldPath }) => oldPath).map((file) => [file.oldPath, file]),
  );
  const links = new Map<ChangedFile, Set<string>>();
  const link = (file: ChangedFile, other: ChangedFile | undefined): void => {
    if (!other || other === file) return;
    links.set(file, (links.get(file) ?? new Set<string>()).add(other.path));
    links.set(other, (links.get(other) ?? new Set<string>()).add(file.path));
  };
  for (const file of files) {
    for (const path of [file.path, file.oldPath ?? '']) {
      for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
        const name = path.slice(0, end);
        link(file, byPath.get(name));
        link(file, byOldPath.get(name));
      }
    }
    yield;
  }
  return files.map((file) => {
    const others = links.get(file);
    return others ? { ...file, sharesNameWith: [...others] } : file;
  });
}
