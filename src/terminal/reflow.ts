/** Asks a terminal what it is. */
export const ASK_IDENTITY = '\x1b[>c';

/** Where the frame stood before the window was narrowed. */
export interface Footprint {
  /** Of each row. */
  readonly widths: readonly number[];
  readonly cursor: { readonly x: number; readonly y: number };
}

/**
 * How many rows the frame's top is above the cursor, once the window has `columns`. Terminals
 * differ in what they do with rows that no longer fit, and `identity` tells them apart.
 */
export function rowsAboveCursor(
  { widths, cursor }: Footprint,
  columns: number,
  identity: string | undefined,
): number {
  const added = (rows: readonly number[]): number =>
    rows.reduce((sum, width) => sum + Math.max(0, Math.ceil(width / columns) - 1), 0);
  // xterm and the Linux console cut rows off.
  if (process.env.XTERM_VERSION && identity?.startsWith('41;')) return cursor.y;
  if (process.env.TERM === 'linux') return cursor.y;
  // xterm.js, as in VS Code, works upwards and moves the cursor down for each row that it adds. It
  // cuts the row that the cursor is on by then. It is silent where nothing connects its answers.
  if (identity === undefined || identity.startsWith('0;276;')) {
    return widths.reduceRight((at, width, y) => (y === at ? at : at + added([width])), cursor.y);
  }
  const above = cursor.y + added(widths.slice(0, cursor.y));
  const own = widths[cursor.y] ?? 0;
  return above + Math.min(Math.floor(cursor.x / columns), added([own]));
}
