import { escapeRegExp } from '../text/regexp.ts';
import { isPreformatted, findFencedLines } from './code-lines.ts';
import { findLineBreaks } from './line-breaks.ts';
import { PLAIN_STYLE } from './style.ts';
import type { Style } from './style.ts';

const BULLET = /^\s*(?:[-*+•]|\d+[.)]) +/;
const QUOTE = /^(?:> ?)+/;

/** A word such as `closes`, at the end of a text. A tracker reads it only on its reference's line. */
const CLOSING_WORD = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? +$/i;
const REFERENCE = /^(?:[\w./-]*#\d|[A-Z][A-Z\d]+-\d|https?:\S+\/issues\/\d)/;

/**
 * Matches the start of a line that would be read as a comment, a list item or a footer. A call, such
 * as `round(sum(items))`, is one too: release-please takes it for a broken header and drops the commit.
 */
function buildBadStart({ issuePrefixes, noteKeywords, otherKeywords = [] }: Style): RegExp {
  const prefixes = ['#', ...issuePrefixes].map(escapeRegExp).join('|');
  const notes = ['BREAKING CHANGE', ...noteKeywords, ...otherKeywords].map(escapeRegExp).join('|');
  return new RegExp(
    `#|[-*+>] |\\d+[.)] |\`{3}|~{3}|(?:${notes})s?(?!\\w)|[^\\s([]{1,200}\\(|[\\w-]+(?::\\s|\\s+(?:${prefixes}))`,
    'iy',
  );
}

/** Breaks one line. Where no good break is within the width, the line runs on to the next one. */
function wrapLine(line: string, lead: string, width: number, badStart: RegExp): string {
  const hanging = BULLET.test(lead) ? ' '.repeat(lead.length) : lead;
  const breaks = findLineBreaks(line).filter((at) => {
    badStart.lastIndex = at;
    const partsReference =
      CLOSING_WORD.test(line.slice(Math.max(0, at - 12), at)) &&
      REFERENCE.test(line.slice(at, at + 200));
    return at > lead.length && !partsReference && !badStart.test(line);
  });
  const lines: string[] = [];
  let [from, indent] = [lead.length, lead];
  let fitting: number | undefined;
  for (const at of [...breaks, line.length]) {
    if (fitting !== undefined && indent.length + line.slice(from, at).trimEnd().length > width) {
      lines.push(indent + line.slice(from, fitting).trimEnd());
      [from, indent] = [fitting, hanging];
    }
    fitting = at;
  }
  return [...lines, indent + line.slice(from).trimEnd()].join('\n');
}

/**
 * Breaks the lines of prose that are longer than `width`, counted as commitlint counts. List items
 * get a hanging indent. Code, tables, links and the lines that `keeps` accepts stay whole, and lines
 * are never joined.
 */
export function wrap(
  text: string,
  width: number | undefined,
  options: Style & { readonly keeps?: (line: string) => boolean } = PLAIN_STYLE,
): string {
  if (!width || text.length <= width) return text;
  const lines = text.split('\n');
  if (lines.every((line) => line.length <= width)) return text;
  const isFenced = findFencedLines(lines);
  const badStart = buildBadStart(options);
  let itemIndent = 0;
  const wrappedLines = lines.map((line, index) => {
    if (isFenced[index] || line.trim() === '') return line;
    const indent = line.length - line.trimStart().length;
    const code = line.startsWith('\t') || indent >= itemIndent + 4;
    const bullet = code ? undefined : BULLET.exec(line)?.[0];
    if (bullet) itemIndent = bullet.length;
    else if (indent === 0) itemIndent = 0;
    if (line.length <= width || code || options.keeps?.(line)) return line;
    if (isPreformatted(line.slice(bullet?.length))) return line;
    if (bullet) return wrapLine(line, bullet, width, badStart);
    // An indented line is prose only where it continues a list item.
    if (indent > 1 && (itemIndent === 0 || indent > itemIndent)) return line;
    return wrapLine(line, QUOTE.exec(line)?.[0] ?? line.slice(0, indent), width, badStart);
  });
  return wrappedLines.join('\n');
}
