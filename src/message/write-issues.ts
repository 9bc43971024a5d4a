import { trimBlankLines } from '../text/lines.ts';
import { splitIssueLines, writeIssue } from './issues.ts';
import type { Style } from './style.ts';
import { isGitTrailer, isTrailerParagraph } from './trailers.ts';

/** A footer line with the indented lines that continue it. A blank line is an empty entry. */
const splitEntries = (text: string): string[] => (text === '' ? [] : text.split(/\n(?![ \t]+\S)/));

const joinEntries = (entries: readonly string[]): string => trimBlankLines(entries.join('\n'));

/** Whether git would read every new trailer where it stands, and still read the old ones. */
function isInOrder(entries: string[], old: string[], followsNote: boolean): boolean {
  const sameKinds =
    entries.length === old.length &&
    entries.every((entry, at) => isGitTrailer(entry) === isGitTrailer(old[at] ?? ''));
  if (sameKinds || !entries.some(isGitTrailer) || entries.every((entry) => old.includes(entry)))
    return true;
  const start = entries.findLastIndex((entry) => entry.trim() === '') + 1;
  const isNewTrailer = (entry: string): boolean => isGitTrailer(entry) && !old.includes(entry);
  const isMisplaced = start === 0 ? followsNote : entries.slice(0, start).some(isNewTrailer);
  return !isMisplaced && entries.slice(start).every(isGitTrailer);
}

/**
 * Orders the footer lines that end a message. git reads trailers only from a last paragraph of their
 * own, so a new `Co-authored-by:` goes there, and a new `Closes #1` goes above it. Lines that were in
 * the `old` text keep their order. `followsNote` says that no blank line comes before these lines;
 * the result then starts with one where it needs it.
 */
export function moveTrailersLast(text: string, old: string, followsNote: boolean): string {
  const [entries, oldEntries] = [splitEntries(text), splitEntries(old)];
  if (isInOrder(entries, oldEntries, followsNote)) return text;

  const isNew = (entry: string): boolean => entry.trim() !== '' && !oldEntries.includes(entry);
  const added = entries.filter(isNew);
  const kept = splitEntries(joinEntries(entries.filter((entry) => !isNew(entry))));
  const start = kept.findLastIndex((entry) => entry.trim() === '') + 1;
  const endsInTrailers = (start > 0 || !followsNote) && isTrailerParagraph(kept.slice(start));
  const oldTrailers = endsInTrailers ? kept.splice(start) : [];
  const others = joinEntries([joinEntries(kept), ...added.filter((entry) => !isGitTrailer(entry))]);
  const trailers = joinEntries([...oldTrailers, ...added.filter(isGitTrailer)]);
  return (followsNote && !others ? '\n' : '') + [others, trailers].filter(Boolean).join('\n\n');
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
