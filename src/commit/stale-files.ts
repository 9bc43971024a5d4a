import { NO_MARKS } from '../files/marks.ts';
import type { Marks } from '../files/marks.ts';
import { listStaleFiles } from '../git/change.ts';
import type { Change } from '../git/change.ts';
import { own } from '../text/own.ts';
import { formatFileList } from './require-change.ts';

/** A warning that names the files whose newest edits are not staged, as after a hook has repaired them. */
export async function describeStaleFiles(
  change: Change,
  marks: Marks = NO_MARKS,
): Promise<string | undefined> {
  const stale = (await listStaleFiles(change)).filter((path) => own(marks, path) !== false);
  if (stale.length === 0) return undefined;
  const [has, them] = stale.length === 1 ? ['has', 'it'] : ['have', 'them'];
  return `${formatFileList(stale)} ${has} newer changes that are not staged. To commit those too, git add ${them}.`;
}
