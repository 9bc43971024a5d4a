// The arrow keys move by rows of the screen, so the form itself must know how wide its fields are.
import type { ChangedFile } from '../../changes/changed-file.ts';
import { measureWidth } from '../../text/graphemes.ts';
import { memoizeLast } from '../../system/memoize.ts';
import { listLimitedParts } from './counter.ts';
import { showsDiff } from '../files/diff-pane.ts';
import { toScreenText } from './soft-wrap.ts';
import type { Form } from '../state.ts';
import { listVisibleFields } from '../fields.ts';

/** The columns before a field's label: a margin, the field's symbol and a space. */
export const GUTTER = 3;
const COUNTER_ROOM = 8;
const MAX_LABEL_LENGTH = 14;
const MIN_COLUMNS_FOR_BOTH = 110;
const MIN_COLUMNS_BESIDE_DIFF = 60;
const MAX_COLUMNS_BESIDE_DIFF = 100;
const MIN_DIFF_COLUMNS = 60;
/** A row of Files needs these beside its path: the indent, the mark, the letter and the count of lines. */
const FILE_ROW_ROOM = 29;

/** Whether the window is wide enough for the diff to stand beside the fields. */
export function showsDiffBeside(form: Form): boolean {
  return showsDiff(form) && !form.setup.isSpoken && form.view.size.columns >= MIN_COLUMNS_FOR_BOTH;
}

/** The length of the longest path, with the old one of a renamed file. */
export const measureLongestPath = memoizeLast((files: readonly ChangedFile[]): number =>
  files.reduce(
    (most, { path, oldPath }) => Math.max(most, path.length + (oldPath ? oldPath.length + 4 : 0)),
    0,
  ),
);

/** Counts the columns that the fields have. Beside the diff that is half, or more for long paths. */
export function measureFieldsWidth(form: Form): number {
  const { columns } = form.view.size;
  if (!showsDiffBeside(form)) return columns;
  const half = Math.min(
    MAX_COLUMNS_BESIDE_DIFF,
    Math.max(MIN_COLUMNS_BESIDE_DIFF, Math.round(columns / 2)),
  );
  const forPaths = measureLongestPath(form.known.snapshot.files) + FILE_ROW_ROOM;
  return Math.max(half, Math.min(columns - MIN_DIFF_COLUMNS, forPaths));
}

/** Turns a field's name into its label, such as `ticketId` into `Ticket Id`. */
export function formatLabel(name: string): string {
  const words = toScreenText(name.replace(/^#/, ''))
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .slice(0, MAX_LABEL_LENGTH);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Finds the column where the fields' values start. */
export function findValueColumn(form: Form): number {
  const label = Math.max(
    8,
    ...listVisibleFields(form).map((name) => measureWidth(formatLabel(name))),
  );
  return GUTTER + label + (form.view.size.columns < 60 ? 1 : 2);
}

/** Finds the column where a list or a problem starts. In a narrow window it is further left. */
export function findIndent(form: Form): number {
  return form.view.size.columns < 60 ? GUTTER + 2 : findValueColumn(form);
}

/** Counts the columns that a field's text may take. The window's last column is kept for the cursor. */
export function measureTextWidth(form: Form, name: string): number {
  const counter = listLimitedParts(form, name).length > 0 ? COUNTER_ROOM : 0;
  return Math.max(2, measureFieldsWidth(form) - 1 - findValueColumn(form) - counter);
}
