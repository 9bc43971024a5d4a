import { join } from 'node:path';
import { listPaths } from '../changes/changed-file.ts';
import type { ChangedFile, Version } from '../changes/changed-file.ts';
import { getChoice, listSelected } from '../changes/selection.ts';
import type { Choice, Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { Failure } from '../text/failure.ts';
import { stagePaths, withIndexCopy, writeEntries } from './index-entries.ts';
import { writeWithHunks } from './patches.ts';
import type { Repository } from './repository.ts';
import type { GitOptions } from './run.ts';
import { statFile } from './work-tree.ts';

/** The files of which the user has chosen to take one thing, where git would take another. */
export function listChosen(
  { files }: Snapshot,
  selection: Selection,
  take: Choice['take'],
): ChangedFile[] {
  // A choice that only remembers some hunks can say what the index says already.
  return files.filter(({ path, staged }) => selection.get(path)?.take === take && staged !== take);
}

/** The entries that put the files which are left out back to what HEAD has, or in an amend its parent. */
export function listLeftOutEntries(
  snapshot: Snapshot,
  selection: Selection,
): Map<string, Version | undefined> {
  const entries = new Map<string, Version | undefined>();
  for (const { path, oldPath = path, inHead } of listChosen(snapshot, selection, 'none'))
    entries.set(path, undefined).set(oldPath, inHead);
  const inUse = new Set(listSelected(snapshot, selection).map(({ path }) => path));
  for (const { path, oldPath = path, amended } of listChosen(snapshot, selection, 'parent')) {
    entries.set(path, undefined).set(oldPath, undefined);
    // Another file may have taken the name that a renamed one had.
    if (amended && !inUse.has(amended.oldPath)) entries.set(amended.oldPath, amended.inParent);
  }
  return entries;
}

/** A name that is not UTF-8 has lost bytes on its way here, and git would pass over it in silence. */
function requireReadableNames({ root }: Repository, files: readonly ChangedFile[]): void {
  const path = listPaths(files).find(
    (each) => each.includes('\ufffd') && !statFile(join(root, each)),
  );
  if (path === undefined) return;
  throw new Failure(
    `the name of ${path} is not UTF-8, so its mark cannot be changed here.\n` +
      'Stage or unstage that file with git, or take the mark back.',
  );
}

async function listEntries(
  repository: Repository,
  snapshot: Snapshot,
  selection: Selection,
): Promise<Map<string, Version | undefined>> {
  const entries = listLeftOutEntries(snapshot, selection);
  // `update-index` would not see that a file is gone, where a link has replaced its folder.
  for (const { path, onDisk } of listChosen(snapshot, selection, 'whole'))
    if (!onDisk) entries.set(path, undefined);
  for (const file of listChosen(snapshot, selection, 'hunks')) {
    const toggled = getChoice(file, selection).hunks?.toggled ?? [];
    entries.set(file.path, await writeWithHunks(repository, snapshot.head, file, toggled));
  }
  return entries;
}

/** Calls `use` with a temporary copy of git's index, in which exactly a selection is staged. */
export function withSelectionIndex<T>(
  repository: Repository,
  snapshot: Snapshot,
  selection: Selection,
  use: (options: GitOptions) => Promise<T>,
): Promise<T> {
  return withIndexCopy(repository, async (options) => {
    requireReadableNames(
      repository,
      snapshot.files.filter(({ path }) => selection.has(path)),
    );
    await writeEntries(await listEntries(repository, snapshot, selection), snapshot.base, options);
    const whole = listChosen(snapshot, selection, 'whole').filter(({ onDisk }) => onDisk);
    await stagePaths(
      whole.map(({ path }) => path),
      options,
    );
    return use(options);
  });
}
