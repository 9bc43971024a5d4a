import { join } from 'node:path';
import { listPaths } from '../changes/changed-file.ts';
import type { ChangedFile, Version } from '../changes/changed-file.ts';
import { listSelected } from '../changes/selection.ts';
import type { FileChoice, Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { Failure } from '../system/failure.ts';
import { stagePaths, withIndexCopy, writeEntries } from './index-entries.ts';
import { writeWithHunks } from './patches.ts';
import type { Repository } from './repository.ts';
import type { GitOptions } from './run.ts';
import { statFile } from './work-tree.ts';

type ChosenFiles = Record<FileChoice['take'], ChangedFile[]>;

/** By what is taken of them, the files of which the user has chosen otherwise than git would. */
export function groupChosenFiles({ files }: Snapshot, selection: Selection): ChosenFiles {
  const groups: ChosenFiles = { parent: [], none: [], staged: [], hunks: [], whole: [] };
  for (const file of files) {
    const take = selection.get(file.path)?.take;
    // A choice that only remembers some hunks can say what the index says already.
    if (take && take !== file.staged) groups[take].push(file);
  }
  return groups;
}

/** The entries that put the files which are left out back to what HEAD has, or in an amend its parent. */
export function listLeftOutEntries(
  snapshot: Snapshot,
  selection: Selection,
): Map<string, Version | undefined> {
  const { none, parent } = groupChosenFiles(snapshot, selection);
  const entries = new Map<string, Version | undefined>();
  for (const { path, oldPath = path, inHead } of none)
    entries.set(path, undefined).set(oldPath, inHead);
  const inUse = new Set(listSelected(snapshot, selection).map(({ path }) => path));
  for (const { path, oldPath = path, amended } of parent) {
    entries.set(path, undefined).set(oldPath, undefined);
    // Another file may have taken the name that a renamed one had.
    if (amended && !inUse.has(amended.oldPath)) entries.set(amended.oldPath, amended.inParent);
  }
  return entries;
}

/** Calls `use` with a temporary copy of git's index, in which exactly a selection is staged. */
export async function withSelectionIndex<T>(
  repository: Repository,
  snapshot: Snapshot,
  selection: Selection,
  use: (options: GitOptions) => Promise<T>,
): Promise<T> {
  // A name that is not UTF-8 has lost bytes on its way here, and git would pass over it in silence.
  for (const path of listPaths(snapshot.files.filter((file) => selection.has(file.path)))) {
    if (!path.includes('\ufffd') || statFile(join(repository.root, path))) continue;
    throw new Failure(
      `the name of ${path} is not UTF-8, so its mark cannot be changed here.\n` +
        'Stage or unstage that file with git, or take the mark back.',
    );
  }
  const { hunks, whole } = groupChosenFiles(snapshot, selection);
  const entries = listLeftOutEntries(snapshot, selection);
  const fromDisk: string[] = [];
  for (const { path, onDisk } of whole) {
    // `update-index` would not see that a file is gone, where a link has replaced its folder.
    if (onDisk) fromDisk.push(path);
    else entries.set(path, undefined);
  }
  for (const file of hunks) {
    const toggled = selection.get(file.path)?.hunks?.toggled ?? [];
    entries.set(file.path, await writeWithHunks(repository, snapshot.head, file, toggled));
  }
  return withIndexCopy(repository, async (options) => {
    await writeEntries(entries, snapshot.base, options);
    await stagePaths(fromDisk, options);
    return use(options);
  });
}
