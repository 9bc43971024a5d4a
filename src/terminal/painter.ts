import type { Size } from '../form/state.ts';
import { ASK_IDENTITY, countRowsAboveCursor } from './reflow.ts';

/** While painting, the cursor is hidden and a line that is too wide is cut and not wrapped. */
const BEGIN = '\x1b[?2026h\x1b[?25l\x1b[?7l';
const END = '\x1b[?7h\x1b[?25h\x1b[?2026l';
const ERASE_LINE = '\x1b[K';
/** Erases down from the second column. From the top left corner, tmux would save the screen first. */
const ERASE_BELOW = `${ERASE_LINE}\x1b[C\x1b[J\r`;
/** How long a terminal has to say what it is. */
const ANSWER_MS = 100;

const moveUp = (lines: number): string => (lines > 0 ? `\x1b[${lines}A` : '');

/** A frame that is ready to be written to the terminal. */
export interface RenderedFrame {
  /** The lines as Ink rendered them, colour codes included. */
  readonly lines: readonly string[];
  /** Counts the columns that each line takes. Only erasing needs them. */
  readonly measureLines: () => number[];
  readonly cursor: { readonly x: number; readonly y: number };
}

const NOTHING: RenderedFrame = { lines: [], measureLines: () => [], cursor: { x: 0, y: 0 } };

/** Keeps one frame on the screen, below the scrollback. */
export interface Painter {
  /** Writes the lines that differ from those on the screen. */
  readonly paint: (frame: RenderedFrame) => void;
  /** Starts anew on the cursor's line, after something else has written to the terminal. */
  readonly forget: () => void;
  /** Erases the frame, and leaves the cursor where the frame began. */
  readonly erase: () => void;
  /** Erases the frame as the terminal has rearranged it in a resize, then calls `repaint`. */
  readonly eraseAfterResize: (repaint: () => void) => void;
  /** Takes the terminal's answer to the question of what it is. */
  readonly identify: (identity: string) => void;
}

/**
 * Ink's own writer erases its last frame by counting the lines, which leaves pieces behind once the
 * terminal has wrapped them anew. So Ink renders the frame, and the painter puts it on the screen.
 */
export function createPainter(write: (text: string) => void, readSize: () => Size): Painter {
  let painted = NOTHING;
  let identity: string | undefined;
  let hasAsked = false;
  /** Set while the painter waits for the terminal's answer. Nothing is painted meanwhile. */
  let resume: (() => void) | undefined;

  const erase = (): void => {
    resume = undefined;
    if (painted === NOTHING) return;
    const widths = painted.measureLines();
    const above = countRowsAboveCursor(widths, painted.cursor, readSize().columns, identity);
    write(`\r${moveUp(above)}${ERASE_BELOW}`);
    painted = NOTHING;
  };
  return {
    paint(frame) {
      const { lines, cursor } = frame;
      const updates = lines.map((text, y) => (text === painted.lines[y] ? '' : ERASE_LINE + text));
      if (painted.lines.length > lines.length) updates.push(ERASE_BELOW);
      const hasMoved = cursor.x !== painted.cursor.x || cursor.y !== painted.cursor.y;
      if (resume || (!hasMoved && !updates.some(Boolean))) return;
      const toCursor = `${moveUp(updates.length - 1 - cursor.y)}\x1b[${cursor.x + 1}G`;
      write(`${BEGIN}\r${moveUp(painted.cursor.y)}${updates.join('\r\n')}${toCursor}${END}`);
      painted = frame;
    },
    forget() {
      write(`\r${ERASE_BELOW}`);
      painted = NOTHING;
    },
    erase,
    eraseAfterResize(repaint) {
      if (resume) return;
      const finish = (): void => {
        erase();
        repaint();
      };
      const { columns } = readSize();
      if (hasAsked || painted.measureLines().every((width) => width <= columns)) return finish();
      [hasAsked, resume] = [true, finish];
      write(ASK_IDENTITY);
      setTimeout(() => resume?.(), ANSWER_MS);
    },
    identify(answer) {
      identity = answer;
      resume?.();
    },
  };
}
