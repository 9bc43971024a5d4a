import { fingerprint } from '../text/fingerprint.ts';
import { isRecord } from '../system/value-at.ts';
import { memoizeLast } from '../system/memoize.ts';
import { nameFiles } from './changed-file.ts';
import { AS_STAGED, carrySelection } from './selection.ts';
import type { CarriedSelection, FileChoice, HunkChoice, Selection } from './selection.ts';
import { findFile } from './snapshot.ts';
import type { Snapshot } from './snapshot.ts';

/** A selection as a draft keeps it. */
export interface SavedSelection {
  /** A fingerprint of HEAD and of what was staged. Drafts of format 2 have none. */
  readonly index?: string;
  /** The files that are taken as they are on disk. */
  readonly whole: readonly string[];
  /** The staged files that are left out. */
  readonly none: readonly string[];
  /** The files that are taken out of the commit that is being amended. */
  readonly parent?: readonly string[];
  readonly hunks: readonly (HunkChoice & { readonly path: string })[];
}

/** Stands for marks whose file cannot be read. It fits no index, so `--retry` does not go on without them. */
export const DAMAGED_SELECTION: SavedSelection = {
  index: 'damaged',
  whole: [],
  none: [],
  hunks: [],
};

/** A fingerprint of HEAD and of what is staged. */
export const stampIndex = memoizeLast(({ head, files }: Snapshot): string => {
  const staged = files.filter(({ staged }) => staged !== 'none');
  const entries = staged.map(({ path, oldPath, inIndex }) => `${path}\0${oldPath}\0${inIndex}`);
  return fingerprint([head, ...entries].join('\0'));
});

/** What a draft keeps of a selection; undefined where it is just what is staged. */
export const saveSelection = memoizeLast(
  (snapshot: Snapshot, selection: Selection): SavedSelection | undefined => {
    if (selection.size === 0) return undefined;
    const [whole, none, parent]: [string[], string[], string[]] = [[], [], []];
    const hunks: SavedSelection['hunks'][number][] = [];
    for (const [path, choice] of selection) {
      if (choice.take === 'hunks' && choice.hunks) hunks.push({ path, ...choice.hunks });
      else (choice.take === 'whole' ? whole : choice.take === 'parent' ? parent : none).push(path);
    }
    const index = stampIndex(snapshot);
    return { index, whole, none, hunks, ...(parent.length > 0 && { parent }) };
  },
);

const isTextList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((each) => typeof each === 'string');

const isSavedHunks = (value: unknown): boolean =>
  isRecord(value) &&
  isTextList([value.path, value.stamp]) &&
  isTextList(value.toggled) &&
  isRecord(value.lines) &&
  [value.lines.added, value.lines.removed].every(Number.isInteger);

/** Whether a value from a draft's JSON is a saved selection. */
export function isSavedSelection(value: unknown): value is SavedSelection {
  return (
    isRecord(value) &&
    isTextList([value.index ?? '']) &&
    [value.whole, value.none, value.parent ?? []].every(isTextList) &&
    Array.isArray(value.hunks) &&
    value.hunks.every(isSavedHunks)
  );
}

/** Reads the marks of a draft of format 2: by path, whether the file goes into the commit. */
export function fromFormat2(marks: Readonly<Record<string, boolean>>): SavedSelection {
  const paths = Object.keys(marks);
  return {
    whole: paths.filter((path) => marks[path]),
    none: paths.filter((path) => !marks[path]),
    hunks: [],
  };
}

/** Brings a draft's selection back, if HEAD and the index are as they were. A notice names all that is dropped. */
export function restoreSelection(snapshot: Snapshot, saved: SavedSelection): CarriedSelection {
  if (saved.index !== undefined && saved.index !== stampIndex(snapshot)) {
    const reason =
      saved.index === DAMAGED_SELECTION.index
        ? 'their file is damaged'
        : 'HEAD or what is staged has changed since';
    return { selection: AS_STAGED, notice: `The draft's marks were dropped, as ${reason}.` };
  }
  const selection = new Map<string, FileChoice>();
  for (const take of ['whole', 'none', 'parent'] as const) {
    const choice = { take };
    for (const path of saved[take] ?? []) selection.set(path, choice);
  }
  for (const { path, ...hunks } of saved.hunks) selection.set(path, { take: 'hunks', hunks });
  const carried = carrySelection(snapshot, selection);
  const marked = [...saved.whole, ...saved.hunks.map(({ path }) => path)];
  const gone = snapshot.canPick ? marked.filter((path) => !findFile(snapshot, path)) : [];
  if (gone.length === 0) return carried;
  const notice = `The marked changes of ${nameFiles(gone)} are gone.`;
  return { ...carried, notice: carried.notice ? `${carried.notice} ${notice}` : notice };
}
