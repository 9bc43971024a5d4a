// What every list has in common: of files, of choices, of commits and of actions.
import { splitFirstLine } from '../text/lines.ts';
import type { KeyName } from './key.ts';
import { edit, insert } from './typing/buffer.ts';
import type { TextBuffer } from './typing/buffer.ts';

/** The filter of a list, and the row that the arrows have chosen. */
export interface ListState {
  readonly query: string;
  readonly cursor: number;
  /** The id of a row. Without it, the list's best row is highlighted. */
  readonly highlight?: string;
}

/** The rows that a list shows. */
export interface ShownList<T> {
  readonly rows: readonly T[];
  /** The index of the highlighted row. */
  readonly at: number;
  readonly identify: (row: T) => string;
}

export const UNFILTERED: ListState = { query: '', cursor: 0 };

const PAGE = 8;

/** The rows that a key moves by. Upwards is negative. */
export const ROW_STEPS: Partial<Record<KeyName, number>> = {
  up: -1,
  down: 1,
  'page-up': -PAGE,
  'page-down': PAGE,
};

/** Shows rows with the highlight on the one that has this id, or else on the first. */
export function showList<T>(
  rows: readonly T[],
  identify: (row: T) => string,
  highlight: string | undefined,
): ShownList<T> {
  const at = highlight === undefined ? 0 : rows.findIndex((row) => identify(row) === highlight);
  return { rows, at: Math.max(0, at), identify };
}

/** The highlighted row. An empty list has none. */
export const getHighlighted = <T>({ rows, at }: ShownList<T>): T | undefined => rows[at];

/** The index that a key leads to. An arrow goes round at the ends, and a page stops there. */
export function stepIndex(index: number, by: number, length: number): number {
  return Math.abs(by) === 1
    ? (index + by + length) % length
    : Math.max(0, Math.min(length - 1, index + by));
}

/** A list's filter as text with a cursor. */
export const getFilter = ({ query, cursor }: ListState): TextBuffer => ({ text: query, cursor });

/** The list with another filter. New text sends the highlight back to the best match. */
export function withFilter(list: ListState, { text, cursor }: TextBuffer): ListState {
  return { query: text, cursor, highlight: text === list.query ? list.highlight : undefined };
}

/** The list with the first line of some text typed into its filter. */
export function typeInFilter(list: ListState, text: string): ListState {
  return withFilter(list, insert(getFilter(list), splitFirstLine(text)[0]));
}

/** The list after a key that moves the highlight or edits the filter; undefined for any other key. */
export function pressInList<T>(
  list: ListState,
  { rows, at, identify }: ShownList<T>,
  key: KeyName,
): ListState | undefined {
  const step = ROW_STEPS[key];
  if (step === undefined) {
    const edited = edit(getFilter(list), key);
    return edited && withFilter(list, edited);
  }
  const row = rows[stepIndex(at, step, rows.length)];
  const highlight = row === undefined ? undefined : identify(row);
  return { query: list.query, cursor: list.cursor, highlight };
}
