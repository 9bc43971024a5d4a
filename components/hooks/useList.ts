import { useMemo } from 'react';

/** The part of a list that is on the screen. */
export interface ListView<T> {
  readonly visible: readonly T[];
  /** The index of the highlighted item among the visible ones. */
  readonly highlight: number;
  /** Such as "3 of 40", where the list is cut and has a row to spare for saying so. */
  readonly position?: string;
}

/** Chooses the items that show in some rows, with the highlighted one in the middle. */
export function useList<T>(items: readonly T[], highlight: number, rows: number): ListView<T> {
  return useMemo(() => {
    const { length } = items;
    const count = length > rows && rows > 2 ? rows - 1 : Math.max(0, rows);
    const first = Math.max(0, Math.min(highlight - Math.floor(count / 2), length - count));
    return {
      visible: items.slice(first, first + count),
      highlight: highlight - first,
      position: count < rows ? `${highlight + 1} of ${length}` : undefined,
    };
  }, [items, highlight, rows]);
}
