import { join } from 'node:path';
import type { ChangedFile } from '../changes/changed-file.ts';
import { createFileDiff } from '../changes/file-diff.ts';
import type { FileDiff } from '../changes/file-diff.ts';
import type { LineCounts } from '../changes/line-counts.ts';
import { isBinary } from '../changes/patch.ts';
import type { PatchSection } from '../changes/patch.ts';
import type { Selection } from '../changes/selection.ts';
import { findFile } from '../changes/snapshot.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { isFailure } from '../system/failure.ts';
import { countLines } from './count-lines.ts';
import { getPlainEnvironment, listPatches, replacePathspecs } from './diff.ts';
import { readFileDiff, readHunks } from './file-diffs.ts';
import type { LoggedCommit } from './log.ts';
import type { Repository } from './repository.ts';
import { requireGit } from './run.ts';
import { withSelectionIndex } from './selection-index.ts';
import { readCommitSnapshot, readSnapshot } from './snapshot.ts';
import type { NewCommit, SnapshotOptions } from './snapshot.ts';
import { createVersionReader, readFileStart, statFile } from './work-tree.ts';

/** All that the form asks git about one commit. None of it changes the index or the work tree. */
export interface Changes {
  readonly readSnapshot: (options?: SnapshotOptions) => Promise<Snapshot>;
  readonly countLines: (snapshot: Snapshot) => Promise<LineCounts>;
  /** What the commit changes in a file. For one that is left out, what selecting it would change. */
  readonly readDiff: (
    snapshot: Snapshot,
    file: ChangedFile,
    selection: Selection,
    signal?: AbortSignal,
  ) => Promise<FileDiff>;
  /** A file's staged and unstaged hunks, to pick from. */
  readonly readHunks: (
    snapshot: Snapshot,
    file: ChangedFile,
    signal?: AbortSignal,
  ) => Promise<FileDiff>;
  /** The start of some selected files' diff, as a source of words. Nothing is stored in git for it. */
  readonly readDiffStart: (
    snapshot: Snapshot,
    selection: Selection,
    paths: readonly string[],
  ) => Promise<PatchSection[]>;
  /** The arguments of `git diff` that show a selection's whole change. It stores the selected files in git. */
  readonly readDiffArguments: (
    snapshot: Snapshot,
    selection: Selection,
  ) => Promise<readonly string[]>;
}

const MAX_DIFF_START_BYTES = 128 * 1024;

/** A diff that says why there is none. A read that was aborted still fails. */
function showFailure(error: unknown): FileDiff {
  if (!isFailure(error)) throw error;
  return createFileDiff([error.message], []);
}

/** The patches that add some untracked files. Large and binary files are left out. */
function readNewFiles(root: string, paths: readonly string[]): PatchSection[] {
  let room = MAX_DIFF_START_BYTES;
  return paths.flatMap((path) => {
    if (room <= 0 || (statFile(join(root, path))?.size ?? 0) > room) return [];
    const text = readFileStart(join(root, path), room)?.toString() ?? '';
    const hunks = isBinary(text) ? '' : text.replace(/^/gm, '+');
    room -= hunks.length;
    return { path, oldPath: path, header: '', hunks };
  });
}

/** Opens the changes of a commit that is about to be made, or of one that exists. It starts nothing yet. */
export function openChanges(
  repository: Repository,
  source: NewCommit | { readonly commit: Pick<LoggedCommit, 'id' | 'parents'> },
): Changes {
  const { root } = repository;
  const readVersions = createVersionReader(root);
  return {
    readSnapshot: (options) =>
      'commit' in source
        ? readCommitSnapshot(repository, source.commit)
        : readSnapshot(repository, source, readVersions, options),
    countLines: (snapshot) => countLines(repository, snapshot),
    readDiff: (...args) => readFileDiff(repository, ...args).catch(showFailure),
    readHunks: (...args) => readHunks(repository, ...args).catch(showFailure),
    async readDiffStart(snapshot, selection, paths) {
      const options = { cwd: root, env: getPlainEnvironment(), maxBytes: MAX_DIFF_START_BYTES };
      const read = async (
        compared: readonly string[],
        files: string[],
      ): Promise<PatchSection[]> => {
        const args = ['--unified=3', '--no-renames', ...replacePathspecs(compared, files)];
        return files.length > 0 ? listPatches(args, options) : [];
      };
      const isUntracked = (path: string): boolean => findFile(snapshot, path)?.status === '?';
      const asStaged = paths.filter((path) => !selection.has(path));
      const fromDisk = paths.filter((path) => selection.has(path) && !isUntracked(path));
      const patches = await Promise.all([
        read(snapshot.diffArguments, asStaged),
        read([snapshot.base, '--'], fromDisk),
      ]);
      return [...patches.flat(), ...readNewFiles(root, paths.filter(isUntracked))];
    },
    async readDiffArguments(snapshot, selection) {
      if (selection.size === 0) return snapshot.diffArguments;
      const tree = await withSelectionIndex(repository, snapshot, selection, (options) =>
        requireGit('git could not stage the files', ['write-tree'], options),
      );
      return [snapshot.base, tree.trim(), '--'];
    },
  };
}
