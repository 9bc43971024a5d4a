import { listChangedPaths } from '../../src/changes/changed-file.ts';
import { listSelectedFiles } from '../../src/form/files/list.ts';
import type { Form } from '../../src/form/state.ts';
import type { ChangedPaths } from '../../src/suggest/ranking.ts';
import { memoizeLast } from '../../src/text/memoize.ts';

/** The suggester learns anew for each new object, so all hooks share one. */
const getChangedPaths = memoizeLast(listChangedPaths);

/** The paths that the form would commit. Before any is marked, all changed files stand in for them. */
export function findChangedPaths(form: Form): ChangedPaths {
  const selected = listSelectedFiles(form);
  return getChangedPaths(selected.length > 0 ? selected : (form.snapshot?.files ?? selected));
}
