import { measureWidth, splitGraphemes } from '../../text/graphemes.ts';
import { printable } from '../../text/printable.ts';
import { lineEnd, lineStart } from '../typing/buffer.ts';
import type { TextBuffer } from '../typing/buffer.ts';

/** A stretch of a text that takes one row of the screen. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Of a very long line, only this much on each side of the cursor is laid out. */
const MAX_LAID_OUT = 4096;

/** Makes a text safe to draw on one row: tabs become spaces, and control characters are spelled out. */
export function toScreenText(text: string): string {
  return printable(text).replaceAll('\t', '    ').replaceAll('\n', ' ');
}

/** Splits the line `text[from, to)` into rows, breaking after a space where it can. */
export function splitIntoSpans(text: string, from: number, to: number, width: number): Span[] {
  const spans: Span[] = [];
  let [start, at, used] = [from, from, 0];
  let gap = { at: from, used: 0 };
  for (const grapheme of splitGraphemes(text.slice(from, to))) {
    const needs = measureWidth(toScreenText(grapheme));
    while (used + needs > width && at > start) {
      const end = gap.at > start ? gap : { at, used };
      spans.push({ from: start, to: end.at });
      [start, used] = [end.at, used - end.used];
    }
    at += grapheme.length;
    used += needs;
    if (grapheme === ' ') gap = { at, used };
  }
  return [...spans, { from: start, to }];
}

/**
 * Finds the rows around the cursor: at least `reach` on each side, where the text has that many.
 * `at` is the index of the cursor's row.
 */
export function findSpansAroundCursor(
  buffer: TextBuffer,
  width: number,
  reach: number,
): { spans: Span[]; at: number } {
  const { text, cursor } = buffer;
  const splitLineAt = (position: number): Span[] => {
    const place = { text, cursor: position };
    const [start, end] = [lineStart(place), lineEnd(place)];
    const skipped = Math.max(0, Math.floor((position - start) / MAX_LAID_OUT) - 1) * MAX_LAID_OUT;
    return splitIntoSpans(text, start + skipped, Math.min(end, position + MAX_LAID_OUT), width);
  };
  let spans = splitLineAt(cursor);
  let at = spans.findLastIndex(({ from }) => from <= cursor);
  for (
    let first = spans[0];
    at < reach && first && text[first.from - 1] === '\n';
    first = spans[0]
  ) {
    const above = splitLineAt(first.from - 1);
    spans = [...above, ...spans];
    at += above.length;
  }
  for (
    let last = spans.at(-1);
    spans.length - at <= reach && last && text[last.to] === '\n';
    last = spans.at(-1)
  ) {
    spans = [...spans, ...splitLineAt(last.to + 1)];
  }
  return { spans, at };
}

/** Moves the cursor up or down by rows, in its column. Gives undefined where it cannot move. */
export function moveRows(buffer: TextBuffer, width: number, rows: number): TextBuffer | undefined {
  const { text, cursor } = buffer;
  const { spans, at } = findSpansAroundCursor(buffer, width, Math.abs(rows));
  const index = Math.max(0, Math.min(spans.length - 1, at + rows));
  const [here, there] = [spans[at], spans[index]];
  if (index === at || !here || !there) return undefined;
  let room = measureWidth(toScreenText(text.slice(here.from, cursor)));
  let position = there.from;
  const graphemes = splitGraphemes(text.slice(there.from, there.to));
  // The end of a row that wraps is the start of the next.
  if (spans[index + 1]?.from === there.to) graphemes.pop();
  for (const grapheme of graphemes) {
    room -= measureWidth(toScreenText(grapheme));
    if (room < 0) break;
    position += grapheme.length;
  }
  return { text, cursor: position };
}
