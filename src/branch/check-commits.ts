import type { LoggedCommit } from '../git/log.ts';
import { filterErrors, LEVEL } from '../commitlint/verdict/verdict.ts';
import type { MessageCheck } from '../commitlint/process/check-many.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { FIELD } from '../message/fields.ts';
import { isFixupMessage } from './fixups.ts';

/** About as many as the linter gets through before it must answer, since it idles between batches. */
const BATCH_SIZE = 5000;

/** Hears how many of some commits are done. */
export type OnProgress = (done: number, total: number) => void;

/** A commit, and what the linter says of its message. */
export interface CheckedCommit extends LoggedCommit, MessageCheck {}

/** Whether the linter refuses a commit. */
export function isRefused({ problems }: MessageCheck): boolean {
  return filterErrors(problems).length > 0;
}

/** Refuses a `fixup!`, `squash!` or `amend!` commit, which commitlint ignores. No new message repairs it. */
export function refuseFixup(commit: CheckedCommit): CheckedCommit {
  if (!isFixupMessage(commit.message)) return commit;
  const message = 'this commit must be folded into the one that it names';
  const problem = { rule: 'no-fixups', level: LEVEL.error, field: FIELD.header, message } as const;
  return { ...commit, problems: [...commit.problems, problem], fixed: undefined };
}

/** The text that `commitlint --last` lints. It drops the last line break, and quotes around the rest. */
export function toLastText(message: string): string {
  return message.replace(/\r?\n$/, '').replace(/^"([^]*)"$/, '$1');
}

/** How `checkCommits` works. */
export interface CheckOptions {
  /** Which commits get their `fixed` message. Working that out takes most of the time. */
  readonly fix?: 'none' | 'refused' | 'all';
  /** The text to lint. In a range, commitlint lints the message and one more line break. */
  readonly toText?: (message: string) => string;
  readonly onProgress?: OnProgress;
}

/** Lints commits in batches. The linter may answer for a part of a batch, and is then asked for the rest. */
export async function checkCommits<Commit extends Pick<LoggedCommit, 'message'>>(
  linter: Linter,
  commits: readonly Commit[],
  { fix = 'none', toText = (message) => `${message}\n`, onProgress }: CheckOptions = {},
): Promise<(Commit & MessageCheck)[]> {
  const checked: (Commit & MessageCheck)[] = [];
  while (checked.length < commits.length) {
    onProgress?.(checked.length, commits.length);
    const batch = commits.slice(checked.length, checked.length + BATCH_SIZE);
    const texts = batch.map(({ message }) => toText(message));
    const checks = await linter.checkMany(texts, fix);
    for (const [at, commit] of batch.entries()) {
      const check = checks[at];
      if (check) checked.push({ ...commit, ...check });
    }
  }
  return checked;
}
