import { FIELD } from '../message/fields.ts';
import { changeLineStarts, findBodyLine } from './line-starts.ts';
import type { ReleaseWarning } from './release.ts';

/** What semantic-release's parser takes for the note of a breaking change, up to version 25. */
export const READ_AS_NOTE = /^[\s|*]*(breaking change)(?=[:\s])/i;
/** A project's own `noteKeywords` may make a note of these too. */
export const MAY_BE_READ_AS_NOTE = /^[\s|*]*(breaking(?:[ -]changes?)?)(?=[:\s])/i;
/** A note that its author clearly means as one. */
export const MEANT_NOTE =
  /^BREAKING(?:[ -]CHANGES?)?:(?!\s*(?:[Nn]one|NONE|[Nn][Oo]?|N\/A|n\/a|-)\.?\s*$)/;
/** A header with `!`. The group is its subject. */
export const BREAKING_HEADER = /^[^\s(:]+(?:\(.*\))?!: (.+)/;

const SAYS_NONE = /^[\s|*]*breaking(?:[ -]changes?)?:\s*(?:none|no?|n\/a|-)\.?\s*$/i;

/** Whether the author has marked a message as breaking, with `!` or a note. */
export function isMeantAsBreaking(message: string): boolean {
  return (
    BREAKING_HEADER.test(message) ||
    findBodyLine(message, (line) => MEANT_NOTE.test(line)) !== undefined
  );
}

/**
 * Warns of a line that only happens to start like the note of a breaking change. It needs no
 * release tool, since a project may adopt one later and the line stays in its history.
 */
export function warnOfBreakingLine(
  message: string,
  start = READ_AS_NOTE,
): ReleaseWarning | undefined {
  const isFaulty = (line: string): boolean => start.test(line) && !MEANT_NOTE.test(line);
  const line = findBodyLine(message, isFaulty);
  if (line === undefined) return undefined;
  const [lead = '', words = ''] = start.exec(line) ?? [];
  const withoutDenials = message
    .split(/(?=\n\n)/)
    .map((paragraph) => paragraph.split('\n').filter((each) => !SAYS_NONE.test(each)))
    .map((lines) => lines.join('\n'))
    .filter((paragraph) => paragraph.trim() !== '')
    .join('');
  const text = changeLineStarts(withoutDenials, isFaulty, (each) =>
    each.replace(start, (whole, found: string) => `${whole.slice(0, -found.length)}"${found}"`),
  );
  const advice = line[lead.length] === ':' ? '. If that is meant, write "BREAKING CHANGE:"' : '';
  const isDenial = SAYS_NONE.test(line);
  return {
    rule: 'release-breaking-line',
    field: line.startsWith('BREAKING CHANGE:') ? FIELD.breaking : FIELD.body,
    message: `semantic-release can read a line that starts "${words}" as a major release${isDenial ? '' : advice}`,
    repair: { label: isDenial ? 'remove the line' : 'start the line in another way', text },
  };
}

/** The warnings that apply in every project. This loads no tool, and is quick enough for a hook. */
export function findGeneralWarnings(message: string): ReleaseWarning[] {
  const warning = isMeantAsBreaking(message) ? undefined : warnOfBreakingLine(message);
  return warning ? [warning] : [];
}
