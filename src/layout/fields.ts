import type { TextBuffer } from '../form/buffer.ts';
import { formatLabel, GUTTER, textWidth, valueColumn } from '../form/columns.ts';
import { findCounter } from '../form/counter.ts';
import { spansAround, toScreenText } from '../form/soft-wrap.ts';
import type { Form } from '../form/state.ts';
import { isListField } from '../form/steps.ts';
import type { Fix, Problem } from '../lint/verdict.ts';
import { getValue } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { pluralize } from '../text/counted.ts';
import { measureWidth } from '../text/graphemes.ts';
import { splitFirstLine } from '../text/lines.ts';
import { measureIndent } from './choices.ts';
import { cut, fold, pad } from './fit-text.ts';
import { findPlaceholder } from './placeholder.ts';
import type { Row, Signs } from './rows.ts';

/** Where the counter ends, unless the text reaches further. */
const COUNTER_END = 78;

type FieldRow = Extract<Row, { kind: 'field' }>;

function fieldRow(
  form: Form,
  name: string,
  state: FieldRow['state'],
  text: string,
  placeholder: string,
): FieldRow {
  const column = valueColumn(form);
  const label = pad(state === 'continued' ? '' : formatLabel(name), column - GUTTER);
  const row: FieldRow = { kind: 'field', state, label, text, placeholder };
  const counts =
    state === 'focused' || (state !== 'continued' && text !== '' && !isListField(name));
  const counter = counts ? findCounter(form, name) : undefined;
  if (!counter) return row;
  const end = column + measureWidth(text + placeholder) + `${counter.used}/${counter.limit}`.length;
  const gap = Math.max(1, Math.min(COUNTER_END, form.size.columns - 1) - end);
  return end + gap <= form.size.columns ? { ...row, counter: { ...counter, gap } } : row;
}

/** A field that has no focus, as one row. */
export function idleRow(form: Form, name: string, problems: readonly Problem[], signs: Signs): Row {
  const value = getValue(form.answers, name);
  const [first, rest] = splitFirstLine(value.trimEnd());
  const width = textWidth(form, name);
  const count = rest === '' ? 0 : rest.split('\n').length;
  const more = count > 0 ? ` +${pluralize(count, 'line')}` : '';
  const text = cut(first, width - more.length, signs.ellipsis);
  const placeholder = cut(
    more || findPlaceholder(form, name, signs),
    width - measureWidth(text),
    signs.ellipsis,
  );
  const level = Math.max(0, ...problems.map((problem) => problem.level));
  const done = value !== '' || (name === FIELD.breaking && form.answers.mark);
  return fieldRow(
    form,
    name,
    level === 2 ? 'error' : level === 1 ? 'warning' : done ? 'done' : 'idle',
    text,
    placeholder,
  );
}

/** The focused field in at most `room` rows, and where the cursor is among them. */
export function editorRows(
  form: Form,
  room: number,
  signs: Signs,
): { rows: Row[]; x: number; y: number } {
  const { focus, cursor } = form;
  const buffer: TextBuffer = {
    text: isListField(focus) ? form.list.query : getValue(form.answers, focus),
    cursor,
  };
  const width = textWidth(form, focus);
  const { spans, at } = spansAround(buffer, width, room);
  const first = Math.max(0, Math.min(at - Math.floor(room / 2), spans.length - room));
  const rows = spans.slice(first, first + room).map(({ from, to }, index) => {
    const text = cut(buffer.text.slice(from, to), width, signs.ellipsis);
    const placeholder =
      first + index === at
        ? cut(findPlaceholder(form, focus, signs), width - measureWidth(text), signs.ellipsis)
        : '';
    return fieldRow(form, focus, index === 0 ? 'focused' : 'continued', text, placeholder);
  });
  const x =
    valueColumn(form) + measureWidth(toScreenText(buffer.text.slice(spans[at]?.from, cursor)));
  return { rows, x: Math.min(x, form.size.columns - 1), y: at - first };
}

/** A field's problems, each with its rule's name, and then the fix on offer. */
export function problemRows(
  form: Form,
  problems: readonly Problem[],
  fix: Fix | undefined,
  signs: Signs,
): Row[] {
  const indent = measureIndent(form);
  const width = form.size.columns - 3 - indent;
  const rows = problems.flatMap(({ message, rule, level }) => {
    // The rule's name must survive a message that lists a thousand scopes.
    const said = cut(message.replace(/\s+/g, ' '), Math.max(width * 2, 200), signs.ellipsis);
    return fold(`${said} (${rule})`, width, 10, signs.ellipsis).map((text, index): Row => ({
      kind: 'problem',
      indent,
      level,
      first: index === 0,
      text,
    }));
  });
  return fix
    ? [...rows, { kind: 'fix', indent, text: cut(fix.label, width - 6, signs.ellipsis) }]
    : rows;
}
