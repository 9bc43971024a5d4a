import { getValue } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { isFooterLine } from '../message/issues.ts';
import { buildNotePattern } from '../message/read-footer.ts';
import type { Style } from '../message/style.ts';
import { isGitTrailer } from '../message/trailers.ts';

/** A line that closes an issue or credits someone, which counts wherever it stands in a body. */
const STRAY_FOOTER =
  /^(?:co-authored-by: .+|(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? +\S*\d\b.*)$/gim;
/** These describe one commit, and would be wrong on another. */
const SINGLE_COMMIT_TRAILER = /^(?:Change-Id:|\(cherry picked from commit )/i;

/** Splits an Issues field into trailers and further notes, each with the lines that continue it. */
function splitEntries(issues: string, style: Style): string[] {
  const entries: string[] = [];
  for (const line of issues.split('\n')) {
    const starts =
      buildNotePattern(style).test(line) || isFooterLine(line, style) || isGitTrailer(line);
    entries.push(starts || entries.length === 0 ? line : `${entries.pop()}\n${line}`);
  }
  return entries.map((entry) => entry.trim()).filter(Boolean);
}

/** Keeps the first of the entries that differ only in case, punctuation, or the name before an address. */
function dropRepeats(entries: readonly string[]): string[] {
  const byKey = new Map<string, string>();
  for (const entry of entries) {
    const key = entry
      .toLowerCase()
      .replace(/^([\w-]+:).*(<.+>)$/, '$1 $2')
      .replace(/[\s:]+/g, ' ')
      .replace(/\.$/, '');
    if (!byKey.has(key)) byKey.set(key, entry);
  }
  return [...byKey.values()];
}

/** Paragraphs with each breaking note, issue line and trailer of some messages, once. `lead` gives the body. */
export function joinFooters(lead: Answers, all: readonly Answers[], style: Style): string[] {
  const keyword = buildNotePattern(style);
  const [notes, lines]: [string[], string[]] = [[], []];
  for (const answers of all) {
    const entries = splitEntries(getValue(answers, FIELD.issues), style);
    const note = getValue(answers, FIELD.breaking);
    const further = entries.filter((entry) => keyword.test(entry));
    notes.push(note, ...further.map((entry) => entry.replace(keyword, '')));
    const rest = entries.filter((entry) => !further.includes(entry));
    if (answers === lead) lines.push(...rest);
    else {
      // Under another commit's header, a bare `!` would no longer say what breaks.
      if (answers.original?.isBreaking && note === '') notes.push(getValue(answers, FIELD.subject));
      lines.push(...(getValue(answers, FIELD.body).match(STRAY_FOOTER) ?? []));
      lines.push(...rest.filter((entry) => !SINGLE_COMMIT_TRAILER.test(entry)));
    }
  }
  const unique = dropRepeats(lines);
  const isSignOff = (line: string): number => Number(/^signed-off-by:/i.test(line));
  // git reads trailers only in a last paragraph of their own, and the linter wants a sign-off last.
  return [
    ...dropRepeats(notes.filter(Boolean)).map((note) => `${style.noteKeywords[0]}: ${note}`),
    unique.filter((line) => !isGitTrailer(line)).join('\n'),
    unique
      .filter(isGitTrailer)
      .sort((a, b) => isSignOff(a) - isSignOff(b))
      .join('\n'),
  ];
}
