import { trimBlankLines } from '../text/lines.ts';
import { escapeRegExp } from '../text/regexp.ts';
import type { Style } from './style.ts';

const TRAILER = /^[A-Za-z][\w-]*: +\S/;
const TICKET = '[A-Za-z][A-Za-z\\d]*-\\d+';

function referenceSource(style: Style): string {
  const prefixes = ['#', ...style.issuePrefixes].map(escapeRegExp).join('|');
  return `(?:(?:[\\w.-]+/[\\w.-]+)?(?:${prefixes})[\\w-]*\\d|${TICKET})`;
}

interface Patterns {
  /** References and nothing else: `7`, `#7, SHOP-8`. */
  readonly bare: RegExp;
  /** One word, then references and nothing else: `Closes #7`. */
  readonly keyworded: RegExp;
  /** The comma between two references that each have a keyword. */
  readonly seam: RegExp;
}

const compiled = new WeakMap<Style, Patterns>();

function compilePatterns(style: Style): Patterns {
  let patterns = compiled.get(style);
  if (!patterns) {
    const reference = referenceSource(style);
    const keywords = ['[\\w-]+', ...style.issueKeywords.filter(Boolean).map(escapeRegExp)];
    const item = `(?:${reference}|\\d+)`;
    patterns = {
      bare: new RegExp(`^${item}(?:[, ]+${item})*,?$`),
      keyworded: new RegExp(`^(?:${keywords.join('|')}) +${reference}(?:[, ]+${reference})*$`),
      seam: new RegExp(`(?<=[\\d>])[,;] *(?=[A-Za-z][\\w-]*(?::| +${item})$)`),
    };
    compiled.set(style, patterns);
  }
  return patterns;
}

/** Whether a line is a trailer, or references after a keyword. */
export function isFooterLine(line: string, style: Style): boolean {
  return TRAILER.test(line) || compilePatterns(style).keyworded.test(line);
}

function withPrefixes(references: string, style: Style): string {
  const prefix = style.issuePrefixes.includes('#') ? '#' : (style.issuePrefixes[0] ?? '#');
  return references.replace(/(?<![^, ])\d+(?![^, ])/g, (number) => prefix + number);
}

/** A line of Issues as it is committed: a bare reference gets its prefix and a keyword. */
export function writeIssue(line: string, style: Style): string {
  const { bare } = compilePatterns(style);
  const typed = line.trim();
  if (bare.test(typed)) {
    return `${style.issueKeywords[0] ?? ''} ${withPrefixes(typed, style)}`.trimStart();
  }
  const [, word = '', rest = ''] = /^(\S+) +(.*)$/.exec(typed) ?? [];
  const stem = (keyword: string): string => keyword.toLowerCase().replace(/:$/, '');
  const known = style.issueKeywords.some((keyword) => stem(keyword) === stem(word));
  return known && bare.test(rest) ? `${word} ${withPrefixes(rest, style)}` : line;
}

/** The Issues field as it is committed. */
export function writeIssues(issues: string, style: Style): string {
  return trimBlankLines(issues)
    .split('\n')
    .map((line) => writeIssue(line, style))
    .join('\n')
    .trimEnd();
}

/** `Closes #1, Refs #2`, as typed so far, with the second keyword on a line of its own. */
export function splitAtKeyword(typed: string, style: Style): string {
  return typed.replace(compilePatterns(style).seam, '\n');
}
