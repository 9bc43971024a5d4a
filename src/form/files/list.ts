import type { ChangedFile } from '../../changes/changed-file.ts';
import { listSelected } from '../../changes/selection.ts';
import { FIELD } from '../../message/fields.ts';
import { memoizeLast } from '../../text/memoize.ts';
import { filterFiles } from './filter.ts';
import type { Form } from '../state.ts';

/** One row of the open list: a file, or the row that stands for all the others. */
export type FileChoice = ChangedFile | 'all';

const NO_FILES: readonly ChangedFile[] = [];

/** The files that match the filter. */
export function listMatchingFiles({ snapshot, list }: Form): readonly ChangedFile[] {
  return filterFiles(snapshot?.files ?? NO_FILES, list.query);
}

const withRowForAll = memoizeLast((files: readonly ChangedFile[]): FileChoice[] => [
  'all',
  ...files,
]);

/** The rows that the Files list shows. */
export function listFileChoices(form: Form): readonly FileChoice[] {
  const files = listMatchingFiles(form);
  const hasRowForAll = form.snapshot?.canPick && files.length > (form.list.query === '' ? 0 : 1);
  return hasRowForAll ? withRowForAll(files) : files;
}

/** What `ListState.highlight` holds for a row. No file has the empty path. */
export const identifyChoice = (choice: FileChoice): string => (choice === 'all' ? '' : choice.path);

/** The index of the highlighted row. It starts on the best match, and follows its file. */
export function findFileHighlight({ list }: Form, choices: readonly FileChoice[]): number {
  if (list.highlight === undefined) return list.query !== '' && choices[0] === 'all' ? 1 : 0;
  return Math.max(
    0,
    choices.findIndex((choice) => identifyChoice(choice) === list.highlight),
  );
}

/** The highlighted file, if the focus is on one. */
export function findHighlightedFile(form: Form): ChangedFile | undefined {
  const choices = form.focus === FIELD.files ? listFileChoices(form) : [];
  const choice = choices[findFileHighlight(form, choices)];
  return choice === 'all' ? undefined : choice;
}

const asList = memoizeLast((file: ChangedFile): readonly ChangedFile[] => [file]);

/** The files that the highlighted row stands for. */
export function listHighlightedFiles(form: Form): readonly ChangedFile[] {
  const file = findHighlightedFile(form);
  return file ? asList(file) : listMatchingFiles(form);
}

/** The files that go into the commit. */
export function listSelectedFiles({ snapshot, selection }: Form): readonly ChangedFile[] {
  return snapshot ? listSelected(snapshot, selection) : NO_FILES;
}

/** Whether git would refuse the commit because it has no file. */
export function lacksFiles(form: Form): boolean {
  return form.snapshot !== undefined && !form.mayBeEmpty && listSelectedFiles(form).length === 0;
}
