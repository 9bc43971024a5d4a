import { findFencedLines } from '../../../message/code-lines.ts';
import { isFooterLine, startsWithKeyword } from '../../../message/issues.ts';
import { continuesSentence } from '../../../message/line-breaks.ts';
import { buildNotePattern } from '../../../message/read-footer.ts';
import { proposeTextEdit } from './fixer.ts';
import type { Fixer } from './fixer.ts';

/** Adds or removes the blank line below the header, unless the subject runs on in the second line. */
export const fixBodyLeadingBlank: Fixer = (fault) =>
  proposeTextEdit(fault, (message) => {
    const [header = '', second = ''] = message.split('\n', 2);
    if (!fault.setting?.always) return message.replace(/\n(?:[ \t]*\n)*/, '\n');
    const runsOn = continuesSentence(header, second) && !startsWithKeyword(second, fault.style);
    return runsOn ? message : message.replace('\n', '\n\n');
  });

/**
 * Adds or removes the blank line above the footer. A line of prose that only looks like a footer to
 * the parser, such as `then #12 broke it`, is not cut off from its sentence.
 */
export const fixFooterLeadingBlank: Fixer = (fault) =>
  proposeTextEdit(fault, (message) => {
    const lines = message.split('\n');
    const fenced = findFencedLines(lines);
    const note = buildNotePattern(fault.style);
    const isFooter = (line: string): boolean => note.test(line) || isFooterLine(line, fault.style);
    const start = lines.findIndex((line, index) => index > 0 && !fenced[index] && isFooter(line));
    if (start < 0) return message;
    const end = lines.findIndex((line, index) => index > start && line.trim() === '');
    const paragraph = lines.slice(start, end < 0 ? undefined : end);
    const isWhole =
      note.test(paragraph[0] ?? '') ||
      (paragraph.every((line) => isFooter(line) || /^\s/.test(line)) &&
        !(
          fault.setting?.always &&
          start > 1 &&
          continuesSentence(lines[start - 1] ?? '', lines[start] ?? '')
        ));
    if (!isWhole) return message;
    const above = lines.slice(
      0,
      lines.findLastIndex((line, index) => index < start && line.trim() !== '') + 1,
    );
    return [...above, ...(fault.setting?.always ? [''] : []), ...lines.slice(start)].join('\n');
  });
