import { valueOf } from '../message/answers.ts';
import type { Fix, Problem } from '../lint/verdict.ts';
import { counted } from '../text/counted.ts';
import { widthOf } from '../text/graphemes.ts';
import { splitFirstLine } from '../text/lines.ts';
import type { Buffer } from '../form/buffer.ts';
import { counterOf } from '../form/counter.ts';
import { shown, spansAround } from '../form/soft-wrap.ts';
import type { Form } from '../form/state.ts';
import { isListField } from '../form/steps.ts';
import { indentOf } from './choices.ts';
import { cut, fold, GUTTER, labelOf, pad, textWidth, valueColumn } from './columns.ts';
import { ghostOf } from './placeholder.ts';
import type { Row, Signs } from './rows.ts';

/** Where the counter ends, unless the text reaches further. */
const COUNTER_END = 78;

type FieldRow = Extract<Row, { kind: 'field' }>;

function fieldRow(
  form: Form,
  name: string,
  state: FieldRow['state'],
  text: string,
  ghost: string,
): FieldRow {
  const column = valueColumn(form);
  const label = pad(state === 'continued' ? '' : labelOf(name), column - GUTTER);
  const row: FieldRow = { kind: 'field', state, label, text, ghost };
  const counts =
    state === 'focused' || (state !== 'continued' && text !== '' && !isListField(name));
  const counter = counts ? counterOf(form, name) : undefined;
  if (!counter) return row;
  const end = column + widthOf(text + ghost) + `${counter.used}/${counter.limit}`.length;
  const gap = Math.max(1, Math.min(COUNTER_END, form.size.columns - 1) - end);
  return end + gap <= form.size.columns ? { ...row, counter: { ...counter, gap } } : row;
}

/** A field that has no focus, as one row. */
export function idleRow(form: Form, name: string, problems: readonly Problem[], signs: Signs): Row {
  const value = valueOf(form.answers, name);
  const [first, rest] = splitFirstLine(value.trimEnd());
  const width = textWidth(form, name);
  const count = rest === '' ? 0 : rest.split('\n').length;
  const more = count > 0 ? ` +${counted(count, 'line')}` : '';
  const text = cut(first, width - more.length, signs.ellipsis);
  const ghost = cut(more || ghostOf(form, name, signs), width - widthOf(text), signs.ellipsis);
  const level = Math.max(0, ...problems.map((problem) => problem.level));
  const done = value !== '' || (name === 'breaking' && form.answers.mark);
  return fieldRow(
    form,
    name,
    level === 2 ? 'error' : level === 1 ? 'warning' : done ? 'done' : 'idle',
    text,
    ghost,
  );
}

/** The focused field in at most `room` rows, and where the cursor is among them. */
export function editorRows(
  form: Form,
  room: number,
  signs: Signs,
): { rows: Row[]; x: number; y: number } {
  const { focus, cursor } = form;
  const buffer: Buffer = {
    text: isListField(focus) ? form.list.query : valueOf(form.answers, focus),
    cursor,
  };
  const width = textWidth(form, focus);
  const { spans, at } = spansAround(buffer, width, room);
  const first = Math.max(0, Math.min(at - Math.floor(room / 2), spans.length - room));
  const rows = spans.slice(first, first + room).map(({ from, to }, index) => {
    const text = cut(buffer.text.slice(from, to), width, signs.ellipsis);
    const ghost =
      first + index === at
        ? cut(ghostOf(form, focus, signs), width - widthOf(text), signs.ellipsis)
        : '';
    return fieldRow(form, focus, index === 0 ? 'focused' : 'continued', text, ghost);
  });
  const x = valueColumn(form) + widthOf(shown(buffer.text.slice(spans[at]?.from, cursor)));
  return { rows, x: Math.min(x, form.size.columns - 1), y: at - first };
}

/** A field's problems, each with its rule's name, and then the fix on offer. */
export function problemRows(
  form: Form,
  problems: readonly Problem[],
  fix: Fix | undefined,
  signs: Signs,
): Row[] {
  const indent = indentOf(form);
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
