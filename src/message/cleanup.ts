import { splitFirstLine, trimBlankLines } from '../text/lines.ts';

/** After a comment character, this is the line below which git drops everything. */
export const SCISSORS = `${'-'.repeat(24)} >8 ${'-'.repeat(24)}`;

/** The characters that `core.commentChar=auto` chooses from, in git's order. */
const COMMENT_CHARS = [...'#;@!$%^&|:'];

/** Cleans up white space as git does: it trims the ends of lines, and collapses repeated blank lines. */
export function tidy(message: string): string {
  // The look-behind keeps a long run of spaces from being scanned once for each of them.
  const trimmed = message.replace(/(?<![ \t\r])[ \t\r]+(?=\n|$)/g, '');
  return trimBlankLines(trimmed.replace(/\n{3,}/g, '\n\n'));
}

/** The message without white space at the end of its header, which is never part of a message. */
export function trimHeader(message: string): string {
  const [header] = splitFirstLine(message);
  return header.trimEnd() + message.slice(header.length);
}

/** A file from git's editor, without the scissors line and the diff below it. */
export function cutAtScissors(file: string, comment: string): string {
  const at = `\n${file}\n`.indexOf(`\n${comment} ${SCISSORS}\n`);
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

/** The first comment character that starts no line of a message. `core.commentChar=auto` picks this one. */
export function pickUnusedCommentChar(message: string): string {
  return COMMENT_CHARS.find((char) => !`\n${message}`.includes(`\n${char}`)) ?? '#';
}

/** The character that `core.commentChar=auto` picked for a message file, told from git's own comments. */
export function detectCommentChar(file: string): string {
  // git's status and its scissors are the only texts with a line that holds the character alone.
  const hasStatus = (char: string): boolean =>
    file.includes(`\n${char}\n${char} `) || file.includes(`\n${char} ${SCISSORS}\n`);
  return COMMENT_CHARS.findLast(hasStatus) ?? pickUnusedCommentChar(file);
}

/** A text that git would open in its editor, split into what it would commit and the comments' words. */
export function separateGuidance(
  text: string,
  comment: string | undefined,
): { text: string; guidance: string } {
  if (comment === undefined) return { text, guidance: '' };
  const lines = text.split('\n');
  const kept = lines.filter((line) => !line.startsWith(comment)).join('\n');
  const comments = lines.filter((line) => line.startsWith(comment));
  return {
    // A blank first line shows that the header is still to be written.
    text: tidy(kept) && (/^[ \t]*\n/.test(kept) ? '\n' : '') + tidy(kept),
    guidance: comments
      .map((line) => line.slice(comment.length).replace(/^ /, '').trimEnd())
      .filter(Boolean)
      .join('\n'),
  };
}
