import { trimBlankLines } from '../text/lines.ts';

/** What git makes of a message's white space: none ends a line, and blank lines stand singly. */
export function tidy(message: string): string {
  const lines = message.split('\n').map((line) => {
    let end = line.length;
    while (end > 0 && ' \t\r'.includes(line.charAt(end - 1))) end--;
    return line.slice(0, end);
  });
  return trimBlankLines(lines.join('\n').replace(/\n{3,}/g, '\n\n'));
}

/** A file from git's editor, split into the message and git's own comments and diff. */
export function splitComments(file: string, comment: string): { message: string; notes: string } {
  const lines = file.split('\n');
  const scissors = lines.indexOf(`${comment} ${'-'.repeat(24)} >8 ${'-'.repeat(24)}`);
  const below = scissors < 0 ? [] : lines.splice(scissors);
  const isComment = (line: string): boolean => line.startsWith(comment);
  return {
    message: trimBlankLines(lines.filter((line) => !isComment(line)).join('\n')),
    notes: [...lines.filter(isComment), ...below].join('\n'),
  };
}
