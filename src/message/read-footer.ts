import { trimBlankLines } from '../text/lines.ts';
import { escapeRegExp } from '../text/regexp.ts';
import type { Range } from './answers.ts';
import { findFencedLines } from './code-lines.ts';
import { FIELD } from './fields.ts';
import { isFooterLine } from './issues.ts';
import type { Style } from './style.ts';
import { isTrailerParagraph } from './trailers.ts';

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

/** The ranges of Body, Breaking and Issues in a message. Blank lines between them belong to none. */
export function readBelowHeader(text: string, style: Style): Record<string, Range[]> {
  const [header, ...lines] = text.split('\n');
  const keyword = buildNotePattern(style);
  const isFenced = findFencedLines(lines);
  const findLine = (after: number, test: (line: string) => boolean): number => {
    const found = lines.findIndex((line, index) => index > after && !isFenced[index] && test(line));
    return found < 0 ? lines.length : found;
  };
  const locateLines = (start: number, end?: number): Range[] => {
    const filled = trimBlankLines(lines.slice(start, end).join('\n'));
    const from = text.indexOf(filled, [header, ...lines.slice(0, start)].join('\n').length);
    return filled === '' ? [] : [[from, from + filled.length]];
  };
  const noteStart = findLine(-1, (line) => keyword.test(line));
  const noteEnd = findLine(noteStart, (line) => keyword.test(line) || isFooterLine(line, style));
  const footerStart = findClosingFooter(lines.slice(0, noteStart), style);
  const [[from, to] = [0, 0]] = locateLines(noteStart, noteEnd);
  const note = text.slice(from, to).replace(keyword, '');
  return {
    [FIELD.body]: locateLines(0, footerStart),
    [FIELD.breaking]: note ? [[to - note.length, to]] : [],
    // A keyword with no text after it is one more line of Issues.
    [FIELD.issues]: note
      ? [...locateLines(footerStart, noteStart), ...locateLines(noteEnd)]
      : locateLines(footerStart),
  };
}
