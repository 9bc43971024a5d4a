import { findValueColumn, GUTTER } from '../form/columns.ts';
import { findHighlight, matchedLetters } from '../form/list.ts';
import type { ListRow } from '../form/list.ts';
import type { Form } from '../form/state.ts';
import { FIELD } from '../message/fields.ts';
import { measureWidth } from '../text/graphemes.ts';
import { truncate } from './fit-text.ts';
import type { ChoiceRow, Row, Symbols } from './rows.ts';

/** In a longer list only the visible values are measured, so its columns can shift as it scrolls. */
const MOST_MEASURED = 50;

/** Finds the column where a list or a problem starts. In a narrow window it is further left. */
export function measureIndent(form: Form): number {
  return form.size.columns < 60 ? GUTTER + 2 : findValueColumn(form);
}

function labelChoice({ focus, convention }: Form, { value }: ListRow): string {
  const emptyLabel = focus === FIELD.scope && convention.formOptions.emptyScopeLabel;
  return value || emptyLabel || `no ${focus}`;
}

/** Shares `width` between a choice's description and its reason. The reason gets half at least. */
function describeChoice(
  { focus, convention }: Form,
  row: ListRow,
  width: number,
  { dot, ellipsis }: Symbols,
): Pick<ChoiceRow, 'description' | 'reason'> {
  const typedLabel = focus === FIELD.scope && convention.formOptions.customScopeLabel;
  const description = row.typed ? typedLabel || 'as typed' : (row.description ?? '');
  const reason = truncate(
    row.reason ? (description && ` ${dot} `) + row.reason : '',
    Math.max(width - measureWidth(description), Math.floor(width / 2)),
    ellipsis,
  );
  return { description: truncate(description, width - measureWidth(reason), ellipsis), reason };
}

/**
 * Chooses the rows of a list that show in `height` rows, centred on its highlight. A list that does
 * not fit gives up one row to the highlight's position, such as "3 of 40".
 */
export function scrollList(
  length: number,
  highlight: number,
  height: number,
): { first: number; count: number; position?: string } {
  const count = length > height && height > 2 ? height - 1 : Math.max(0, height);
  const first = Math.max(0, Math.min(highlight - Math.floor(count / 2), length - count));
  return { first, count, position: count < height ? `${highlight + 1} of ${length}` : undefined };
}

/** Plans the open list in `height` rows. */
export function planChoices(
  form: Form,
  all: readonly ListRow[],
  height: number,
  symbols: Symbols,
): Row[] {
  if (height <= 0) return [];
  const { query, marked } = form.list;
  const highlight = findHighlight(form, all);
  const { first, count, position } = scrollList(all.length, highlight, height);
  const visible = all.slice(first, first + count);
  const indent = measureIndent(form);
  const width = form.size.columns - 1 - indent - (marked.length > 0 ? 2 : 0);
  const formatValue = (row: ListRow): string =>
    truncate(labelChoice(form, row), width, symbols.ellipsis);
  const measured = all.length <= MOST_MEASURED ? all : visible;
  const widest = Math.max(...measured.map((row) => measureWidth(formatValue(row))));
  const valueWidth = Math.min(widest + 2, width);

  const rows = visible.map((row, index): Row => {
    const value = formatValue(row);
    return {
      kind: 'choice',
      indent,
      highlighted: first + index === highlight,
      marked: marked.length > 0 ? marked.includes(row.value) : undefined,
      value,
      valueWidth,
      matched: row.typed || value !== row.value ? [] : matchedLetters(query, value),
      isEmptyChoice: row.value === '',
      ...describeChoice(form, row, width - valueWidth, symbols),
    };
  });
  return position
    ? [...rows, { kind: 'position', indent, text: truncate(position, width, symbols.ellipsis) }]
    : rows;
}
