import { FIELD } from '../../message/fields.ts';
import { getOwn } from '../../system/get-own.ts';
import { measureWidth } from '../../text/graphemes.ts';
import { findIndent, measureFieldsWidth, showsDiffBeside } from './columns.ts';
import { showsDiff } from '../files/diff-pane.ts';
import { showChoices } from '../choice-rows.ts';
import { findReply } from '../questions/question.ts';
import { toScreenText } from './soft-wrap.ts';
import type { ChoicesPanel, Form } from '../state.ts';

/** The rows of a new form apart from its list: the top line, the fields, the hints and the gaps. */
const OTHER_ROWS = 13;
const MIN_DIFF_ROWS = 6;
const MIN_GRID_ROWS = 3;
/** The pointer before a cell, and the gap after it. */
const CELL_PADDING = 3;

/** The types in several columns. */
export interface TypeGridLayout {
  readonly rows: number;
  readonly cellWidth: number;
}

/** The release that a type causes by itself. It is empty for none, and without a release tool. */
export function findTypeLevel(form: Form, type: string): string {
  const level = getOwn(findReply(form, 'type-levels')?.value, type);
  return level === undefined || level === 'none' ? '' : level;
}

/** Puts the open list of types into columns, where one column would not fit or would crowd the diff out. */
export function measureTypeGrid(form: Form<ChoicesPanel>): TypeGridLayout | undefined {
  const { field, query } = form.doc.panel;
  if (field !== FIELD.type || query !== '' || form.setup.isSpoken) return undefined;
  const types = showChoices(form).rows.map(({ value }) => value);
  const forDiff = showsDiff(form) && !showsDiffBeside(form) ? MIN_DIFF_ROWS : 0;
  const fitsOneColumn =
    types.length <= Math.max(MIN_GRID_ROWS + 1, form.view.size.rows - OTHER_ROWS - forDiff);
  if (fitsOneColumn) return undefined;
  const measureCell = (type: string): number =>
    measureWidth(toScreenText(`${type || 'no type'} ${findTypeLevel(form, type)}`.trim()));
  const cellWidth = types.reduce((most, type) => Math.max(most, measureCell(type)), 0) + 1;
  const room = measureFieldsWidth(form) - findIndent(form) + CELL_PADDING - 1;
  const columns = Math.floor(room / (cellWidth + CELL_PADDING - 1));
  const rows = Math.max(MIN_GRID_ROWS, Math.ceil(types.length / columns));
  return columns > 1 ? { rows, cellWidth } : undefined;
}
