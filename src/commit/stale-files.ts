import { NO_SELECTION } from '../changes/selection.ts';
import type { FileSelection } from '../changes/selection.ts';
import { listStaleFiles } from '../git/change.ts';
import type { Change } from '../git/change.ts';
import { getOwn } from '../text/get-own.ts';
import { formatFileList } from './require-change.ts';

/** A warning that names the files whose newest edits are not staged, as after a hook has repaired them. */
export async function describeStaleFiles(
  change: Change,
  selectedFiles: FileSelection = NO_SELECTION,
): Promise<string | undefined> {
  const stale = (await listStaleFiles(change)).filter(
    (path) => getOwn(selectedFiles, path) !== false,
  );
  if (stale.length === 0) return undefined;
  const [has, them] = stale.length === 1 ? ['has', 'it'] : ['have', 'them'];
  return `${formatFileList(stale)} ${has} newer changes that are not staged. To commit those too, git add ${them}.`;
}
