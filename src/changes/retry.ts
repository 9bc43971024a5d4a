// After git has refused a commit, the user repairs some files. This file says what a second try takes.
import { nameFiles } from './changed-file.ts';
import type { ChangedFile } from './changed-file.ts';
import { describeDifference } from './difference.ts';
import { AS_STAGED, selectWhole } from './selection.ts';
import type { Selection } from './selection.ts';
import { findFile } from './snapshot.ts';
import type { Snapshot } from './snapshot.ts';

export interface Retry {
  /** The files that were marked whole, and whose versions on disk are not staged. */
  readonly repaired: readonly string[];
  /** The marks that take those versions. */
  readonly selection: Selection;
  /** What else has changed in the commit. The user must see that before git runs again. */
  readonly difference?: string;
}

/** Compares the repository with `attempt`, which has just the files that git was asked to commit. */
export function planRetry(attempt: Snapshot, now: Snapshot): Retry {
  const findStillTaken = ({ path }: ChangedFile): ChangedFile | undefined => {
    const file = findFile(now, path);
    return file?.staged !== 'none' || file.amended ? file : undefined;
  };
  const whole = attempt.files.filter(({ staged }) => staged !== 'part');
  const repaired = whole
    .flatMap((file) => findStillTaken(file) ?? [])
    .filter(({ onDisk, inIndex }) => onDisk !== inIndex)
    .map(({ path }) => path);
  // The new version of a partly marked file would bring the hunks that were left out.
  const edited = attempt.files
    .filter(
      ({ staged, path, onDisk }) => staged === 'part' && findFile(now, path)?.onDisk !== onDisk,
    )
    .map(({ path }) => path);
  const expected = attempt.files.map((file) =>
    file.staged === 'part' ? file : (findStillTaken(file) ?? file),
  );
  const [has, is] = edited.length === 1 ? ['has', 'is'] : ['have', 'are'];
  const difference =
    describeDifference({ ...attempt, files: expected }, now, AS_STAGED) ??
    (edited.length > 0
      ? `${nameFiles(edited)} ${has} changed, and ${is} only partly marked.`
      : undefined);
  return { repaired, selection: selectWhole(now, AS_STAGED, repaired), difference };
}
