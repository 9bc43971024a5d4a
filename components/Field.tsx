import { use } from 'react';
import type { ReactElement, ReactNode } from 'react';
import {
  findValueColumn,
  formatLabel,
  GUTTER,
  measureFieldsWidth,
  measureTextWidth,
} from '../src/form/layout/columns.ts';
import { findCounter } from '../src/form/layout/counter.ts';
import { describeSelection, summarizeFiles } from '../src/form/files/summary.ts';
import { listSelectedFiles } from '../src/form/files/list.ts';
import { truncate } from '../src/form/layout/fit-text.ts';
import { findUnsureGuess, isGuessed } from '../src/form/guess.ts';
import {
  findFocusedPlaceholder,
  findIdlePlaceholder,
  findOffer,
} from '../src/form/layout/placeholder.ts';
import { findFixupTarget } from '../src/form/fixup.ts';
import { findSpansAroundCursor, toScreenText } from '../src/form/layout/soft-wrap.ts';
import { findReply } from '../src/form/questions/question.ts';
import { getFocus, readField } from '../src/form/state.ts';
import type { Form } from '../src/form/state.ts';
import { getBuffer, isListField, listHeaderFields } from '../src/form/fields.ts';
import { wrapIdleText } from '../src/form/layout/room.ts';
import { filterErrors, isError } from '../src/commitlint/verdict/verdict.ts';
import type { Problem } from '../src/commitlint/verdict/verdict.ts';
import { getValue } from '../src/message/answers.ts';
import { FIELD } from '../src/message/fields.ts';
import { pluralize } from '../src/text/pluralize.ts';
import { getOwn } from '../src/system/get-own.ts';
import { measureWidth } from '../src/text/graphemes.ts';
import { splitFirstLine } from '../src/text/lines.ts';
import { FieldRow } from './FieldRow.tsx';
import type { FieldRowProps, FieldState } from './FieldRow.tsx';
import { ThemeContext } from './theme.ts';
import type { Theme } from './theme.ts';

type Remark = Pick<FieldRowProps, 'remark' | 'isOverLimit'>;

/** What may stand at the right of a field's row. The first that fits is shown. */
function listRemarks(form: Form, name: string, state: FieldState, text: string): Remark[] {
  if (state === 'continued') return [];
  if (name === FIELD.files) return state === 'focused' ? [{ remark: describeSelection(form) }] : [];
  if (state === 'guessed' || state === 'unsure') {
    const reason = getOwn(form.doc.guesses, name)?.reason;
    return [
      ...(reason ? [{ remark: toScreenText(`guessed: ${reason}`) }] : []),
      { remark: 'guessed' },
    ];
  }
  const isCounted = state === 'focused' || (text !== '' && !isListField(name));
  const counter = isCounted ? findCounter(form, name) : undefined;
  if (!counter) return [];
  return [
    { remark: `${counter.used}/${counter.limit}`, isOverLimit: counter.used > counter.limit },
  ];
}

/** An offer, or else the field's question. Without styles, brackets set an offer apart from text. */
function findDimmedText(form: Form, name: string, { hasStyles }: Theme): string {
  const offer = findOffer(form, name);
  if (offer === '')
    return name === getFocus(form) ? findFocusedPlaceholder(form) : findIdlePlaceholder(form, name);
  return hasStyles ? offer : offer.replace(/\S.*/, '[$&]');
}

interface RowProps extends Pick<FieldRowProps, 'state' | 'text' | 'cursor' | 'placeholder'> {
  readonly form: Form;
  readonly name: string;
}

/** Gives a row its label, and fits its dimmed text and its remark beside its own text. */
function LabelledRow({ form, name, state, text, cursor, ...given }: RowProps): ReactElement {
  const { ellipsis } = use(ThemeContext).glyphs;
  const columns = measureFieldsWidth(form);
  const column = findValueColumn(form);
  const room = measureTextWidth(form, name) - measureWidth(text);
  const placeholder = truncate(given.placeholder ?? '', room, ellipsis);
  const end = column + measureWidth(text + placeholder) + 1;
  const remark = listRemarks(form, name, state, text).find(
    (each) => end + measureWidth(each.remark ?? '') < columns,
  );
  return (
    <FieldRow
      {...{ state, text, cursor, placeholder, columns, ...remark }}
      label={state === 'continued' ? '' : formatLabel(name)}
      labelWidth={column - GUTTER}
    />
  );
}

