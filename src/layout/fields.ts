import type { TextBuffer } from '../form/buffer.ts';
import { findValueColumn, formatLabel, GUTTER, textWidth } from '../form/columns.ts';
import { findCounter } from '../form/counter.ts';
import { listSelectedFiles } from '../form/files.ts';
import { isGuessed } from '../form/guess.ts';
import { findSpansAroundCursor, toScreenText } from '../form/soft-wrap.ts';
import type { Form } from '../form/state.ts';
import { isListField } from '../form/steps.ts';
import type { Fix, Problem } from '../lint/verdict.ts';
import { getValue } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { pluralize } from '../text/counted.ts';
import { measureWidth } from '../text/graphemes.ts';
import { splitFirstLine } from '../text/lines.ts';
import { getOwn } from '../text/get-own.ts';
import { measureIndent } from './choices.ts';
import { describeMarks, summarizeFiles } from './files.ts';
import { truncate, wrapLine } from './fit-text.ts';
import { findPlaceholder } from './placeholder.ts';
import type { FieldRow, Row, RowsWithCursor, Symbols } from './rows.ts';

/** What may stand at the right of a field's row. The first that fits is shown. */
function listRemarks(form: Form, name: string, state: FieldRow['state']): string[] {
  if (name === FIELD.files) return state === 'focused' ? [describeMarks(form)] : [];
  if (state !== 'guessed') return [];
  const reason = getOwn(form.guess?.reasons, name);
  return [...(reason ? [`guessed: ${reason}`] : []), 'guessed'];
}

/** Adds the label to one row of a field, and the length counter where there is room for it. */
function planFieldRow(
  form: Form,
  name: string,
  content: Pick<FieldRow, 'state' | 'text' | 'placeholder'>,
): FieldRow {
  const { state, text, placeholder } = content;
  const column = findValueColumn(form);
  const label = state === 'continued' ? '' : formatLabel(name);
  const row: FieldRow = { kind: 'field', label, labelWidth: column - GUTTER, ...content };
  const isCounted =
    state === 'focused' || (state !== 'continued' && text !== '' && !isListField(name));
  const counter = isCounted ? findCounter(form, name) : undefined;
  const fits = (right: string): boolean =>
    column + measureWidth(`${text}${placeholder} ${right}`) <= form.size.columns;
  const remark = listRemarks(form, name, state)
    .map(toScreenText)
    .find((each) => fits(`${each} `));
  if (remark) return { ...row, remark };
  return counter && fits(`${counter.used}/${counter.limit}`) ? { ...row, counter } : row;
}

function findIdleState(form: Form, name: string, problems: readonly Problem[]): FieldRow['state'] {
  if (problems.some(({ level }) => level === 2)) return 'error';
  if (problems.length > 0) return 'warning';
  if (name === FIELD.files) return listSelectedFiles(form).length > 0 ? 'done' : 'idle';
  if (isGuessed(form, name) && getValue(form.answers, name) !== '') return 'guessed';
  const isMarked = name === FIELD.breaking && form.answers.isBreaking;
  return getValue(form.answers, name) !== '' || isMarked ? 'done' : 'idle';
}

/** Plans the one row of a field that does not have the focus. */
export function planIdleField(
  form: Form,
  name: string,
  problems: readonly Problem[],
  symbols: Symbols,
): Row {
  const [first, rest] = splitFirstLine(
    name === FIELD.files ? summarizeFiles(form, symbols) : getValue(form.answers, name).trimEnd(),
  );
  const width = textWidth(form, name);
  const more = rest === '' ? '' : ` +${pluralize(rest.split('\n').length, 'line')}`;
  const text = truncate(first, width - more.length, symbols.ellipsis);
  const placeholder = truncate(
    more || findPlaceholder(form, name, symbols),
    width - measureWidth(text),
    symbols.ellipsis,
  );
  const state = findIdleState(form, name, problems);
  return planFieldRow(form, name, { state, text, placeholder });
}

/** Plans the focused field in at most `height` rows, scrolled so that the cursor is among them. */
export function planFocusedField(form: Form, height: number, symbols: Symbols): RowsWithCursor {
  const { focus, cursor } = form;
  const buffer: TextBuffer = {
    text:
      isListField(focus) || focus === FIELD.files ? form.list.query : getValue(form.answers, focus),
    cursor,
  };
  const width = textWidth(form, focus);
  const { spans, at } = findSpansAroundCursor(buffer, width, height);
  const first = Math.max(0, Math.min(at - Math.floor(height / 2), spans.length - height));
  const rows = spans.slice(first, first + height).map(({ from, to }, index) => {
    const text = truncate(buffer.text.slice(from, to), width, symbols.ellipsis);
    const hint = first + index === at ? findPlaceholder(form, focus, symbols) : '';
    const placeholder = truncate(hint, width - measureWidth(text), symbols.ellipsis);
    const state = index === 0 ? 'focused' : 'continued';
    return planFieldRow(form, focus, { state, text, placeholder });
  });
  const beforeCursor = toScreenText(buffer.text.slice(spans[at]?.from, cursor));
  const x = Math.min(findValueColumn(form) + measureWidth(beforeCursor), form.size.columns - 1);
  return { rows, cursor: { x, y: at - first } };
}

/** Plans the rows under a field: its problems, each with its rule's name, and then the fix. */
export function planProblems(
  form: Form,
  problems: readonly Problem[],
  fix: Fix | undefined,
  { ellipsis }: Symbols,
): Row[] {
  const indent = measureIndent(form);
  const width = form.size.columns - 3 - indent;
  const rows = problems.flatMap(({ message, rule, level }) => {
    // The message is cut first, so that the rule's name shows after a list of a thousand scopes.
    const short = truncate(message.replace(/\s+/g, ' '), Math.max(width * 2, 200), ellipsis);
    return wrapLine(`${short} (${rule})`, width, 10, ellipsis).map((text, index): Row => ({
      kind: 'problem',
      indent,
      level,
      first: index === 0,
      text,
    }));
  });
  if (!fix) return rows;
  // The fix is indented by two more columns than a problem's symbol, and follows "^R → ".
  const text = truncate(fix.label, width - 6, ellipsis);
  return [...rows, { kind: 'fix', indent, text }];
}
