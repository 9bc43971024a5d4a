import { createConventionRanker } from '../suggest/sources/accepted.ts';
import { createHeaderGuesser } from '../suggest/sources/guess-header.ts';
import type { HeaderGuesser } from '../suggest/sources/guess-header.ts';
import type { Ranker } from '../suggest/sources/ranker.ts';
import type { Convention } from '../convention/convention.ts';
import { listPaths } from '../changes/changed-file.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import { differsFromIndex } from '../changes/selection.ts';
import { listSelectedFiles } from '../form/files.ts';
import type { Form } from '../form/state.ts';
import type { ChangedPaths, RankHeader } from '../suggest/ranking.ts';
import { memoizeLast } from '../text/memoize.ts';
import type { LoadedConvention } from '../linter/linter.ts';
import { getCurrentChange } from './form-context.ts';
import type { FormContext } from './form-context.ts';

/** The ranking of types and scopes under one convention, for whatever the form would commit now. */
export interface LiveRanking {
  readonly convention: Convention;
  readonly ranker: Ranker;
  readonly guessHeader: HeaderGuesser;
  /** It gives the same promise for as long as the form's files and known scopes stay the same. */
  readonly prepare: (form: Form) => Promise<RankHeader>;
}

const toChangedPaths = memoizeLast((files: readonly ChangedFile[]): ChangedPaths => {
  const added = files.filter(({ status }) => 'A?R'.includes(status)).map(({ path }) => path);
  const deleted = files.flatMap(({ status, path, oldPath }) =>
    status === 'D' ? path : (oldPath ?? []),
  );
  return { paths: listPaths(files), added, deleted };
});

/** The files that the form would commit. Before any is marked, all changed files stand in for them. */
function findChangedPaths(context: FormContext, form: Form): ChangedPaths {
  const change = getCurrentChange(context, form);
  const { files, selectedFiles } = form;
  // Under `--amend`, the change also has the files of the old commit, which the list does not show.
  if (!files?.editable || !files.loaded || (files.mayBeEmpty && !differsFromIndex(selectedFiles)))
    return change;
  const marked = listSelectedFiles(form);
  const chosen = toChangedPaths(marked.length > 0 ? marked : files.all);
  return !differsFromIndex(selectedFiles) && chosen.paths.length === change.paths.length
    ? change
    : chosen;
}

/** Starts to learn from the history, which goes on between the keys. */
export function createLiveRanking(context: FormContext, loaded: LoadedConvention): LiveRanking {
  const { convention, namedScopes } = loaded;
  const ranker = createConventionRanker(context.repository, convention, context.log);
  const known = new Set(namedScopes);
  // Scopes that only a plugin knows come to light as types are probed, and paths may be named after them.
  const countKnownScopes = memoizeLast((scopes: Form['scopes']): number => {
    for (const { choices } of Object.values(scopes))
      for (const { value } of choices) known.add(value);
    return known.size;
  });
  const prepare = memoizeLast((change: ChangedPaths, count: number) =>
    ranker.prepare(change, [...known].slice(0, count)),
  );
  return {
    convention,
    ranker,
    guessHeader: createHeaderGuesser(context.project.linter, convention),
    prepare: (form) => prepare(findChangedPaths(context, form), countKnownScopes(form.scopes)),
  };
}
