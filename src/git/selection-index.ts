import { join } from 'node:path';
import { listPaths } from '../changes/changed-file.ts';
import type { ChangedFile, Version } from '../changes/changed-file.ts';
import { getChoice } from '../changes/selection.ts';
import type { Choice, Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { Failure } from '../text/failure.ts';
import { writeWithHunks } from './patches.ts';
import type { Repository } from './repository.ts';
import { requireGit } from './run.ts';
import type { GitOptions } from './run.ts';
import { stagePaths, withScratchIndex, writeEntries } from './scratch-index.ts';
import { statFile } from './work-tree.ts';

/** A temporary index that holds exactly what a selection commits. */
export interface SelectionIndex {
  /** The options that make git use this index. */
  readonly options: GitOptions;
  readonly tree: string;
}

/** The files of which the user has chosen to take one thing, where git would take another. */
export function listChosen(
  { files }: Snapshot,
  selection: Selection,
  take: Choice['take'],
): ChangedFile[] {
  return files.filter(({ path }) => selection.get(path)?.take === take);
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
  const entries = new Map<string, Version | undefined>();
  for (const { path, oldPath = path, inHead } of listChosen(snapshot, selection, 'none'))
    entries.set(path, undefined).set(oldPath, inHead);
  // `update-index` would not see that a file is gone, where a link has replaced its folder.
  for (const { path, onDisk } of listChosen(snapshot, selection, 'whole'))
    if (!onDisk) entries.set(path, undefined);
  for (const file of listChosen(snapshot, selection, 'hunks')) {
    const toggled = getChoice(file, selection).hunks?.toggled ?? [];
    entries.set(file.path, await writeWithHunks(repository, snapshot.head, file, toggled));
  }
  return entries;
}

/** Lends a copy of the user's index in which a selection is staged, and all else is left out. */
export function withSelectionIndex<T>(
  repository: Repository,
  snapshot: Snapshot,
  selection: Selection,
  use: (index: SelectionIndex) => T | Promise<T>,
): Promise<T> {
  return withScratchIndex(repository, 'index', async (options) => {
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
    const tree = await requireGit('git could not stage the files', ['write-tree'], options);
    return use({ options, tree: tree.trim() });
  });
}
