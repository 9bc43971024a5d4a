import { getValue } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import { findFencedLines } from '../../message/code-lines.ts';
import { FIELD } from '../../message/fields.ts';
import { LEVEL } from './verdict.ts';
import type { Problem } from './verdict.ts';

/** Inline code, a quoted word, a doubled backslash, or a Windows path such as `C:\new` or `src\net\a.c`. */
const CODE =
  /`[^`]*`|(["'])[^\s"']*\1|\\\\|\b[A-Za-z]:\\(?!n\\n|n[-*A-Z])\S*|(?<!\S)(?=\S*\\[^n\s"'`])\S+/g;

/** Warns of a `\n` outside code. Programs write one where they mean a line break, and git keeps it. */
export function findLiteralNewline(text: string, field: string = FIELD.commit): Problem[] {
  if (!text.includes('\\n')) return [];
  const lines = text.split('\n');
  const fenced = findFencedLines(lines);
  const hasOne = lines.some(
    (line, at) =>
      !fenced[at] &&
      !/^(?: {4}|\t)/.test(line) &&
      line.slice(0, 5000).replace(CODE, '').includes('\\n'),
  );
  const message = 'a literal \\n is no line break; write a real one, or put code in backticks';
  return hasOne ? [{ rule: 'literal-newline', level: LEVEL.warning, field, message }] : [];
}

/** Warnings for what git or commitizen will change in a message after cz-ink hands it over. */
function findCleanupWarnings(
  text: string,
  { droppedPrefix, readsEscapes }: CleanupOptions,
): Problem[] {
  const warnings: Problem[] = [];
  const line = droppedPrefix && text.split('\n').find((each) => each.startsWith(droppedPrefix));
  if (line) {
    const message = `git will drop "${line.slice(0, 30)}" as a comment; put a space before ${droppedPrefix}`;
    warnings.push({ rule: 'git-cleanup', level: LEVEL.warning, field: FIELD.body, message });
  }
  const escape = readsEscapes && /\\[n`\n]/.exec(text)?.[0];
  if (escape) {
    const message =
      escape === '\\n'
        ? 'commitizen 4 will turn \\n into a line break'
        : 'commitizen 4 will drop a backslash that ends a line or stands before `';
    warnings.push({ rule: 'commitizen', level: LEVEL.warning, field: FIELD.commit, message });
  }
  return warnings;
}

/** cz-ink's own warnings about a message's text. None is a rule of the linter's. */
export function findTextWarnings(
  text: string,
  answers: Answers,
  options: CleanupOptions,
): Problem[] {
  // commitizen 4 does make a line break of `\n`, and has a warning of its own.
  const literal = Object.keys(options.readsEscapes ? {} : answers.fields).flatMap((name) =>
    text.includes('\\n') ? findLiteralNewline(getValue(answers, name), name) : [],
  );
  return [...findCleanupWarnings(text, options), ...literal.slice(0, 1)];
}
