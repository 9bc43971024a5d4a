import { pathsCollide } from './arrange-files.ts';
import { getMode, nameFiles } from './changed-file.ts';
import type { ChangedFile, LineCount, Version } from './changed-file.ts';
import type { FileDiff, Hunk } from './file-diff.ts';
import { findFile } from './snapshot.ts';
import type { Snapshot } from './snapshot.ts';

/** Some of a file's hunks. */
export interface HunkChoice {
  /** The ids of the staged hunks that are left out, and of the unstaged ones that are taken. */
  readonly toggled: readonly string[];
  /** The file as it was when they were chosen. The ids mean nothing for any other. */
  readonly stamp: string;
  readonly lines: LineCount;
}

/** What a commit takes of one file. */
export interface FileChoice {
  /**
   * `staged` is the version in the index, `whole` the one on disk, and `none` that of HEAD. In an
   * amend, `parent` takes the file out of the old commit too.
   */
  readonly take: 'parent' | 'none' | 'staged' | 'hunks' | 'whole';
  /** They are kept while the file is taken whole or not at all, so that a toggle can return to them. */
  readonly hunks?: HunkChoice;
}

/** By path, the files for which the user has chosen otherwise than the index. */
export type Selection = ReadonlyMap<string, FileChoice>;

/** How much of a file, a hunk or a list of files goes into the commit. */
export type SelectionState = 'all' | 'some' | 'none';

/** A selection after it was fitted to other files, and what to tell the user of that. */
export interface CarriedSelection {
  readonly selection: Selection;
  readonly notice?: string;
}

/** The selection of exactly what is staged. */
export const AS_STAGED: Selection = new Map();

const NONE: FileChoice = { take: 'none' };
const PARENT: FileChoice = { take: 'parent' };
const STAGED: FileChoice = { take: 'staged' };
const WHOLE: FileChoice = { take: 'whole' };

/** A text that changes whenever any version of a file does. */
export function stampVersions({ inHead, inIndex, onDisk }: ChangedFile): string {
  return `${inHead}/${inIndex}/${onDisk}`;
}

/** Whether a file is listed only because the commit that is being amended has it. */
const isOnlyAmended = ({ staged, amended, inHead, onDisk }: ChangedFile): boolean =>
  amended !== undefined && staged === 'none' && inHead === onDisk;

const getDefault = ({ staged }: ChangedFile): FileChoice => (staged === 'none' ? NONE : STAGED);

/** What the commit takes of a file. */
export function getChoice(file: ChangedFile, selection: Selection): FileChoice {
  return selection.get(file.path) ?? getDefault(file);
}

/** The version that a choice takes. Where it takes hunks, the version that they are applied to. */
export function getTakenVersion(file: ChangedFile, { take }: FileChoice): Version | undefined {
  if (take === 'parent') return file.amended?.inParent;
  return take === 'none' ? file.inHead : take === 'whole' ? file.onDisk : file.inIndex;
}

/** How much of a file's change goes into the commit. That includes what an amended commit has already. */
export function getFileState(file: ChangedFile, selection: Selection): SelectionState {
  const { take } = getChoice(file, selection);
  if (take === 'parent') return 'none';
  if (take === 'none') return !file.amended ? 'none' : isOnlyAmended(file) ? 'all' : 'some';
  return take === 'whole' || (take === 'staged' && file.staged === 'whole') ? 'all' : 'some';
}

/** How much of some files goes into the commit. */
export function getFilesState(files: readonly ChangedFile[], selection: Selection): SelectionState {
  const state = files[0] ? getFileState(files[0], selection) : 'none';
  return files.every((file) => getFileState(file, selection) === state) ? state : 'some';
}

/** Whether a hunk goes into the commit. */
export function getHunkState(file: ChangedFile, hunk: Hunk, selection: Selection): SelectionState {
  const { take, hunks } = getChoice(file, selection);
  if (take !== 'staged' && take !== 'hunks') return take === 'whole' ? 'all' : 'none';
  const isToggled = take === 'hunks' && hunks?.toggled.includes(hunk.id) === true;
  return hunk.isStaged === isToggled ? 'none' : 'all';
}

