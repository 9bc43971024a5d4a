import type { Problem } from '../lint/verdict.ts';

/** What happens to a message between the form and the commit. */
export interface CommitPipeline {
  /** The lines of `-s` and `--trailer`. */
  readonly trailers?: readonly string[];
  /** git will clean up its white space. */
  readonly tidied?: boolean;
  /** The linter passes over lines that start with this, as `commitlint --edit` does. */
  readonly comment?: string;
  /** git will drop lines that start with this. */
  readonly dropped?: string;
  /** commitizen 4 will read backslashes as escapes. */
  readonly unescaped?: boolean;
  /** git's `i18n.commitEncoding` */
  readonly encoding?: string;
}

/** Warnings for what the route will change in a message, beyond our reach. */
export function findPipelineWarnings(
  text: string,
  { dropped, unescaped }: CommitPipeline,
): Problem[] {
  const warnings: Problem[] = [];
  const line = dropped && text.split('\n').find((each) => each.startsWith(dropped));
  if (line) {
    const message = `git will drop "${line.slice(0, 30)}" as a comment; put a space before ${dropped}`;
    warnings.push({ rule: 'git-cleanup', level: 1, field: 'body', message });
  }
  const escape = unescaped && /\\[n`\n]/.exec(text)?.[0];
  if (escape) {
    const message =
      escape === '\\n'
        ? 'commitizen 4 will turn \\n into a line break'
        : 'commitizen 4 will drop a backslash that ends a line or stands before `';
    warnings.push({ rule: 'commitizen', level: 1, field: 'commit', message });
  }
  return warnings;
}
