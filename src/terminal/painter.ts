import { stripVTControlCharacters } from 'node:util';
import { measureWidth } from '../text/graphemes.ts';
import type { Device } from './device.ts';
import { ASK_IDENTITY, rowsAboveCursor } from './reflow.ts';
import type { Footprint } from './reflow.ts';

/** While painting, the cursor is hidden and a row that is too wide is cut and not wrapped. */
const BEGIN = '\x1b[?2026h\x1b[?25l\x1b[?7l';
const END = '\x1b[?7h\x1b[?25h\x1b[?2026l';
const ERASE_ROW = '\x1b[K';
/** Erases down from the second column: from the top left corner, tmux would keep the screen. */
const ERASE_BELOW = `${ERASE_ROW}\x1b[C\x1b[J\r`;
const ANSWER_MS = 100;

const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');

/** Keeps one frame on the screen, below the scrollback. */
export interface Painter {
  /** Writes only the rows that have changed. */
  readonly paint: (rows: readonly string[], cursor: Footprint['cursor']) => void;
  /** Leaves the cursor where the frame began. */
  readonly erase: () => void;
  /** Erases the frame as the terminal has rearranged it, then calls `repaint`. */
  readonly resized: (repaint: () => void) => void;
  readonly identify: (identity: string) => void;
}

/**
 * Ink's own writer counts the rows of its last frame to erase it, which leaves pieces behind once
 * the terminal has re-wrapped them. So Ink renders the frame, and this puts it on the screen.
 */
export function createPainter(device: Device): Painter {
  let painted: readonly string[] = [];
  let cursor = { x: 0, y: 0 };
  let identity: string | undefined;
  let asked = false;
  /** Set while the terminal's answer is awaited. */
  let proceed: (() => void) | undefined;

  const footprint = (): Footprint => ({
    widths: painted.map((row) => measureWidth(stripVTControlCharacters(row))),
    cursor,
  });
  const erase = (): void => {
    proceed = undefined;
    if (painted.length === 0) return;
    const above = rowsAboveCursor(footprint(), device.size().columns, identity);
    device.write(`\r${up(above)}${ERASE_BELOW}`);
    [painted, cursor] = [[], { x: 0, y: 0 }];
  };
  return {
    paint(rows, next) {
      const changed = rows.length !== painted.length || rows.some((row, y) => row !== painted[y]);
      if (proceed || (!changed && next.x === cursor.x && next.y === cursor.y)) return;
      const lines = rows.map((row, y) => (row === painted[y] ? '' : ERASE_ROW + row));
      if (painted.length > rows.length) lines.push(ERASE_BELOW);
      const back = `${up(lines.length - 1 - next.y)}\x1b[${next.x + 1}G`;
      device.write(`${BEGIN}\r${up(cursor.y)}${lines.join('\r\n')}${back}${END}`);
      [painted, cursor] = [rows, next];
    },
    erase,
    resized(repaint) {
      if (proceed) return;
      const finish = (): void => {
        erase();
        repaint();
      };
      const { columns } = device.size();
      if (asked || footprint().widths.every((width) => width <= columns)) return finish();
      [asked, proceed] = [true, finish];
      device.write(ASK_IDENTITY);
      setTimeout(() => proceed?.(), ANSWER_MS);
    },
    identify(answer) {
      identity = answer;
      proceed?.();
    },
  };
}
