import { escapeRegExp } from '../text/regexp.ts';
import { findFencedLines } from './code-lines.ts';
import { isFooterLine } from './issues.ts';
import type { Style } from './style.ts';
import { isTrailerParagraph } from './trailers.ts';

/** The lines from `start` up to but not including `end`. */
export type LineSpan = readonly [start: number, end: number];

/** How the lines below a header divide. Any of these may be empty. */
export interface BodyAndFooter {
  readonly body: LineSpan;
  readonly beforeNote: LineSpan;
  readonly note: LineSpan;
  readonly afterNote: LineSpan;
}

/** Matches the keyword of a breaking note at the start of a text, with the white space after it. */
export function buildNotePattern({ noteKeywords }: Style): RegExp {
  return new RegExp(`^(?:${noteKeywords.map(escapeRegExp).join('|')}):\\s*`);
}

/** The first line of the closing paragraphs that hold nothing but footer lines. */
function findClosingFooter(lines: readonly string[], style: Style): number {
  let start = lines.length;
  for (let end = lines.length; end > 0;) {
    let first = end;
    while (first > 0 && lines[first - 1]?.trim()) first--;
    const paragraph = lines.slice(first, end);
    const isFooter =
      paragraph.every(
        (line, index) => isFooterLine(line, style) || (index > 0 && /^\s/.test(line)),
      ) ||
      // git forgives a remark among sign-offs, but only in the last paragraph.
      (end === lines.length &&
        isFooterLine(paragraph[0] ?? '', style) &&
        isTrailerParagraph(paragraph));
    if (!isFooter) break;
    if (paragraph.length > 0) start = first;
    end = first - 1;
  }
  return start;
}

/** Divides the lines below a header into the body, the breaking note, and the other footer lines. */
export function splitBodyAndFooter(lines: readonly string[], style: Style): BodyAndFooter {
  const keyword = buildNotePattern(style);
  const fenced = findFencedLines(lines);
  const findLine = (after: number, test: (line: string) => boolean): number => {
    const found = lines.findIndex((line, index) => index > after && !fenced[index] && test(line));
    return found < 0 ? lines.length : found;
  };
  const noteStart = findLine(-1, (line) => keyword.test(line));
  if (noteStart === lines.length) {
    const start = findClosingFooter(lines, style);
    return {
      body: [0, start],
      beforeNote: [start, start],
      note: [start, start],
      afterNote: [start, lines.length],
    };
  }
  const noteEnd = findLine(noteStart, (line) => keyword.test(line) || isFooterLine(line, style));
  const start = findClosingFooter(lines.slice(0, noteStart), style);
  return {
    body: [0, start],
    beforeNote: [start, noteStart],
    note: [noteStart, noteEnd],
    afterNote: [noteEnd, lines.length],
  };
}
