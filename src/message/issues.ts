import { memoizeLast } from '../system/memoize.ts';
import { escapeRegExp } from '../text/regexp.ts';
import { PLAIN_STYLE } from './style.ts';
import type { Style } from './style.ts';

const TICKET = '[A-Za-z][A-Za-z\\d]*-\\d+';

type PatternName = 'bare' | 'keyworded' | 'keywordGap' | 'keywordGaps';

const stem = (keyword: string): string => keyword.toLowerCase().replace(/:$/, '');

/** The usual keywords are understood even where the linter refuses them. */
const listStems = ({ issueKeywords }: Style): string[] =>
  [...issueKeywords, ...PLAIN_STYLE.issueKeywords].map(stem);

const compilePatterns = memoizeLast((style: Style): Record<PatternName, RegExp> => {
  const prefixes = ['#', ...style.issuePrefixes].map(escapeRegExp).join('|');
  const prefixed = `(?:${prefixes})[\\w-]*\\d`;
  const reference = `(?:(?:[\\w.-]+/[\\w.-]+)?${prefixed}|${TICKET})`;
  const item = `(?:${reference}|\\d+)`;
  const keywords = listStems(style).map(escapeRegExp).join('|');
  return {
    // References and nothing else: `7`, `#7, SHOP-8`.
    bare: new RegExp(`^${item}(?:[, ]+${item})*,?$`),
    // One word, then references that the linter's parser knows, and nothing else: `Closes #7`.
    keyworded: new RegExp(`^[\\w-]+ +${prefixed}(?:[, ]+(?:[\\w-]+ +)?${reference})*\\.? *$`),
    // The comma between two references that each have a keyword.
    keywordGap: new RegExp(`(?<=[\\d>])[,;] *(?=[A-Za-z][\\w-]*(?::| +${item})$|@$)`),
    // The same in a whole line, where a known keyword needs no comma before it.
    keywordGaps: new RegExp(
      `(?<=[\\d>])(?:[,;] *(?=[a-z][\\w-]*(?:: | +${reference}))|(?:[,;.]|,? and)? +(?=(?:${keywords}):? +${item}))`,
      'gi',
    ),
  };
});

function isKeyword(word: string, style: Style): boolean {
  return listStems(style).includes(stem(word));
}

/** Whether a line is one of the known keywords and its references, as `closes #7` is. */
export function startsWithKeyword(line: string, style: Style): boolean {
  return isKeyword(line.split(' ', 1)[0] ?? '', style) && isFooterLine(line, style);
}

/** Whether git or the linter's parser takes a line for part of a footer, and a person would too. */
export function isFooterLine(line: string, style: Style): boolean {
  // A template leaves `Reviewed-by:` to be filled in, while `Changes:` starts a list in the body.
  const unfilled = /^([\w-]+): *$/.exec(line)?.[1];
  if (unfilled) return unfilled.includes('-') || isKeyword(unfilled, style);
  return (
    /^[A-Za-z][\w-]*: +\S|^\(cherry picked from commit /.test(line) ||
    compilePatterns(style).keyworded.test(line)
  );
}

function addPrefixes(references: string, style: Style): string {
  const prefix = style.issuePrefixes.includes('#') ? '#' : (style.issuePrefixes[0] ?? '#');
  return references.replace(/(?<![^, ])\d+(?![^, ])/g, (number) => prefix + number);
}

/** A line of Issues as it is committed: a bare reference gets its prefix and a keyword. */
export function writeIssue(line: string, style: Style): string {
  const { bare } = compilePatterns(style);
  const typed = line.trim();
  if (bare.test(typed)) {
    return `${style.issueKeywords[0] ?? ''} ${addPrefixes(typed, style)}`.trimStart();
  }
  const [, word = '', rest = ''] = /^(\S+) +(.*)$/.exec(typed) ?? [];
  // Seven digits may be a commit's id, as in the `Refs:` of a revert.
  const needsPrefix = isKeyword(word, style) && bare.test(rest) && !/\b\d{7}/.test(rest);
  return needsPrefix ? `${word} ${addPrefixes(rest, style)}` : line.trimEnd();
}

/** Whether the Issues field has a line already. A bare reference is there under any keyword. */
export function containsIssue(issues: string, line: string, style: Style): boolean {
  const lines = issues.split('\n').flatMap((each) => [each.trim(), writeIssue(each, style)]);
  if (lines.includes(writeIssue(line, style))) return true;
  if (!compilePatterns(style).bare.test(line.trim())) return false;
  const words = new Set(lines.flatMap((each) => each.split(/[\s,]+|\.$/)));
  return addPrefixes(line.trim(), style)
    .split(/[, ]+/)
    .every((reference) => words.has(reference));
}

/** `Closes #1, Refs #2`, as typed so far, with the second keyword on a line of its own. */
export function splitAtKeyword(typed: string, style: Style): string {
  return typed.replace(compilePatterns(style).keywordGap, '\n');
}

/** Gives each keyword a line of its own. On one line, `Closes #1, Refs #2` would close both issues. */
export function splitIssueLines(text: string, style: Style): string {
  return text.replace(compilePatterns(style).keywordGaps, (gap, at: number) =>
    // The `and` of `#1, and #2` is no keyword.
    /^(?:and|or) /i.test(text.slice(at + gap.length, at + gap.length + 4)) ? gap : '\n',
  );
}
