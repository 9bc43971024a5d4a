import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listPaths } from '../changes/changed-file.ts';
import { differsFromIndex, isSelected } from '../changes/selection.ts';
import type { FileSelection } from '../changes/selection.ts';
import { Failure } from '../text/failure.ts';
import { findBaseTree } from './change.ts';
import type { Repository } from './repository.ts';
import { askGit, runGit } from './run.ts';
import type { GitOptions } from './run.ts';
import { stagePaths, updateIndex, withScratchIndex } from './scratch-index.ts';
import { listChangedFiles } from './status.ts';
import type { StatusEntry } from './status.ts';

// Carries out the marks of the Files list: stages what is marked, and keeps what is unmarked out.

/** The files whose marks differ from the index. */
interface Differences {
  readonly toStage: readonly StatusEntry[];
  readonly toLeaveOut: readonly StatusEntry[];
}

async function findDifferences(
  repository: Repository,
  selectedFiles: FileSelection,
): Promise<Differences> {
  const files = await listChangedFiles(repository);
  return {
    toStage: files.filter((file) => file.staged === 'none' && isSelected(file, selectedFiles)),
    toLeaveOut: files.filter((file) => file.staged !== 'none' && !isSelected(file, selectedFiles)),
  };
}

/** Puts index entries back as HEAD has them. */
async function resetToHead(files: readonly StatusEntry[], options: GitOptions): Promise<void> {
  const added = files.filter(
    ({ oldPath, inHead }) => oldPath !== undefined || /^(?:0+ |$)/.test(inHead),
  );
  const old = files.filter(({ inHead }) => !/^(?:0+ |$)/.test(inHead));
  await updateIndex(
    ['--force-remove', '--stdin'],
    added.map(({ path }) => path),
    options,
  );
  await updateIndex(
    ['--index-info'],
    old.map(({ path, oldPath, inHead }) => `${inHead}\t${oldPath ?? path}`),
    options,
  );
}

/** Takes back the staging of files that were not staged before. */
async function unstage({ root }: Repository, files: readonly StatusEntry[]): Promise<void> {
  await resetToHead(files, { cwd: root });
  const intended = files.filter(({ isIntended }) => isIntended).map(({ path }) => path);
  if (intended.length > 0)
    await runGit(['--literal-pathspecs', 'add', '--intent-to-add', '--', ...intended], {
      cwd: root,
    });
}

/** Commits from an index of its own. The unmarked files never leave the user's, so no kill can lose them. */
function commitWithout(
  repository: Repository,
  files: readonly StatusEntry[],
  commit: (env?: NodeJS.ProcessEnv) => Promise<number>,
): Promise<number> {
  return withScratchIndex(repository, 'index', async (options) => {
    await resetToHead(files, options);
    const status = await commit(options.env);
    if (status !== 0) return status;
    // A hook may have changed what was committed, and the user's index must follow it.
    const leftOut = new Set(listPaths(files));
    const behind = (await listChangedFiles(repository, false)).filter(
      ({ path, staged }) => staged !== 'none' && !leftOut.has(path),
    );
    await resetToHead(behind, { cwd: repository.root });
    return status;
  });
}

/** A name that is not UTF-8 has lost bytes on its way here, and git would pass over it in silence. */
function requireReadableNames({ root }: Repository, files: readonly StatusEntry[]): void {
  const path = listPaths(files).find(
    (each) => each.includes('\ufffd') && !existsSync(join(root, each)),
  );
  if (path === undefined) return;
  throw new Failure(
    `the name of ${path} is not UTF-8, so its mark cannot be changed here.\n` +
      'Stage or unstage that file with git, or take the mark back.',
  );
}

/** Runs a commit of the marked files. If it fails, the index is put back as it was. */
export async function commitSelected(
  repository: Repository,
  selectedFiles: FileSelection,
  commit: (env?: NodeJS.ProcessEnv) => Promise<number>,
): Promise<number> {
  if (!differsFromIndex(selectedFiles)) return commit();
  const { toStage, toLeaveOut } = await findDifferences(repository, selectedFiles);
  requireReadableNames(repository, [...toStage, ...toLeaveOut]);
  await stagePaths(listPaths(toStage), { cwd: repository.root });
  let status: number | undefined;
  try {
    status = await (toLeaveOut.length > 0
      ? commitWithout(repository, toLeaveOut, commit)
      : commit());
    return status;
  } finally {
    if (status !== 0) await unstage(repository, toStage);
  }
}

/** The arguments of `git diff` that show what the marked files would commit. */
export async function findSelectedDiff(
  repository: Repository,
  selectedFiles: FileSelection,
  amend: boolean,
): Promise<string[]> {
  const [{ toStage, toLeaveOut }, base] = await Promise.all([
    findDifferences(repository, selectedFiles),
    findBaseTree(repository, amend),
  ]);
  const tree = await withScratchIndex(repository, 'index', async (options) => {
    await stagePaths(listPaths(toStage), options);
    await resetToHead(toLeaveOut, options);
    return askGit(['write-tree'], options);
  });
  return [base, tree ?? base, '--'];
}
