import { useMemo } from 'react';
import type { ShownList } from '../../src/form/list.ts';
import { pluralize } from '../../src/text/pluralize.ts';

/** The part of a list that is on the screen. */
export interface ListView<T> {
  readonly visible: readonly T[];
  /** The index of the highlighted item among the visible ones. */
  readonly highlight: number;
  /** Such as "file 3 of 40", where the list is cut and has a row to spare for saying so. */
  readonly position?: string;
}

/**
 * Chooses the items that show in some rows, with the highlighted one in the middle. The first
 * `uncounted` items, such as "all files", do not count in the position.
 */
export function useList<T>(
  { rows: items, at: highlight }: ShownList<T>,
  rows: number,
  noun: string,
  uncounted = 0,
): ListView<T> {
  return useMemo(() => {
    const { length } = items;
    const count = length > rows && rows > 2 ? rows - 1 : Math.max(0, rows);
    const first = Math.max(0, Math.min(highlight - Math.floor(count / 2), length - count));
    const [place, total] = [highlight + 1 - uncounted, length - uncounted];
    const position =
      place > 0 ? `${noun} ${place} of ${total}` : pluralize(length - count, `more ${noun}`);
    return {
      visible: items.slice(first, first + count),
      highlight: highlight - first,
      position: count < rows ? position : undefined,
    };
  }, [items, highlight, rows, noun, uncounted]);
}
