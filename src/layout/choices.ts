import { GUTTER, valueColumn } from '../form/columns.ts';
import { findHighlight, matchedLetters } from '../form/list.ts';
import type { ListRow } from '../form/list.ts';
import type { Form } from '../form/state.ts';
import { FIELD } from '../message/fields.ts';
import { measureWidth } from '../text/graphemes.ts';
import { cut, pad } from './fit-text.ts';
import type { Row, Signs } from './rows.ts';

/** In a narrow window, what stands under a field starts further left. */
export function measureIndent(form: Form): number {
  return form.size.columns < 60 ? GUTTER + 2 : valueColumn(form);
}

/** The open list in `room` rows, round its highlight. A cut list ends by saying where that is. */
export function choiceRows(form: Form, all: readonly ListRow[], room: number, signs: Signs): Row[] {
  const { formOptions } = form.convention;
  const { query, marked } = form.list;
  const highlight = findHighlight(form, all);
  const count = all.length > room && room > 2 ? room - 1 : room;
  const first = Math.max(0, Math.min(highlight - Math.floor(count / 2), all.length - count));
  const rows = all.slice(first, first + count);
  const indent = measureIndent(form);
  const width = form.size.columns - 1 - indent - (marked.length > 0 ? 2 : 0);
  const scope = form.focus === FIELD.scope;
  const formatName = ({ value }: ListRow): string =>
    cut(
      value || (scope && formOptions.emptyScopeLabel) || `no ${form.focus}`,
      width,
      signs.ellipsis,
    );
  const column =
    Math.max(...(all.length <= 50 ? all : rows).map((row) => measureWidth(formatName(row)))) + 2;

  const choices = rows.map((row, index): Row => {
    const left = width - column;
    const about = row.typed
      ? (scope && formOptions.customScopeLabel) || 'as typed'
      : (row.description ?? '');
    const why = row.reason && (about ? ` ${signs.dot} ` : '') + row.reason;
    const reason = cut(
      why ?? '',
      about ? Math.max(left - measureWidth(about), left >> 1) : left,
      signs.ellipsis,
    );
    const value = formatName(row);
    return {
      kind: 'choice',
      indent,
      highlighted: first + index === highlight,
      marked: marked.length > 0 ? marked.includes(row.value) : undefined,
      value: pad(value, Math.min(column, width)),
      matched: row.typed || value !== row.value ? [] : matchedLetters(query, value),
      faint: row.value === '',
      description: cut(about, left - measureWidth(reason), signs.ellipsis),
      reason,
    };
  });
  if (count === room) return choices;
  return [
    ...choices,
    {
      kind: 'aside',
      indent,
      text: cut(`${highlight + 1} of ${all.length}`, width, signs.ellipsis),
    },
  ];
}
