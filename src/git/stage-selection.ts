import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { getId, getMode } from '../changes/changed-file.ts';
import type { Version } from '../changes/changed-file.ts';
import { isStagedEdit } from '../changes/patch.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { withScratchFile } from '../system/files.ts';
import { printError } from '../system/output.ts';
import { describeError } from '../text/failure.ts';
import { parseRaw, RAW } from './diff-formats.ts';
import type { RawChange } from './diff-formats.ts';
import { getPlainEnvironment, writeBlob, writeWithHunks } from './patches.ts';
import type { Repository } from './repository.ts';
import { askGit, requireGit, requireGitBytes, runGit } from './run.ts';
import { readEntries, writeEntries } from './scratch-index.ts';
import type { Entries } from './scratch-index.ts';
import { listChosen } from './selection-index.ts';
import type { SelectionIndex } from './selection-index.ts';

// The commit is made from another index, and this file keeps the user's own in step with it. The
// selection is staged before git runs: if it were staged afterwards, a kill during a post-commit
// hook would leave the old versions in the index, and the next commit would revert this one.

/** The two ways to end. Neither touches an entry that somebody else has changed meanwhile, and neither fails. */
export interface StagedSelection {
  /** Takes the staging back. */
  readonly undo: () => Promise<void>;
  /** Stages what hooks have changed in the commit. */
  readonly followCommit: () => Promise<void>;
}

const TRIES = 20;
const PAUSE_MS = 100;

/** Tries again for a while, since an editor's own git may be holding the index's lock. */
async function retry(change: () => Promise<void>): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await change();
    } catch (error) {
      if (tries === TRIES) throw error;
      await setTimeout(PAUSE_MS);
    }
  }
}

/** What the user's index gets: the selected files and hunks, on top of all that is staged. */
async function listAdditions(
  repository: Repository,
  snapshot: Snapshot,
  selection: Selection,
  built: Entries,
): Promise<Entries> {
  const whole = listChosen(snapshot, selection, 'whole');
  const entries = new Map(whole.map(({ path }) => [path, built.get(path)]));
  for (const file of listChosen(snapshot, selection, 'hunks')) {
    const toggled = selection.get(file.path)?.hunks?.toggled ?? [];
    const added = toggled.filter((id) => !isStagedEdit(id));
    entries.set(file.path, await writeWithHunks(repository, snapshot.head, file, added));
  }
  return entries;
}

/** How HEAD differs from a tree or commit. */
async function compareWithHead(tree: string): Promise<RawChange[]> {
  if (!(await askGit(['rev-parse', '--verify', '--quiet', 'HEAD']))) return [];
  const args = ['diff-tree', '-r', ...RAW, '--no-renames', tree, 'HEAD', '--'];
  return [...parseRaw(await requireGit('git could not read the commit', args))];
}

/** A staged version with what a hook changed in another version of the file. Where the two clash, it stays. */
function mergeHookChange(
  { gitFolder }: Repository,
  staged: Version,
  from: Version,
  to: Version,
): Promise<Version> {
  return withScratchFile(gitFolder, 'merge', async (name) => {
    const files = await Promise.all(
      [staged, from, to].map(async (version, at) => {
        const args = ['cat-file', 'blob', getId(version)];
        writeFileSync(`${name}${at}`, await requireGitBytes('git could not read a file', args));
        return `${name}${at}`;
      }),
    );
    if ((await runGit(['merge-file', '--quiet', ...files])).status !== 0) return staged;
    return `${getMode(to)} ${await writeBlob(readFileSync(`${name}0`))}`;
  });
}

/** Stages a selection in the user's index, and unstages nothing. */
export async function stageSelection(
  repository: Repository,
  snapshot: Snapshot,
  selection: Selection,
  index: SelectionIndex,
): Promise<StagedSelection> {
  const own = { cwd: repository.root, env: getPlainEnvironment() };
  const [before, built] = await Promise.all([readEntries(own), readEntries(index.options)]);
  const additions = await listAdditions(repository, snapshot, selection, built);
  await retry(() => writeEntries(additions, snapshot.base, own));
  const getStaged = (path: string): Version | undefined =>
    (additions.has(path) ? additions : before).get(path);

  const undo = async (): Promise<void> => {
    const [now, committed] = await Promise.all([
      readEntries(own),
      compareWithHead(snapshot.head ?? snapshot.base),
    ]);
    // What is in HEAD by now must stay in the index, or the next commit would revert it.
    const inHead = new Set(committed.map(({ path }) => path));
    const undone = snapshot.files.filter(
      ({ path }) =>
        additions.has(path) && now.get(path) === additions.get(path) && !inHead.has(path),
    );
    // git drops an entry whose name a new entry needs.
    const displaced = undone.flatMap(({ sharesNameWith = [] }) =>
      sharesNameWith.filter((path) => !now.has(path) && !additions.has(path)),
    );
    const intended = undone.filter(({ isIntended }) => isIntended).map(({ path }) => path);
    const paths = [...undone.map(({ path }) => path), ...displaced];
    const entries = new Map(paths.map((path) => [path, before.get(path)]));
    for (const path of intended) entries.set(path, undefined);
    await writeEntries(entries, snapshot.base, own);
    if (intended.length === 0) return;
    const options = ['--intent-to-add', '--force', '--pathspec-from-file=-', '--pathspec-file-nul'];
    await runGit(['--literal-pathspecs', 'add', ...options], {
      ...own,
      input: intended.join('\0'),
    });
  };

  const followCommit = async (): Promise<void> => {
    const changes = await compareWithHead(index.tree);
    const now = changes.length > 0 ? await readEntries(own) : before;
    const entries = new Map<string, Version | undefined>();
    for (const { path, from, to } of changes) {
      const staged = getStaged(path);
      if (now.get(path) !== staged) continue;
      const keepsHunks = selection.get(path)?.take === 'hunks' && staged !== from;
      const canMerge = keepsHunks && staged && from && to;
      entries.set(path, canMerge ? await mergeHookChange(repository, staged, from, to) : to);
    }
    await writeEntries(entries, snapshot.base, own);
  };

  const settle = (change: () => Promise<void>) => async (): Promise<void> => {
    await retry(change).catch((error: unknown) =>
      printError(`cz-ink: ${describeError(error)}\nSee what is staged with: git status`),
    );
    // Entries that were written by id lack the file's times, so git would take them for changed.
    await runGit(['update-index', '-q', '--refresh'], own).catch(() => undefined);
  };
  return { undo: settle(undo), followCommit: settle(followCommit) };
}
