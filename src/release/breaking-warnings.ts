// These warnings come from asking the tool about a changed message, so they hold for any config.
import { FIELD } from '../message/fields.ts';
import { endsInTrailers } from '../message/trailers.ts';
import {
  BREAKING_HEADER,
  findGeneralWarnings,
  isMeantAsBreaking,
  isMeantNote,
  MAY_BE_READ_AS_NOTE,
  saysNone,
  warnOfBreakingLine,
} from './breaking-line.ts';
import { findBodyLine } from './line-starts.ts';
import { describeLevel, isLower } from './release.ts';
import type { ReleaseCheck } from './release.ts';

const NOTE = 'BREAKING CHANGE:';
/** The start of a note, in any spelling. */
const ANY_NOTE = /^breaking(?:[ _-]?changes?)? ?:/i;

/** Adds a note as a paragraph of its own, above git's trailers. */
function addNote(message: string, text: string): string {
  const hasTrailers = endsInTrailers(message) && message.includes('\n\n');
  const end = hasTrailers ? message.lastIndexOf('\n\n') : message.length;
  return `${message.slice(0, end)}\n\n${NOTE} ${text}${message.slice(end)}`;
}

const warnOfSpelling: ReleaseCheck = async ({ tool, message, level, findLevel }) => {
  const isMisspelled = (line: string): boolean =>
    ANY_NOTE.test(line) && !line.startsWith(NOTE) && !saysNone(line);
  const spelling = findBodyLine(message, isMisspelled)?.match(ANY_NOTE)?.[0];
  const text = message.replace(/(?<=\n).+/g, (line) =>
    isMisspelled(line) ? line.replace(ANY_NOTE, NOTE) : line,
  );
  if (!spelling || !isLower(level, await findLevel(text))) return undefined;
  return {
    rule: 'release-note-spelling',
    field: FIELD.breaking,
    message: `${tool} does not read "${spelling}" as a breaking change, so this causes ${describeLevel(level)}`,
    excerpt: spelling,
    repair: { label: `write "${NOTE}"`, text },
  };
};

const warnOfMissingNote: ReleaseCheck = async ({ tool, message, level, findLevel }) => {
  const subject = BREAKING_HEADER.exec(message)?.[1];
  if (subject === undefined || findBodyLine(message, isMeantNote) !== undefined) return undefined;
  const text = addNote(message, subject);
  if (!isLower(level, await findLevel(text))) return undefined;
  return {
    rule: 'release-note-missing',
    field: FIELD.breaking,
    message: `${tool} does not read "!" with this config, so without a "${NOTE}" note this causes ${describeLevel(level)}`,
    excerpt: '!:',
    repair: { label: `add a "${NOTE}" note`, text },
  };
};

/** A project's own rule for a type is tried first, so the default rule for notes is never reached. */
const warnOfHiddenMajor: ReleaseCheck = async ({ tool, message, level, findLevel }) => {
  if (tool !== 'semantic-release' || !isMeantAsBreaking(message)) return undefined;
  if (/\[(?:skip\s+release|release\s+skip)]/i.test(message)) return undefined;
  const withoutType = await findLevel(`Change the API\n\n${NOTE} the API has changed`);
  if (!isLower(level, withoutType)) return undefined;
  return {
    rule: 'release-rule-hides-major',
    field: FIELD.type,
    message: `one of "releaseRules" makes this breaking change cause ${describeLevel(level)}. Choose another type, or put { "breaking": true, "release": "${withoutType}" } first among the rules`,
  };
};

const warnOfAccidentalNote: ReleaseCheck = async ({ message, level, findLevel }) => {
  if (isMeantAsBreaking(message)) return undefined;
  const warning = warnOfBreakingLine(message, MAY_BE_READ_AS_NOTE);
  const raisesLevel = warning?.repair && isLower(await findLevel(warning.repair.text), level);
  return raisesLevel ? warning : findGeneralWarnings(message)[0];
};

/** Gives at most one warning, where the tool and the author differ on whether a change is breaking. */
export const warnOfBreaking: ReleaseCheck = async (question) =>
  (await warnOfSpelling(question)) ??
  (await warnOfMissingNote(question)) ??
  (await warnOfHiddenMajor(question)) ??
  warnOfAccidentalNote(question);
