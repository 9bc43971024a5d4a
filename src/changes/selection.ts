import { memoizeLast } from '../text/memoize.ts';
import { getOwn } from '../text/get-own.ts';
import type { ChangedFile, LineCount } from './changed-file.ts';

/** By path, where the user has chosen otherwise than the index: whether a file goes into the commit. */
export type FileSelection = Readonly<Record<string, boolean>>;

export const NO_SELECTION: FileSelection = {};

/** Whether a file goes into the commit. Without a mark, it does if it is staged. */
export function isSelected({ path, staged }: ChangedFile, selectedFiles: FileSelection): boolean {
  return getOwn(selectedFiles, path) ?? staged !== 'none';
}

/** Whether the user has marked or unmarked any file. */
export function differsFromIndex(
  selectedFiles: FileSelection | undefined,
): selectedFiles is FileSelection {
  return (
    selectedFiles !== undefined &&
    selectedFiles !== NO_SELECTION &&
    Object.keys(selectedFiles).length > 0
  );
}

/** The marks with some files put into the commit, or taken out of it. */
export function withSelected(
  selectedFiles: FileSelection,
  files: readonly ChangedFile[],
  marked: boolean,
): FileSelection {
  const next = new Map(Object.entries(selectedFiles));
  for (const { path, staged } of files) {
    if (marked === (staged !== 'none')) next.delete(path);
    else next.set(path, marked);
  }
  return Object.fromEntries(next);
}

/** The marks with one file left to the index again. */
export function withoutChoice(selectedFiles: FileSelection, path: string): FileSelection {
  return Object.fromEntries(Object.entries(selectedFiles).filter(([each]) => each !== path));
}

/** The files that go into the commit. */
export const filterSelected = memoizeLast(
  (files: readonly ChangedFile[], selectedFiles: FileSelection) =>
    files.filter((file) => isSelected(file, selectedFiles)),
);

/** The lines that some files add and remove together; undefined while any is still to be counted. */
export const sumLines = memoizeLast((files: readonly ChangedFile[]): LineCount | undefined => {
  let [added, removed] = [0, 0];
  for (const { lines } of files) {
    if (lines === undefined) return undefined;
    if (lines !== 'binary') [added, removed] = [added + lines.added, removed + lines.removed];
  }
  return { added, removed };
});