/** Whether the linter has seen a field's value, and holds nothing against it. */
function isAccepted(form: Form, name: string): boolean {
  const judged = findReply(form, 'verdict');
  if (!judged || getValue(judged.answers, name) !== readField(form, name)) return false;
  // Where the header cannot be split, as without its type, the linter has seen none of its fields.
  const header = listHeaderFields(form);
  const spoils = ({ field, isUnsplit }: Problem): boolean =>
    field === name || (isUnsplit === true && header.includes(name));
  return !filterErrors(judged.value.problems).some(spoils);
}

function findIdleState(form: Form, name: string, problems: readonly Problem[]): FieldState {
  if (problems.some(isError)) return 'error';
  if (problems.length > 0) return 'warning';
  if (name === FIELD.files) return listSelectedFiles(form).length > 0 ? 'done' : 'idle';
  if (name === FIELD.fixup) return findFixupTarget(form) ? 'done' : 'idle';
  const isEmpty = readField(form, name) === '';
  if (isEmpty && !(name === FIELD.breaking && form.doc.answers.isBreaking)) return 'idle';
  if (isGuessed(form, name)) return findUnsureGuess(form, name) ? 'unsure' : 'guessed';
  return isAccepted(form, name) ? 'done' : 'unchecked';
}

function formatIdleValue(form: Form, name: string): string {
  if (name === FIELD.files) return summarizeFiles(form, measureTextWidth(form, name));
  if (name !== FIELD.fixup) return readField(form, name).trimEnd();
  const target = findFixupTarget(form);
  return target ? `${target.shortId} ${target.header}` : '';
}

interface IdleProps {
  readonly form: Form;
  readonly name: string;
  readonly problems: readonly Problem[];
  readonly rows: number;
}

/** A field without the focus. It shows its first line, and counts the rest. A long subject is wrapped. */
export function IdleField({ form, name, problems, rows }: IdleProps): ReactNode {
  const theme = use(ThemeContext);
  const { glyphs } = theme;
  const state = findIdleState(form, name, problems);
  if (rows > 1)
    return wrapIdleText(form, name, rows).map((text, at) => (
      <LabelledRow
        key={at}
        form={form}
        name={name}
        state={at === 0 ? state : 'continued'}
        text={text}
      />
    ));
  const [first, rest] = splitFirstLine(formatIdleValue(form, name));
  const more = rest === '' ? '' : ` +${pluralize(rest.split('\n').length, 'line')}`;
  return (
    <LabelledRow
      form={form}
      name={name}
      state={state}
      text={truncate(first, measureTextWidth(form, name) - more.length, glyphs.ellipsis)}
      placeholder={more || findDimmedText(form, name, theme)}
    />
  );
}

interface FocusedProps {
  readonly form: Form;
  readonly rows: number;
}

/** The field that has the focus, wrapped, and scrolled so that the cursor is in sight. */
export function FocusedField({ form, rows }: FocusedProps): ReactNode {
  const theme = use(ThemeContext);
  const focus = getFocus(form);
  const { text: input, cursor } = getBuffer(form);
  const width = measureTextWidth(form, focus);
  const { spans, at } = findSpansAroundCursor({ text: input, cursor }, width, rows);
  const first = Math.max(0, Math.min(at - Math.floor(rows / 2), spans.length - rows));

  return spans.slice(first, first + rows).map(({ from, to }, index) => {
    const text = truncate(input.slice(from, to), width, theme.glyphs.ellipsis);
    const hasCursor = first + index === at;
    const before = hasCursor ? toScreenText(input.slice(from, cursor)) : undefined;
    return (
      <LabelledRow
        key={index}
        form={form}
        name={focus}
        state={index === 0 ? 'focused' : 'continued'}
        text={text}
        cursor={before === undefined ? undefined : Math.min(before.length, text.length)}
        placeholder={hasCursor ? findDimmedText(form, focus, theme) : ''}
      />
    );
  });
}
