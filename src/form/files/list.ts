import type { ChangedFile } from '../../changes/changed-file.ts';
import { getChoice, getFilesState, listSelected } from '../../changes/selection.ts';
import type { Selection } from '../../changes/selection.ts';
import { findFile } from '../../changes/snapshot.ts';
import { memoizeLast } from '../../system/memoize.ts';
import { getHighlighted, showList } from '../list.ts';
import type { ShownList } from '../list.ts';
import { isIn } from '../state.ts';
import type { FilesPanel, Form } from '../state.ts';
import { filterFiles } from './filter.ts';

/** One row of the open list: a file, or the row that stands for all the others. */
export type FileRow = ChangedFile | 'all';

/** The files that match the filter. */
export function listMatchingFiles({ known, doc }: Form<FilesPanel>): readonly ChangedFile[] {
  return filterFiles(known.snapshot.files, doc.panel.query);
}

const withRowForAll = memoizeLast((files: readonly ChangedFile[]): FileRow[] => ['all', ...files]);

/** No file has the empty path. */
const identifyRow = (row: FileRow): string => (row === 'all' ? '' : row.path);

/** There may be thousands of rows, and each frame asks for the highlighted one several times. */
const showRows = memoizeLast((rows: readonly FileRow[], highlight: string | undefined) =>
  showList(rows, identifyRow, highlight),
);

/** The rows that Files shows. The highlight starts on the best match, and follows its file. */
export function showFiles(form: Form<FilesPanel>): ShownList<FileRow> {
  const { query, highlight } = form.doc.panel;
  const files = listMatchingFiles(form);
  const hasRowForAll = form.known.snapshot.canPick && files.length > (query === '' ? 0 : 1);
  const best = query === '' ? undefined : files[0]?.path;
  return showRows(hasRowForAll ? withRowForAll(files) : files, highlight ?? best);
}

/** The highlighted file, if the focus is on one. */
export function findHighlightedFile(form: Form): ChangedFile | undefined {
  const row = isIn(form, 'files') ? getHighlighted(showFiles(form)) : undefined;
  return row === 'all' ? undefined : row;
}

/** The files that the highlighted row stands for. */
export function listHighlightedFiles(form: Form<FilesPanel>): readonly ChangedFile[] {
  const file = findHighlightedFile(form);
  return file ? [file] : listMatchingFiles(form);
}

/** The files that go into the commit. */
export function listSelectedFiles({ known, doc }: Form): readonly ChangedFile[] {
  return listSelected(known.snapshot, doc.selection);
}

/** The files that the message describes. Before any is marked, all changed files stand in for them. */
export function listDescribedFiles(form: Form): readonly ChangedFile[] {
  const selected = listSelectedFiles(form);
  return selected.length > 0 ? selected : form.known.snapshot.files;
}

const hasUnmarkedChange = memoizeLast(
  (files: readonly ChangedFile[], selection: Selection): boolean =>
    getFilesState(files, selection) === 'some',
);

/** Whether the commit takes some changes, and leaves others for a later one. */
export function leavesChangesOut({ known, doc }: Form): boolean {
  return hasUnmarkedChange(known.snapshot.files, doc.selection);
}

/** Whether git would refuse the commit because it has no file. */
export function lacksFiles(form: Form): boolean {
  return !form.setup.mayBeEmpty && listSelectedFiles(form).length === 0;
}

/** The files that a hook rewrote, and of which the commit still has the old versions. */
export function listRewrittenFiles({ setup, known, doc }: Form): readonly string[] {
  return (setup.rewrittenFiles ?? []).filter((path) => {
    const file = findFile(known.snapshot, path);
    return file !== undefined && getChoice(file, doc.selection).take === 'staged';
  });
}
