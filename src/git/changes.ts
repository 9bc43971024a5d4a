import { listChangedPaths } from '../changes/changed-file.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import { createFileDiff } from '../changes/file-diff.ts';
import type { FileDiff } from '../changes/file-diff.ts';
import type { LineCounts } from '../changes/line-counts.ts';
import { listSelected } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { isFailure } from '../text/failure.ts';
import type { Change } from './change.ts';
import { countLines } from './count-lines.ts';
import { readSelectedDiffStart } from './diff.ts';
import { readFileDiff, readHunks } from './file-diffs.ts';
import type { LoggedCommit } from './log.ts';
import type { Repository } from './repository.ts';
import { requireGit } from './run.ts';
import { withSelectionIndex } from './selection-index.ts';
import { readCommitSnapshot, readSnapshot } from './snapshot.ts';
import type { NewCommit, SnapshotOptions } from './snapshot.ts';
import { createVersionReader } from './work-tree.ts';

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
  /** The start of some selected files' diff, in git's format. */
  readonly readDiffStart: (
    snapshot: Snapshot,
    selection: Selection,
    paths: readonly string[],
  ) => Promise<string>;
  /** The whole change of a selection, for other git commands to show. It stores the selected files in git. */
  readonly readChange: (snapshot: Snapshot, selection: Selection) => Promise<Change>;
}

/** A diff that says why there is none. A read that was aborted still fails. */
function showFailure(error: unknown): FileDiff {
  if (!isFailure(error)) throw error;
  return createFileDiff([error.message], []);
}

async function readSelectedChange(
  repository: Repository,
  snapshot: Snapshot,
  selection: Selection,
): Promise<Change> {
  const { base, diffArguments, conflicts } = snapshot;
  const files = listSelected(snapshot, selection);
  const tree =
    selection.size > 0 &&
    (await withSelectionIndex(repository, snapshot, selection, (options) =>
      requireGit('git could not stage the files', ['write-tree'], options),
    ));
  const compared = tree ? [base, tree.trim(), '--'] : diffArguments;
  return { selection: compared, ...listChangedPaths(files), conflicts };
}

/** Opens the changes of a commit that is about to be made, or of one that exists. It starts nothing yet. */
export function openChanges(
  repository: Repository,
  source: NewCommit | { readonly commit: Pick<LoggedCommit, 'id' | 'parents'> },
): Changes {
  const readVersions = createVersionReader(repository.root);
  return {
    readSnapshot: (options) =>
      'commit' in source
        ? readCommitSnapshot(repository, source.commit)
        : readSnapshot(repository, source, readVersions, options),
    countLines: (snapshot) => countLines(repository, snapshot),
    readDiff: (...args) => readFileDiff(repository, ...args).catch(showFailure),
    readHunks: (...args) => readHunks(repository, ...args).catch(showFailure),
    readDiffStart: (...args) => readSelectedDiffStart(repository, ...args),
    readChange: (...args) => readSelectedChange(repository, ...args),
  };
}
