import { splitIntoSpans, toScreenText } from './soft-wrap.ts';
import { measureWidth, splitGraphemes } from '../../text/graphemes.ts';

/** The symbols that go inside a text. They depend on the locale. */
export interface Symbols {
  readonly ellipsis: string;
  readonly right: string;
  readonly dot: string;
  readonly minus: string;
}

/** Shortens a path in its middle, as in `packages/core/…/ast.ts`. A name that is too long loses its start. */
export function truncatePath(path: string, width: number, ellipsis: string): string {
  const shown = toScreenText(path);
  if (measureWidth(shown) <= width) return shown;
  const parts = shown.split('/');
  // Folders go from the middle outwards, since the first names the package and the last the topic.
  for (let kept = parts.length - 2; kept >= 0 && parts.length > 1; kept--) {
    const head = Math.ceil(kept / 2);
    const short = [...parts.slice(0, head), ellipsis, ...parts.slice(head - kept - 1)].join('/');
    if (measureWidth(short) <= width) return short;
  }
  let room = width - ellipsis.length;
  const end = splitGraphemes(shown)
    .reverse()
    .filter((grapheme) => (room -= measureWidth(grapheme)) >= 0);
  return ellipsis + end.reverse().join('');
}

/** Cuts a text to one printable line of at most `width` columns. */
export function truncate(text: string, width: number, ellipsis: string): string {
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

/** Wraps one line into at most `most` printable rows. Where more would follow, the last is cut. */
export function wrapLine(line: string, width: number, most: number, ellipsis: string): string[] {
  const spans = splitIntoSpans(
    line,
    0,
    Math.min(line.length, (most + 1) * Math.max(width, 1) * 4),
    width,
  );
  return spans
    .slice(0, most)
    .map(({ from, to }, index) =>
      truncate(index === most - 1 ? line.slice(from) : line.slice(from, to), width, ellipsis),
    );
}
