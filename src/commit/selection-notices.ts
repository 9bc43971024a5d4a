// What the form and `--retry` say about the files of a commit that was not made.
import { nameFiles } from '../changes/changed-file.ts';
import { getChoice, listSelected } from '../changes/selection.ts';
import { findFile } from '../changes/snapshot.ts';
import { adviseRestaging } from '../changes/unstaged-file.ts';
import type { Draft } from './drafts/draft.ts';
import type { Contents } from './contents.ts';

const MAX_NAMED = 10;

/** Some files, one after another. Of a long list, the start stands for the rest. */
export const formatFileList = (paths: readonly string[]): string => nameFiles(paths, MAX_NAMED);

/** The files that go into the commit, where a draft has brought a selection back. */
export function formatRestoredFiles({ snapshot, selection }: Contents): string | undefined {
  if (selection.size === 0) return undefined;
  const names = listSelected(snapshot, selection).map((file) =>
    getChoice(file, selection).take === 'hunks' ? `part of ${file.path}` : file.path,
  );
  return formatFileList(names) || 'no file';
}

/**
 * What has become of a restored draft's files. The advice on staged versions is repeated, since a run
 * that was killed could not give it. `offered` are the files whose new versions the form offers anyway.
 */
export function listDraftWarnings(
  { snapshot, selection, selectionNotice }: Contents,
  { unstaged = [] }: Draft,
  offered: readonly string[] = [],
): string[] {
  const offeredPaths = new Set(offered);
  const stale = listSelected(snapshot, selection)
    .filter((file) => getChoice(file, selection).take === 'staged' && file.onDisk !== file.inIndex)
    .map(({ path }) => path)
    .filter((path) => !offeredPaths.has(path));
  const [has, them] = stale.length === 1 ? ['has', 'it'] : ['have', 'them'];
  const staleWarning = `${formatFileList(stale)} ${has} newer changes that are not staged. To commit those too, git add ${them}.`;
  const missing = unstaged.filter(
    ({ path, versionNotOnDisk }) => findFile(snapshot, path)?.inIndex !== versionNotOnDisk,
  );
  return [
    ...(selectionNotice ? [selectionNotice] : []),
    ...(stale.length > 0 ? [staleWarning] : []),
    ...adviseRestaging(missing),
  ];
}
