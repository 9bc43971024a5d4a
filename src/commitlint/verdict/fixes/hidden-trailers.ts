import { continuesSentence } from '../../../message/line-breaks.ts';
import { isGitTrailer } from '../../../message/trailers.ts';
import { proposeTextEdit } from './fixer.ts';
import type { Fixer } from './fixer.ts';

/** Gives the closing trailers a paragraph of their own, since git does not find them below other lines. */
export const fixHiddenTrailers: Fixer = (fault) =>
  proposeTextEdit(fault, (message) => {
    const lines = message.split('\n');
    const isProse = (line: string, index: number): boolean =>
      !isGitTrailer(line) ||
      (!/^\w+-/.test(line) && continuesSentence(lines[index - 1] ?? '', line));
    const start = lines.findLastIndex((line, index) => index === 0 || isProse(line, index)) + 1;
    const isAttached = start < lines.length && lines[start - 1]?.trim() !== '';
    return isAttached ? lines.toSpliced(start, 0, '').join('\n') : message;
  });
