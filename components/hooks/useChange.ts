import { listPaths } from '../../src/changes/changed-file.ts';
import type { ChangedFile } from '../../src/changes/changed-file.ts';
import { differsFromIndex } from '../../src/changes/selection.ts';
import { listSelectedFiles } from '../../src/form/files.ts';
import type { Form } from '../../src/form/state.ts';
import type { Change } from '../../src/git/change.ts';
import type { ChangedPaths } from '../../src/suggest/ranking.ts';
import { memoizeLast } from '../../src/text/memoize.ts';
import { useServices } from '../services.ts';

/** What the form would commit now. Clearing it drops the `-a` or paths that its draft brought back. */
export function useChange({ cleanupOptions }: Form): Change {
  const { pending, change } = useServices();
  return cleanupOptions.restoredOptions ? change : (pending.withoutDraft?.change ?? change);
}

const toChangedPaths = memoizeLast((files: readonly ChangedFile[]): ChangedPaths => {
  const added = files.filter(({ status }) => 'A?R'.includes(status)).map(({ path }) => path);
  const deleted = files.flatMap(({ status, path, oldPath }) =>
    status === 'D' ? path : (oldPath ?? []),
  );
  return { paths: listPaths(files), added, deleted };
});

/** The paths that the form would commit. Before any is marked, all changed files stand in for them. */
export function useChangedPaths(form: Form): ChangedPaths {
  const change = useChange(form);
  const { files, selectedFiles } = form;
  const isEdited = differsFromIndex(selectedFiles);
  // Under `--amend`, the change also has the files of the old commit, which the list does not show.
  if (!files?.editable || !files.loaded || (files.mayBeEmpty && !isEdited)) return change;
  const selected = listSelectedFiles(form);
  const chosen = toChangedPaths(selected.length > 0 ? selected : files.all);
  return !isEdited && chosen.paths.length === change.paths.length ? change : chosen;
}
