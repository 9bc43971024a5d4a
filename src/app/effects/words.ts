import type { ChangedFile } from '../../changes/changed-file.ts';
import { listSelectedFiles } from '../../form/files.ts';
import type { Form } from '../../form/state.ts';
import { completesWords } from '../../form/word-offer.ts';
import { readDiffStart, readNewFilesAsDiff } from '../../git/diff.ts';
import { createFileFilter } from '../../suggest/diff-lines.ts';
import { inSlices } from '../../system/slices.ts';
import { collectWords } from '../../suggest/words.ts';
import type { Vocabulary } from '../../suggest/words.ts';
import { getCurrentChange } from '../form-context.ts';
import type { FormContext } from '../form-context.ts';
import type { LiveRanking } from '../live-ranking.ts';
import type { Store } from '../store.ts';
import { traceFailure } from './suggest.ts';

const MOST_FILES = 100;
const MOST_FILES_CONSIDERED = 500;

/** The first part of the diff that the form would commit, less secret and generated files. */
async function readDiff(context: FormContext, form: Form, paths: string[]): Promise<string> {
  const { root } = context.repository;
  const { selection } = getCurrentChange(context, form);
  if (!form.files?.editable) return readDiffStart(selection, paths, root);
  const wanted = new Set(paths);
  const unstaged = listSelectedFiles(form).filter(
    ({ path, staged }) => staged === 'none' && wanted.delete(path),
  );
  const listUnstaged = (isNew: boolean): string[] =>
    unstaged.filter(({ status }) => (status === '?') === isNew).map(({ path }) => path);
  const diffs = await Promise.all([
    readDiffStart(selection, [...wanted], root),
    readDiffStart([], listUnstaged(false), root),
    readNewFilesAsDiff(listUnstaged(true), root),
  ]);
  return diffs.join('\n');
}

async function readWords(context: FormContext, form: Form, live: LiveRanking): Promise<Vocabulary> {
  const marked = listSelectedFiles(form).slice(0, MOST_FILES_CONSIDERED);
  const all = marked.length > 0 ? marked.map(({ path }) => path) : context.change.paths;
  const paths = all.slice(0, MOST_FILES_CONSIDERED).filter(createFileFilter()).slice(0, MOST_FILES);
  const [diff, history] = await Promise.all([
    readDiff(context, form, paths),
    live.ranker.listSubjects(),
  ]);
  return inSlices(collectWords({ diff, paths, history }));
}

/** Collects the words that Subject and Body complete, once the files of the commit are chosen. */
export function loadWordsLive(
  store: Store,
  context: FormContext,
  getRanking: () => LiveRanking,
): void {
  let readFor: readonly ChangedFile[] | undefined;
  store.watchLater(({ settled }) => {
    const { convention, focus, files } = settled;
    if (!convention.completion || !completesWords(focus) || !files?.loaded) return;
    const marked = listSelectedFiles(settled);
    if (marked === readFor) return;
    readFor = marked;
    readWords(context, settled, getRanking())
      .then((words) => marked === readFor && store.dispatch({ kind: 'words', words }))
      .catch(traceFailure);
  });
}
