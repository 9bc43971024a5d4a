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

/** A warning that names the files whose newest edits are not staged, other than those in `except`. */
function describeStaleFiles(
  { snapshot, selection }: Contents,
  except: readonly string[],
): string[] {
  const known = new Set(except);
  const stale = listSelected(snapshot, selection)
    .filter((file) => getChoice(file, selection).take === 'staged' && file.onDisk !== file.inIndex)
    .map(({ path }) => path)
    .filter((path) => !known.has(path));
  if (stale.length === 0) return [];
  const [has, them] = stale.length === 1 ? ['has', 'it'] : ['have', 'them'];
  return [
    `${formatFileList(stale)} ${has} newer changes that are not staged. To commit those too, git add ${them}.`,
  ];
}

/**
 * What has become of a restored draft's files. The advice on staged versions is repeated, since a run
 * that was killed could not give it. `offered` are the files whose new versions the form offers anyway.
 */
export function listDraftWarnings(
  contents: Contents,
  { unstaged = [] }: Draft,
  offered: readonly string[] = [],
): string[] {
  const { snapshot, selectionNotice } = contents;
  const missing = unstaged.filter(
    ({ path, versionNotOnDisk }) => findFile(snapshot, path)?.inIndex !== versionNotOnDisk,
  );
  return [
    ...(selectionNotice ? [selectionNotice] : []),
    ...describeStaleFiles(contents, offered),
    ...adviseRestaging(missing),
  ];
}
