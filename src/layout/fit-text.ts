import { splitIntoSpans, toScreenText } from '../form/soft-wrap.ts';
import { measureWidth, splitGraphemes } from '../text/graphemes.ts';

/** A text as one printable line of at most `width` columns. */
export function cut(text: string, width: number, ellipsis: string): string {
  const line = toScreenText(text.slice(0, Math.max(0, width) * 12 + 12));
  if (measureWidth(line) <= width) return line;
  let room = width - ellipsis.length;
  if (room <= 0) return '';
  return (
    splitGraphemes(line)
      .filter((grapheme) => (room -= measureWidth(grapheme)) >= 0)
      .join('') + ellipsis
  );
}

/** A text with spaces after it, up to `width` columns. */
export function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - measureWidth(text)));
}

/** One line as at most `most` printable rows; where more would follow, the last is cut. */
export function fold(line: string, width: number, most: number, ellipsis: string): string[] {
  const spans = splitIntoSpans(
    line,
    0,
    Math.min(line.length, (most + 1) * Math.max(width, 1) * 4),
    width,
  );
  return spans
    .slice(0, most)
    .map(({ from, to }, index) =>
      cut(index === most - 1 ? line.slice(from) : line.slice(from, to), width, ellipsis),
    );
}
