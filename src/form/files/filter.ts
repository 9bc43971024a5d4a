import type { ChangedFile } from '../../changes/changed-file.ts';
import { memoizeLast } from '../../system/memoize.ts';
import { holdsInOrder } from '../choice-rows.ts';

/** A word of a path, which also ends before a capital, or any one character between words. */
const WORD = /\p{Lu}*[^\p{Lu}\p{P}\p{S}\s]+|\p{Lu}+|[^]/gu;

const joinPaths = ({ path, oldPath = '' }: ChangedFile): string => `${oldPath} ${path}`;

const listLowerPaths = memoizeLast((files: readonly ChangedFile[]) =>
  files.map((file) => joinPaths(file).toLowerCase()),
);

/**
 * Whether some letters abbreviate a path, as `srclgn` does `src/login.ts`. Each word that gives
 * letters must give its first. Otherwise most short words, such as `add`, would match some file.
 */
function abbreviates(letters: string, path: string): boolean {
  // The numbers of letters that the words so far can account for.
  const reached = new Set([0]);
  for (const word of path.match(WORD) ?? []) {
    const lower = word.toLowerCase();
    for (let count of [...reached].filter((each) => letters[each] === lower[0])) {
      for (const letter of lower.split('')) if (letter === letters[count]) reached.add(++count);
    }
  }
  return reached.has(letters.length);
}

/** The files whose path holds the filter. Where there are none, those that it abbreviates. */
export const filterFiles = memoizeLast(
  (files: readonly ChangedFile[], query: string): readonly ChangedFile[] => {
    if (query === '') return files;
    const [paths, wanted] = [listLowerPaths(files), query.toLowerCase()];
    const found = files.filter((_, index) => paths[index]?.includes(wanted));
    if (found.length > 0) return found;
    return files.filter(
      (file, index) =>
        holdsInOrder(paths[index] ?? '', wanted) && abbreviates(wanted, joinPaths(file)),
    );
  },
);
