import { measureWidth, splitGraphemes } from '../text/graphemes.ts';
import { printable } from '../text/printable.ts';
import { lineEnd, lineStart } from './buffer.ts';
import type { TextBuffer } from './buffer.ts';

/** A stretch of a text that takes one row of the screen. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Of a very long line, only this much on each side of the cursor is laid out. */
const REACH = 4096;

/** One line of text as it is drawn, with tabs and control characters spelled out. */
export function toScreenText(text: string): string {
  return printable(text).replaceAll('\t', '    ').replaceAll('\n', ' ');
}

/** The rows that the line `text[from, to)` takes, broken after spaces where possible. */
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

/** The rows round the cursor, at least `reach` on each side where there are that many. */
export function spansAround(
  buffer: TextBuffer,
  width: number,
  reach: number,
): { spans: Span[]; at: number } {
  const { text, cursor } = buffer;
  const lineAt = (position: number): Span[] => {
    const place = { text, cursor: position };
    const [start, end] = [lineStart(place), lineEnd(place)];
    const skipped = Math.max(0, Math.floor((position - start) / REACH) - 1) * REACH;
    return splitIntoSpans(text, start + skipped, Math.min(end, position + REACH), width);
  };
  let spans = lineAt(cursor);
  let at = spans.findLastIndex(({ from }) => from <= cursor);
  for (
    let first = spans[0];
    at < reach && first && text[first.from - 1] === '\n';
    first = spans[0]
  ) {
    const above = lineAt(first.from - 1);
    spans = [...above, ...spans];
    at += above.length;
  }
  for (
    let last = spans.at(-1);
    spans.length - at <= reach && last && text[last.to] === '\n';
    last = spans.at(-1)
  ) {
    spans = [...spans, ...lineAt(last.to + 1)];
  }
  return { spans, at };
}

/** The cursor some rows up or down, in the same column. Undefined from the first or last row. */
export function moveRows(buffer: TextBuffer, width: number, rows: number): TextBuffer | undefined {
  const { text, cursor } = buffer;
  const { spans, at } = spansAround(buffer, width, Math.abs(rows));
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
