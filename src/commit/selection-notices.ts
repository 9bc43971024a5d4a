// What the form and `--retry` say about the files of a commit that was not made.
import { getChoice, listSelected } from '../changes/selection.ts';
import { findFile } from '../changes/snapshot.ts';
import { adviseRestaging } from '../changes/unstaged-file.ts';
import type { PendingCommit } from './pending-commit.ts';

const MAX_NAMED = 10;

/** Some files, one after another. Of a long list, the start stands for the rest. */
export function formatFileList(paths: readonly string[]): string {
  const more = paths.length - MAX_NAMED;
  return paths.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The files that go into the commit, where a draft has brought a selection back. */
export function formatRestoredFiles({ snapshot, selection }: PendingCommit): string | undefined {
  if (!snapshot || !selection?.size) return undefined;
  const names = listSelected(snapshot, selection).map((file) =>
    getChoice(file, selection).take === 'hunks' ? `part of ${file.path}` : file.path,
  );
  return formatFileList(names) || 'no file';
}

/** Says again how to get back what a draft's commit has unstaged. A run that was killed could not say it. */
export function repeatRestagingAdvice({ snapshot, drafts }: PendingCommit): string[] {
  const missing = drafts?.own?.draft.unstaged?.filter(
    ({ path, versionNotOnDisk }) =>
      snapshot && findFile(snapshot, path)?.inIndex !== versionNotOnDisk,
  );
  return adviseRestaging(missing ?? []);
}

/** A warning that names the files whose newest edits are not staged, other than those in `except`. */
export function describeStaleFiles(
  { snapshot, selection }: PendingCommit,
  except: readonly string[] = [],
): string | undefined {
  if (!snapshot || !selection) return undefined;
  const known = new Set(except);
  const stale = listSelected(snapshot, selection)
    .filter((file) => getChoice(file, selection).take === 'staged' && file.onDisk !== file.inIndex)
    .map(({ path }) => path)
    .filter((path) => !known.has(path));
  if (stale.length === 0) return undefined;
  const [has, them] = stale.length === 1 ? ['has', 'it'] : ['have', 'them'];
  return `${formatFileList(stale)} ${has} newer changes that are not staged. To commit those too, git add ${them}.`;
}
