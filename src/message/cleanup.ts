import { splitFirstLine, trimBlankLines } from '../text/lines.ts';

/** Cleans up white space as git does: it trims the ends of lines, and collapses repeated blank lines. */
export function tidy(message: string): string {
  const lines = message.split('\n').map((line) => {
    let end = line.length;
    while (end > 0 && ' \t\r'.includes(line.charAt(end - 1))) end--;
    return line.slice(0, end);
  });
  return trimBlankLines(lines.join('\n').replace(/\n{3,}/g, '\n\n'));
}

/** The message without white space at the end of its header, which is never part of a message. */
export function trimHeader(message: string): string {
  const [header] = splitFirstLine(message);
  return header.trimEnd() + message.slice(header.length);
}

/** A file from git's editor, without the scissors line and the diff below it. */
export function cutAtScissors(file: string, comment: string): string {
  const at = `\n${file}\n`.indexOf(`\n${comment} ${'-'.repeat(24)} >8 ${'-'.repeat(24)}\n`);
  return at < 0 ? file : file.slice(0, at);
}

/** A file from git's editor, split into the message and git's own comments and diff. */
export function splitComments(file: string, comment: string): { message: string; notes: string } {
  const above = cutAtScissors(file, comment);
  const lines = above.split('\n');
  const isComment = (line: string): boolean => line.startsWith(comment);
  return {
    message: trimBlankLines(lines.filter((line) => !isComment(line)).join('\n')),
    notes: [...lines.filter(isComment), file.slice(above.length)].join('\n'),
  };
}
