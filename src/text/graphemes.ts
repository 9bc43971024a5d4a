import measureColumns, { graphemeSegmenter, hasOnlySingleCharacters } from './simple-text.ts';

/** Intl.Segmenter takes quadratic time, so it is given pieces of this length. */
const PIECE = 256;

/** Splits a text into the symbols that a reader sees: a joined emoji or an accented letter is one. */
export function splitGraphemes(text: string): string[] {
  if (hasOnlySingleCharacters(text)) return text.split('');
  const all: string[] = [];
  for (let from = 0; from < text.length;) {
    const segments = graphemeSegmenter.segment(text.slice(from, from + PIECE));
    const piece = Array.from(segments, ({ segment }) => segment);
    // The last two may be parts of one symbol that the cut went through.
    if (from + PIECE < text.length && piece.length > 2) piece.length -= 2;
    for (const grapheme of piece) {
      all.push(grapheme);
      from += grapheme.length;
    }
  }
  return all;
}

/** Where the symbol before `at` starts. */
export function previousBoundary(text: string, at: number): number {
  return at - (splitGraphemes(text.slice(Math.max(0, at - PIECE), at)).at(-1)?.length ?? 0);
}

/** Where the symbol after `at` ends. */
export function nextBoundary(text: string, at: number): number {
  return at + (splitGraphemes(text.slice(at, at + PIECE))[0]?.length ?? 0);
}

/** Wrapping measures one symbol at a time, so the widths of short texts are remembered. */
const widths = new Map<string, number>();

/** Counts the columns that a printable text takes in a terminal. Colour codes take none. */
export function measureWidth(text: string): number {
  if (text.length > 16) return measureColumns(text);
  const width = widths.get(text) ?? measureColumns(text);
  widths.set(text, width);
  return width;
}
