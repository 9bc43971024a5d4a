import type { ChangedFile, LineCount } from './changed-file.ts';
import { getChoice } from './selection.ts';
import type { Selection } from './selection.ts';

/** The lines that one version of a file adds and removes. */
export interface FileLineCount extends LineCount {
  readonly isBinary?: boolean;
  /** True where the file was not read, so that its counts are 0. */
  readonly isTooLarge?: boolean;
  readonly hasConflictMarkers?: boolean;
}

/** By path, the counts for each thing that a commit can take of a file. Only `--amend` has any for `none`. */
export type LineCounts = Readonly<
  Record<'none' | 'staged' | 'whole', ReadonlyMap<string, FileLineCount>>
>;

/** The lines that the commit takes of a file. For a file that is left out, those that it could take. */
export function getLineCount(
  counts: LineCounts,
  file: ChangedFile,
  selection: Selection,
): FileLineCount | undefined {
  const { take, hunks } = getChoice(file, selection);
  if (take === 'hunks') return hunks?.lines;
  if ((take === 'none' || take === 'parent') && file.amended) return counts.none.get(file.path);
  const isStaged = file.staged === 'whole' || (file.staged === 'part' && take !== 'whole');
  return (isStaged ? counts.staged : counts.whole).get(file.path);
}

/** The lines of some files together. */
export function sumLineCounts(
  counts: LineCounts,
  files: readonly ChangedFile[],
  selection: Selection,
): LineCount {
  let [added, removed] = [0, 0];
  for (const file of files) {
    const count = getLineCount(counts, file, selection);
    added += count?.added ?? 0;
    removed += count?.removed ?? 0;
  }
  return { added, removed };
}

/** The paths of those files in which conflict markers were left. */
export function listConflictMarkers(
  counts: LineCounts,
  files: readonly ChangedFile[],
  selection: Selection,
): string[] {
  return files
    .filter((file) => getLineCount(counts, file, selection)?.hasConflictMarkers)
    .map(({ path }) => path);
}