const selectedLists = new WeakMap<Snapshot, WeakMap<Selection, readonly ChangedFile[]>>();

/**
 * The files of which anything goes into the commit. The same arguments always give the same array,
 * since the form tells by its identity whether a guess is out of date.
 */
export function listSelected(snapshot: Snapshot, selection: Selection): readonly ChangedFile[] {
  const lists = selectedLists.get(snapshot) ?? new WeakMap<Selection, readonly ChangedFile[]>();
  const selected =
    lists.get(selection) ??
    snapshot.files.filter((file) => getFileState(file, selection) !== 'none');
  selectedLists.set(snapshot, lists.set(selection, selected));
  return selected;
}

/** Stores a choice, unless it only says what the index says. */
function store(selection: Map<string, FileChoice>, file: ChangedFile, choice: FileChoice): void {
  const { take, hunks } = choice;
  const isDefault =
    take === 'staged' ||
    (take === 'none' && file.staged === 'none') ||
    (take === 'whole' && (file.staged === 'whole' || isOnlyAmended(file)));
  if (isDefault && !hunks) selection.delete(file.path);
  else selection.set(file.path, choice);
}

/** The path at which the commit's tree has a file under a choice, if it has the file at all. */
function findPathInTree(file: ChangedFile, choice: FileChoice): string | undefined {
  if (!getTakenVersion(file, choice)) return undefined;
  if (choice.take === 'parent') return file.amended?.oldPath;
  return choice.take === 'none' ? (file.oldPath ?? file.path) : file.path;
}

/**
 * Changes the choices that git could not carry out beside this file's. For example, selecting
 * `a/b.ts` also selects the deletion of the file `a`.
 */
function resolveCollisions(
  snapshot: Snapshot,
  selection: Map<string, FileChoice>,
  file: ChangedFile,
): void {
  const settled = new Set([file]);
  for (const each of settled) {
    const path = findPathInTree(each, getChoice(each, selection));
    if (path === undefined) continue;
    for (const name of each.sharesNameWith ?? []) {
      const other = findFile(snapshot, name);
      if (!other || settled.has(other)) continue;
      const fits = (choice: FileChoice): boolean => {
        const otherPath = findPathInTree(other, choice);
        return otherPath === undefined || !pathsCollide(path, otherPath);
      };
      if (fits(getChoice(other, selection))) continue;
      store(selection, other, [getDefault(other), NONE, WHOLE].find(fits) ?? NONE);
      settled.add(other);
    }
  }
}

function choose(
  snapshot: Snapshot,
  selection: Selection,
  files: readonly ChangedFile[],
  getNext: (file: ChangedFile) => FileChoice,
): Selection {
  if (!snapshot.canPick) return selection;
  const next = new Map(selection);
  for (const file of files) {
    store(next, file, getNext(file));
    if (file.sharesNameWith) resolveCollisions(snapshot, next, file);
  }
  return next.size === 0 ? AS_STAGED : next;
}

/** A file's choice with another `take`, and the hunks that it remembers. */
function keepHunks(file: ChangedFile, selection: Selection, choice: FileChoice): FileChoice {
  const { hunks } = getChoice(file, selection);
  return hunks ? { ...choice, hunks } : choice;
}

/** What selecting a file takes: the part that was chosen or staged, or else all of it. */
function getPartOrWhole(file: ChangedFile, selection: Selection): FileChoice {
  const { hunks } = getChoice(file, selection);
  return hunks ? { take: 'hunks', hunks } : file.staged === 'none' ? WHOLE : STAGED;
}

/**
 * Selects those of the files that are not selected. Where all are, it takes the partly selected ones
 * whole, and where all are whole, it leaves them all out. So Space on a partly marked file marks all of
 * it, a second Space unmarks it, and a third brings the part back.
 */
export function toggleFiles(
  snapshot: Snapshot,
  selection: Selection,
  files: readonly ChangedFile[],
): Selection {
  const takenOut = files.filter((file) => getChoice(file, selection).take === 'parent');
  if (takenOut.length > 0)
    return choose(snapshot, selection, takenOut, (file) => keepHunks(file, selection, NONE));
  const leftOut = files.filter(
    (file) => getChoice(file, selection).take === 'none' && !isOnlyAmended(file),
  );
  if (leftOut.length > 0)
    return choose(snapshot, selection, leftOut, (file) => getPartOrWhole(file, selection));
  const leavesOut = getFilesState(files, selection) === 'all';
  const getNext = (file: ChangedFile): FileChoice =>
    !leavesOut ? WHOLE : file.amended ? PARENT : NONE;
  return choose(snapshot, selection, files, (file) => keepHunks(file, selection, getNext(file)));
}

