// Changes git's own index. Before the commit it gets exactly what is marked, and after the commit
// the staged files that were left out are staged again.
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { pathsCollide } from '../changes/arrange-files.ts';
import { listPaths } from '../changes/changed-file.ts';
import type { ChangedFile, Version } from '../changes/changed-file.ts';
import { isStagedEdit } from '../changes/patch.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { UnstagedFile } from '../changes/unstaged-file.ts';
import { locateIndex, readIndex, updateIndex, writeEntries } from './index-entries.ts';
import type { Entries } from './index-entries.ts';
import type { Repository } from './repository.ts';
import { runGit } from './run.ts';
import { groupChosenFiles, listLeftOutEntries } from './selection-index.ts';

/** git's index after a selection was staged in it. */
export interface StagedSelection {
  /** The files that were staged before, and of which all or some hunks no longer are. */
  readonly unstaged: readonly UnstagedFile[];
  /** Stages the files that were left out whole again, and gives those for which that failed. */
  readonly restageLeftOut: () => Promise<readonly UnstagedFile[]>;
}

const MAX_LOCK_CHECKS = 40;
const PAUSE_MS = 50;

/** Waits for up to two seconds while another git, such as an editor's, holds the index's lock. */
export async function waitForIndexLock(repository: Repository): Promise<void> {
  const lock = `${locateIndex(repository)}.lock`;
  for (let checks = 0; checks < MAX_LOCK_CHECKS && existsSync(lock); checks++)
    await setTimeout(PAUSE_MS);
}

/**
 * The entries that stage some left-out files again. A path is skipped where the commit or a hook has
 * used it, or needs its name for a folder: the next commit would otherwise revert that.
 */
function listRestaged(leftOut: readonly ChangedFile[], written: Entries, now: Entries): Entries {
  const isUntouched = (path: string): boolean =>
    written.has(path) && now.get(path) === written.get(path);
  const entries = new Map<string, Version | undefined>();
  for (const file of leftOut) {
    const inUse = (file.sharesNameWith ?? []).filter((name) => now.has(name) && !isUntouched(name));
    for (const path of listPaths([file]).filter(isUntouched)) {
      const version = path === file.path ? file.inIndex : undefined;
      if (!version || !inUse.some((name) => pathsCollide(name, path))) entries.set(path, version);
    }
  }
  return entries;
}

/** Makes git's index hold exactly a selection. `builtEntries` has the entries that were built for it. */
export async function stageSelection(
  repository: Repository,
  snapshot: Snapshot,
  selection: Selection,
  builtEntries: Entries,
): Promise<StagedSelection> {
  const options = { cwd: repository.root };
  const { flags } = await readIndex(options);
  // git clears skip-worktree and assume-unchanged on the entries that it writes, so they are set again.
  const write = async (entries: Entries): Promise<void> => {
    await writeEntries(entries, snapshot.base, options);
    for (const [flag, flaggedPaths] of flags) {
      const paths = [...flaggedPaths].filter((path) => entries.get(path));
      if (paths.length > 0) await waitForIndexLock(repository);
      await updateIndex([flag, '--stdin'], paths, options);
    }
  };
  const describe = ({ path, inIndex, onDisk }: ChangedFile, isPartial: boolean): UnstagedFile => {
    // git does not compare a flagged file with the disk, and a sparse checkout may not have it at all.
    const isOnDisk = inIndex === onDisk && ![...flags.values()].some((paths) => paths.has(path));
    return { path, isPartial, versionNotOnDisk: isOnDisk ? undefined : inIndex };
  };

  const { none, parent, hunks, whole } = groupChosenFiles(snapshot, selection);
  const written = listLeftOutEntries(snapshot, selection);
  const paths = [...written.keys(), ...[...hunks, ...whole].map(({ path }) => path)];
  await write(new Map(paths.map((path) => [path, builtEntries.get(path)])));
  const wereStaged = [...none, ...parent].filter(({ staged }) => staged !== 'none');
  const leftOut = wereStaged.map((file) => describe(file, false));
  const partlyLeftOut = hunks
    .filter(({ path }) => selection.get(path)?.hunks?.toggled.some(isStagedEdit))
    .map((file) => describe(file, true));

  const restageLeftOut = async (): Promise<UnstagedFile[]> => {
    if (leftOut.length === 0) return [];
    await waitForIndexLock(repository);
    const restaged = listRestaged(wereStaged, written, (await readIndex(options)).entries);
    await write(restaged);
    // Entries that were written by id lack the file's times, so git would take them for changed.
    await runGit(['update-index', '-q', '--refresh'], options);
    return leftOut.filter(({ path, versionNotOnDisk }) => versionNotOnDisk && !restaged.has(path));
  };
  return {
    unstaged: [...leftOut, ...partlyLeftOut],
    // The commit exists, so a lock that stays must not fail the run.
    restageLeftOut: () => restageLeftOut().catch(() => leftOut),
  };
}
