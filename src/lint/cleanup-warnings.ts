import { FIELD } from '../message/fields.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { Problem } from './verdict.ts';

/** Warnings for what git or commitizen will change in a message after cz-ink hands it over. */
export function findCleanupWarnings(
  text: string,
  { dropped, unescaped }: CleanupOptions,
): Problem[] {
  const warnings: Problem[] = [];
  const line = dropped && text.split('\n').find((each) => each.startsWith(dropped));
  if (line) {
    const message = `git will drop "${line.slice(0, 30)}" as a comment; put a space before ${dropped}`;
    warnings.push({ rule: 'git-cleanup', level: 1, field: FIELD.body, message });
  }
  const escape = unescaped && /\\[n`\n]/.exec(text)?.[0];
  if (escape) {
    const message =
      escape === '\\n'
        ? 'commitizen 4 will turn \\n into a line break'
        : 'commitizen 4 will drop a backslash that ends a line or stands before `';
    warnings.push({ rule: 'commitizen', level: 1, field: FIELD.commit, message });
  }
  return warnings;
}
