// Finds out what came of a run of `git commit`. It only reads.
import { listPaths } from '../changes/changed-file.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import { AS_STAGED, getChoice, getTakenVersion, listSelected } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import { findFile } from '../changes/snapshot.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { UnstagedFile } from '../changes/unstaged-file.ts';
import { listRawChanges } from './diff.ts';
import { readLogIfAny } from './log.ts';
import { readHead } from './repository.ts';
import type { Repository } from './repository.ts';
import { readUnstaged } from './status.ts';

/** What came of an attempt to commit. */
export interface CommitOutcome {
  /** git's exit status. */
  readonly status: number;
  /** The id of the commit that was made. There can be one although git failed afterwards. */
  readonly commit?: string;
  /** That commit's message, after the hooks have had their chance to change it. */
  readonly stored?: string;
  /** The paths of which that commit has more than was shown, since a hook ran `git add`. */
  readonly addedByHook?: readonly string[];
  /** What was staged before and no longer is. After a commit: only what could not be staged again. */
  readonly unstaged?: readonly UnstagedFile[];
  /** Where git refused: the files that were marked whole, and that a hook changed without staging them. */
  readonly rewritten?: readonly string[];
  /** The same for partly marked files. Their new versions also hold the hunks that were left out. */
  readonly partlyRewritten?: readonly string[];
  /** Where git refused: the files that it was asked to commit. `staged` is `part` where more was on disk. */
  readonly attempt?: Snapshot;
  /** Where git refused: stages the left-out files again, should a later try make the commit. */
  readonly restageLeftOut?: () => Promise<readonly UnstagedFile[]>;
  /** After a commit in a rebase or the like: the command that goes on with it. */
  readonly continueCommand?: string;
}

const MAX_NEW_COMMITS = 20;

/** The commit that git has made of the message, if it has made one. */
export async function findCommit(
  { head: oldHead, isAmend }: Snapshot,
  text: string,
  status: number,
): Promise<{ id?: string; message?: string } | undefined> {
  const range = [`--max-count=${MAX_NEW_COMMITS}`, 'HEAD', ...(oldHead ? [`^${oldHead}`] : [])];
  const commits = await readLogIfAny(['id', 'message'], range);
  const newest = commits[0] ?? { id: (await readHead()).head };
  // Within one second, an amended commit can be the very same as the old one.
  if (newest.id === oldHead) return status === 0 && isAmend ? newest : undefined;
  // A hook may add to the header, as with a ticket's number.
  const words = text.split('\n', 1)[0]?.match(/[\p{L}\p{N}]+/gu) ?? [];
  const ownCommit = commits.findLast(({ message }) =>
    words.every((word) => message.includes(word)),
  );
  // Status 1 comes from a hook or a check before the commit, never after it.
  return status === 0 ? (ownCommit ?? newest) : status === 1 ? undefined : ownCommit;
}

/** Whether a commit takes a file just as it is on disk. */
function isTakenWhole(file: ChangedFile, selection: Selection): boolean {
  const choice = getChoice(file, selection);
  return choice.take !== 'hunks' && getTakenVersion(file, choice) === file.onDisk;
}

/** What git is about to commit, from the snapshots before and after the marks were staged. */
export function describeAttempt(
  before: Snapshot,
  selection: Selection,
  staged: Snapshot,
): Snapshot {
  const files = listSelected(staged, AS_STAGED).map((file): ChangedFile => {
    const old = findFile(before, file.path);
    return old && !isTakenWhole(old, selection)
      ? { ...file, staged: 'part', onDisk: old.onDisk }
      : file;
  });
  return { ...staged, files, isComplete: true };
}

/** The selected files that have changed on disk since `before`, and whose new versions are not staged. */
export function listRewritten(
  before: Snapshot,
  selection: Selection,
  after: Snapshot,
): Pick<CommitOutcome, 'rewritten' | 'partlyRewritten'> {
  const files = listSelected(before, selection).filter(({ path, onDisk }) => {
    const now = findFile(after, path);
    return now && now.onDisk !== onDisk && now.onDisk !== now.inIndex;
  });
  const listWhere = (isWhole: boolean): string[] =>
    files.filter((file) => isTakenWhole(file, selection) === isWhole).map(({ path }) => path);
  return { rewritten: listWhere(true), partlyRewritten: listWhere(false) };
}

/** The paths that a commit changes although they were not selected, or that it has whole although a part was. */
export async function listAddedByHook(
  repository: Repository,
  before: Snapshot,
  selection: Selection,
  commit: string,
): Promise<string[]> {
  const changes = await listRawChanges(['--no-renames', before.base, commit, '--']);
  const committed = new Map(changes.map(({ path, to }) => [path, to]));
  const selected = listSelected(before, selection);
  const amendedPaths = selected.flatMap(({ amended }) => amended?.oldPath ?? []);
  const shown = new Set([...listPaths(selected), ...amendedPaths]);
  const added = [...committed.keys()].filter((path) => !shown.has(path));
  const partial = selected.filter((file) => {
    if (isTakenWhole(file, selection)) return false;
    const choice = getChoice(file, selection);
    return choice.take === 'hunks' || committed.get(file.path) !== getTakenVersion(file, choice);
  });
  if (partial.length === 0) return added;
  // A formatter changes the marked part too, but it leaves the rest of the file unstaged.
  const { files: rest } = await readUnstaged(repository, false);
  return [...added, ...partial.map(({ path }) => path).filter((path) => !rest.has(path))];
}