/** Takes some files as they are on disk. */
export function selectWhole(
  snapshot: Snapshot,
  selection: Selection,
  paths: readonly string[],
): Selection {
  const files = paths.flatMap((path) => findFile(snapshot, path) ?? []);
  return choose(snapshot, selection, files, () => WHOLE);
}

/** Leaves one file to the index again. */
export function resetFile(selection: Selection, path: string): Selection {
  const next = new Map(selection);
  next.delete(path);
  return next.size === 0 ? AS_STAGED : next;
}

/** The plainest choice that takes exactly these hunks. */
function chooseHunks(
  file: ChangedFile,
  all: readonly Hunk[],
  taken: ReadonlySet<Hunk>,
): FileChoice {
  const toggled = all.filter((hunk) => hunk.isStaged !== taken.has(hunk)).map(({ id }) => id);
  if (toggled.length === 0) return getDefault(file);
  if (taken.size === all.length) return WHOLE;
  const { oldPath, inHead, inIndex } = file;
  const stagesMoreThanLines =
    inHead && inIndex && (oldPath || getMode(inHead) !== getMode(inIndex));
  if (taken.size === 0 && !stagesMoreThanLines) return NONE;
  const sum = (side: keyof LineCount): number =>
    [...taken].reduce((total, hunk) => total + hunk[side], 0);
  const lines = { added: sum('added'), removed: sum('removed') };
  return { take: 'hunks', hunks: { toggled, stamp: stampVersions(file), lines } };
}

/** Selects a hunk or leaves it out. An unstaged edit of staged lines goes in only with those lines. */
export function toggleHunk(
  snapshot: Snapshot,
  selection: Selection,
  file: ChangedFile,
  { hunks }: FileDiff,
  hunk: Hunk,
): Selection {
  const taken = new Set(hunks.filter((each) => getHunkState(file, each, selection) === 'all'));
  const takes = !taken.has(hunk);
  for (const each of hunks) {
    if (takes && (each === hunk || hunk.needs.includes(each.id))) taken.add(each);
    if (!takes && (each === hunk || each.needs.includes(hunk.id))) taken.delete(each);
  }
  return choose(snapshot, selection, [file], () => chooseHunks(file, hunks, taken));
}

/** Fits a selection to a newer snapshot. The hunks that were chosen in a file that has changed are dropped. */
export function carrySelection(now: Snapshot, selection: Selection): CarriedSelection {
  if (selection.size === 0) return { selection: AS_STAGED };
  if (!now.canPick) {
    const notice = 'Your marks were dropped, as the files of this commit cannot be picked.';
    return { selection: AS_STAGED, notice };
  }
  const files = now.files.filter(({ path }) => selection.has(path));
  const isOutdated = (file: ChangedFile): boolean => {
    const { hunks } = getChoice(file, selection);
    return hunks !== undefined && hunks.stamp !== stampVersions(file);
  };
  const carried = choose(now, AS_STAGED, files, (file) => {
    const choice = getChoice(file, selection);
    if (choice.take === 'parent' && !file.amended) return getDefault(file);
    if (!isOutdated(file)) return choice;
    return choice.take === 'hunks' ? getDefault(file) : { take: choice.take };
  });
  const dropped = files
    .filter((file) => isOutdated(file) && getChoice(file, selection).take === 'hunks')
    .map(({ path }) => path);
  const isSame =
    carried.size === selection.size &&
    [...carried].every(([path, choice]) => selection.get(path) === choice);
  const has = dropped.length === 1 ? 'has changed, so its' : 'have changed, so their';
  return {
    selection: isSame ? selection : carried,
    notice:
      dropped.length > 0 ? `${nameFiles(dropped)} ${has} marked hunks were dropped.` : undefined,
  };
}
