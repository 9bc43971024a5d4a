/** The escape code that asks a terminal what it is. */
export const ASK_IDENTITY = '\x1b[>c';

/**
 * Counts the rows from a frame's top to the cursor, after the window was resized to `columns`.
 * `widths` and `cursor` describe the frame as it was painted. Terminals differ in what they do with
 * lines that no longer fit, and `identity` tells them apart.
 */
export function countRowsAboveCursor(
  widths: readonly number[],
  cursor: { readonly x: number; readonly y: number },
  columns: number,
  identity: string | undefined,
): number {
  const countAdded = (some: readonly number[]): number =>
    some.reduce((sum, width) => sum + Math.max(0, Math.ceil(width / columns) - 1), 0);
  // xterm and the Linux console cut the lines off.
  if (process.env.XTERM_VERSION && identity?.startsWith('41;')) return cursor.y;
  if (process.env.TERM === 'linux') return cursor.y;
  // xterm.js, as in VS Code, wraps from the bottom up and moves the cursor down for each row that it
  // adds. It cuts the line that the cursor is on by then. Some of its hosts pass on no answer.
  if (identity === undefined || identity.startsWith('0;276;')) {
    return widths.reduceRight(
      (at, width, y) => (y === at ? at : at + countAdded([width])),
      cursor.y,
    );
  }
  // Other terminals wrap every line, and keep the cursor on its character.
  const above = cursor.y + countAdded(widths.slice(0, cursor.y));
  return above + Math.min(Math.floor(cursor.x / columns), countAdded([widths[cursor.y] ?? 0]));
}
