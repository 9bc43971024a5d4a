import type { ChangedFile } from '../changes/changed-file.ts';
import { filterSelected } from '../changes/selection.ts';
import { FIELD } from '../message/fields.ts';
import { memoizeLast } from '../text/memoize.ts';
import { holdsInOrder } from './list.ts';
import type { FileList, Form } from './state.ts';

/** One row of the open list: a file, or the row that stands for all of them. */
export type FileChoice = ChangedFile | 'all';

const toLowerPaths = memoizeLast((files: readonly ChangedFile[]) =>
  files.map(({ path, oldPath = '' }) => `${oldPath} ${path}`.toLowerCase()),
);

/** The files whose path holds the filter; failing that, those that hold its letters in order. */
const filterFiles = memoizeLast(({ all, editable }: FileList, query: string): FileChoice[] => {
  if (query === '') return editable && all.length > 0 ? ['all', ...all] : [...all];
  const [paths, wanted] = [toLowerPaths(all), query.toLowerCase()];
  const found = all.filter((_, index) => paths[index]?.includes(wanted));
  return found.length > 0
    ? found
    : all.filter((_, index) => holdsInOrder(paths[index] ?? '', wanted));
});

/** The rows that the Files list shows. */
export function listFileChoices({ files, list }: Form): readonly FileChoice[] {
  return files ? filterFiles(files, list.query) : [];
}

/** The index of the highlighted row. It follows its file when the list is read again. */
export function findFileHighlight({ list }: Form, choices: readonly FileChoice[]): number {
  if (list.highlight === undefined) return 0;
  return Math.max(
    0,
    choices.findIndex((choice) => choice !== 'all' && choice.path === list.highlight),
  );
}

/** The highlighted file, if the focus is on one. */
export function findHighlightedFile(form: Form): ChangedFile | undefined {
  const choices = form.focus === FIELD.files ? listFileChoices(form) : [];
  const choice = choices[findFileHighlight(form, choices)];
  return choice === 'all' ? undefined : choice;
}

/** The files that go into the commit. */
export function listSelectedFiles({ files, selectedFiles }: Form): readonly ChangedFile[] {
  return files ? filterSelected(files.all, selectedFiles) : [];
}

/** Whether git would refuse the commit because no file is marked. */
export function lacksFiles(form: Form): boolean {
  return (
    form.files?.editable === true && !form.files.mayBeEmpty && listSelectedFiles(form).length === 0
  );
}
