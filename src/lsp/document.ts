// A message file holds the message, git's comments and perhaps a diff. This maps between the file,
// which the editor knows, and the message, which the linter knows.
import { diffArrays } from 'diff';
import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { SCISSORS } from '../message/cleanup.ts';

/** A line of the message, and its number in the file. */
export interface MessageLine {
  readonly number: number;
  readonly text: string;
}

export interface MessageFile {
  /** Every line above the scissors that is no comment. */
  readonly writableLines: readonly MessageLine[];
  /** Those lines without the blank ones at both ends. */
  readonly lines: readonly MessageLine[];
  /** The message. It is empty where git would abort, as it does with a sign-off alone. */
  readonly text: string;
  readonly lineEnd: string;
}

export function parseMessageFile(file: string, comment: string): MessageFile {
  const all = file.split(/\r\n|\n|\r/).map((text, number) => ({ number, text }));
  const scissors = all.findIndex(({ text }) => text === `${comment} ${SCISSORS}`);
  const writableLines = all
    .slice(0, scissors < 0 ? undefined : scissors)
    .filter(({ text }) => !text.startsWith(comment));
  const isFilled = ({ text }: MessageLine): boolean => text.trim() !== '';
  const isEmpty = writableLines.filter(isFilled).every(({ text }) => /^Signed-off-by: /.test(text));
  const lines = isEmpty
    ? []
    : writableLines.slice(
        writableLines.findIndex(isFilled),
        writableLines.findLastIndex(isFilled) + 1,
      );
  const text = lines.map((line) => line.text).join('\n');
  return { writableLines, lines, text, lineEnd: /\r\n|\n|\r/.exec(file)?.[0] ?? '\n' };
}

/** The place in the file of an offset in `message`, which has the same lines as the file's message. */
export function toPosition({ lines }: MessageFile, message: string, offset: number): Position {
  const before = message.slice(0, offset).split('\n');
  return { line: lines[before.length - 1]?.number ?? 0, character: before.at(-1)?.length ?? 0 };
}

/** The range of a line, or of its end from `character` on. */
export function toLineRange({ number: line, text }: MessageLine, character = 0): Range {
  return { start: { line, character }, end: { line, character: text.length } };
}

/** The edits that turn the file's message into `message`. They touch no comment, and no equal line. */
export function listEdits({ lines, lineEnd }: MessageFile, message: string): TextEdit[] {
  const replacements = lines.map((): string[] => []);
  let next = 0;
  const old = lines.map(({ text }) => text);
  for (const { added, removed, value } of diffArrays(old, message.split('\n'))) {
    // New lines follow the last line that was kept, or take the place of the last one removed.
    if (added) replacements[Math.max(next - 1, 0)]?.push(...value);
    else if (removed) next += value.length;
    else for (const text of value) replacements[next++]?.push(text);
  }
  return lines.flatMap((line, index) => {
    const replacement = replacements[index] ?? [];
    const range = toLineRange(line);
    if (replacement.length === 0) {
      return { range: { ...range, end: { line: line.number + 1, character: 0 } }, newText: '' };
    }
    const newText = replacement.join(lineEnd);
    return newText === line.text ? [] : { range, newText };
  });
}
