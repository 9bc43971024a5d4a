import { trimBlankLines } from '../text/lines.ts';
import { splitIssueLines, writeIssue } from './issues.ts';
import type { Style } from './style.ts';
import { isGitTrailer, isTrailerParagraph } from './trailers.ts';

/** A footer line with the indented lines that continue it. A blank line is an empty entry. */
const splitEntries = (text: string): string[] => (text === '' ? [] : text.split(/\n(?![ \t]+\S)/));

const joinParagraphs = (...paragraphs: string[][]): string =>
  paragraphs
    .map((entries) => trimBlankLines(entries.join('\n')))
    .filter(Boolean)
    .join('\n\n');

/** Whether git would read every new trailer where it stands, and still read the old ones. */
function isInOrder(entries: readonly string[], old: readonly string[], attached: boolean): boolean {
  const sameKinds =
    entries.length === old.length &&
    entries.every((entry, at) => isGitTrailer(entry) === isGitTrailer(old[at] ?? ''));
  if (sameKinds || !entries.some(isGitTrailer) || entries.every((entry) => old.includes(entry)))
    return true;
  const start = entries.findLastIndex((entry) => entry.trim() === '') + 1;
  const strays = entries
    .slice(0, start)
    .filter((entry) => isGitTrailer(entry) && !old.includes(entry));
  return (
    (start > 0 || !attached) && strays.length === 0 && entries.slice(start).every(isGitTrailer)
  );
}

/**
 * Writes the footer lines that end a message. git reads trailers only from a last paragraph of their
 * own, so a new `Co-authored-by:` goes there, and a new `Closes #1` goes above it. Lines that were in
 * the `old` text keep their bytes and their order. `attached` says that no blank line comes before
 * these lines; the result then starts with one where it needs it.
 */
export function writeClosingIssues(
  value: string,
  old: string,
  attached: boolean,
  style: Style,
): string {
  const oldEntries = splitEntries(old);
  const entries = splitEntries(writeIssueLines(value, old, style));
  if (isInOrder(entries, oldEntries, attached)) return entries.join('\n');

  const isNew = (entry: string): boolean => entry.trim() !== '' && !oldEntries.includes(entry);
  const kept = splitEntries(trimBlankLines(entries.filter((entry) => !isNew(entry)).join('\n')));
  const start = kept.findLastIndex((entry) => entry.trim() === '') + 1;
  const closesWithTrailers = (start > 0 || !attached) && isTrailerParagraph(kept.slice(start));
  const above = trimBlankLines((closesWithTrailers ? kept.slice(0, start) : kept).join('\n'));
  const others = [above, ...entries.filter((entry) => isNew(entry) && !isGitTrailer(entry))].filter(
    Boolean,
  );
  const trailers = [
    ...(closesWithTrailers ? kept.slice(start) : []),
    ...entries.filter((entry) => isNew(entry) && isGitTrailer(entry)),
  ];
  return (attached && others.length === 0 ? '\n' : '') + joinParagraphs(others, trailers);
}

/** Writes the lines of Issues where they stand. Lines that were in the `old` text keep their bytes. */
export function writeIssueLines(value: string, old: string, style: Style): string {
  const oldLines = new Set(old.split('\n'));
  const lines = trimBlankLines(value).split('\n');
  const write = (line: string): string[] =>
    splitIssueLines(line, style)
      .split('\n')
      .map((each) => writeIssue(each, style));
  return lines.flatMap((line) => (oldLines.has(line) ? line : write(line))).join('\n');
}

/** Divides the lines of Issues between the two places that they had, above and below a breaking note. */
export function divideIssues(value: string, oldAbove: string, oldBelow: string): [string, string] {
  if (oldAbove === '') return ['', value];
  const lines = value.split('\n');
  const [above, below] = [oldAbove.split('\n'), oldBelow === '' ? [] : oldBelow.split('\n')];
  const firstBelow = lines.findIndex(
    (line) => line.trim() !== '' && below.includes(line) && !above.includes(line),
  );
  const belowIsKept = below.length > 0 && `\n${value}`.endsWith(`\n${oldBelow}`);
  const split = belowIsKept
    ? lines.length - below.length
    : Math.min(above.length, firstBelow < 0 ? Infinity : firstBelow);
  return [lines.slice(0, split).join('\n'), lines.slice(split).join('\n')];
}
