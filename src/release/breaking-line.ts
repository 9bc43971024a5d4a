import { FIELD } from '../message/fields.ts';
import { isRefusal } from '../message/header.ts';
import { changeLineStarts, findBodyLine } from './line-starts.ts';
import type { ReleaseWarning } from './release.ts';

/** What semantic-release's parser takes for the note of a breaking change, up to version 25. */
const READ_AS_NOTE = /^[\s|*]*(breaking change)(?=[:\s])/i;
/** A project's own `noteKeywords` may make a note of these too. */
export const MAY_BE_READ_AS_NOTE = /^[\s|*]*(breaking(?:[ -]changes?)?)(?=[:\s])/i;
/** A header with `!`. The group is its subject. */
export const BREAKING_HEADER = /^[^\s(:]+(?:\(.*\))?!: (.+)/;

/** Whether a line such as "Breaking changes: none" says that nothing breaks. */
export function saysNone(line: string): boolean {
  const note = /^[\s|*]*breaking(?:[ _-]?changes?)? ?:(.+)/i.exec(line)?.[1];
  return note !== undefined && isRefusal(note);
}

/** Whether a line is a note that its author clearly means as one. */
export function isMeantNote(line: string): boolean {
  return /^BREAKING(?:[ -]CHANGES?)?:/.test(line) && !saysNone(line);
}

/** Whether the author has marked a message as breaking, with `!` or a note. */
export function isMeantAsBreaking(message: string): boolean {
  return BREAKING_HEADER.test(message) || findBodyLine(message, isMeantNote) !== undefined;
}

/**
 * Warns of a line that only happens to start like the note of a breaking change. It needs no
 * release tool, since a project may adopt one later and the line stays in its history.
 */
export function warnOfBreakingLine(
  message: string,
  start = READ_AS_NOTE,
): ReleaseWarning | undefined {
  const isFaulty = (line: string): boolean => start.test(line) && !isMeantNote(line);
  const line = findBodyLine(message, isFaulty);
  if (line === undefined) return undefined;
  const [lead = '', words = ''] = start.exec(line) ?? [];
  const withoutDenials = message
    .split(/(?=\n\n)/)
    .map((paragraph) => paragraph.split('\n').filter((each) => !saysNone(each)))
    .map((lines) => lines.join('\n'))
    .filter((paragraph) => paragraph.trim() !== '')
    .join('');
  const text = changeLineStarts(withoutDenials, isFaulty, (each) =>
    each.replace(start, (whole, found: string) => `${whole.slice(0, -found.length)}"${found}"`),
  );
  const advice = line[lead.length] === ':' ? '. If that is meant, write "BREAKING CHANGE:"' : '';
  const isDenial = saysNone(line);
  return {
    rule: 'release-breaking-line',
    field: line.startsWith('BREAKING CHANGE:') ? FIELD.breaking : FIELD.body,
    message: `semantic-release can read a line that starts "${words}" as a major release${isDenial ? '' : advice}`,
    excerpt: line,
    repair: { label: isDenial ? 'remove the line' : 'start the line in another way', text },
  };
}

/** The warnings that apply in every project. This loads no tool, and is quick enough for a hook. */
export function findGeneralWarnings(message: string): ReleaseWarning[] {
  const warning = isMeantAsBreaking(message) ? undefined : warnOfBreakingLine(message);
  return warning ? [warning] : [];
}
