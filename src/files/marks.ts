import { memoizeLast } from '../text/memoize.ts';
import { own } from '../text/own.ts';
import type { ChangedFile, LineCount } from './changed-file.ts';

/** By path, where the user has chosen otherwise than the index: whether a file goes into the commit. */
export type Marks = Readonly<Record<string, boolean>>;

export const NO_MARKS: Marks = {};

/** Whether a file goes into the commit. Without a mark, it does if it is staged. */
export function isMarked({ path, staged }: ChangedFile, marks: Marks): boolean {
  return own(marks, path) ?? staged !== 'none';
}

/** Whether the user has marked or unmarked any file. */
export function hasMarks(marks: Marks | undefined): marks is Marks {
  return marks !== undefined && marks !== NO_MARKS && Object.keys(marks).length > 0;
}

/** The marks with some files put into the commit, or taken out of it. */
export function withMarks(marks: Marks, files: readonly ChangedFile[], marked: boolean): Marks {
  const next = new Map(Object.entries(marks));
  for (const { path, staged } of files) {
    if (marked === (staged !== 'none')) next.delete(path);
    else next.set(path, marked);
  }
  return Object.fromEntries(next);
}

/** The marks with one file left to the index again. */
export function withoutMark(marks: Marks, path: string): Marks {
  return Object.fromEntries(Object.entries(marks).filter(([each]) => each !== path));
}

/** The files that go into the commit. */
export const filterMarked = memoizeLast((files: readonly ChangedFile[], marks: Marks) =>
  files.filter((file) => isMarked(file, marks)),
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
