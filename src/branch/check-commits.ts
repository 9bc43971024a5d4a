import type { LoggedCommit } from '../git/log.ts';
import { filterErrors } from '../lint/verdict.ts';
import type { MessageCheck } from '../linter/check-many.ts';
import type { Linter } from '../linter/linter.ts';
import { startProgress } from './progress.ts';

const BATCH_SIZE = 500;

/** A commit, and what the linter says of its message. */
export interface CheckedCommit extends LoggedCommit, MessageCheck {}

/** Whether the linter refuses a commit. */
export function isRefused({ problems }: MessageCheck): boolean {
  return filterErrors(problems).length > 0;
}

/** The text that commitlint lints for a commit of a range: the message, and one more line break. */
export function toRangeText(message: string): string {
  return `${message}\n`;
}

/** The text that `commitlint --last` lints. It drops the last line break, and quotes around the rest. */
export function toLastText(message: string): string {
  return message.replace(/\r?\n$/, '').replace(/^"([^]*)"$/, '$1');
}

/** Lints one batch. The worker may answer for only a part of it, and is then asked for the rest. */
async function checkBatch(
  linter: Linter,
  texts: readonly string[],
  onChecked: (count: number) => void,
): Promise<MessageCheck[]> {
  const checks: MessageCheck[] = [];
  while (checks.length < texts.length) {
    const more = await linter.checkMany(texts.slice(checks.length));
    checks.push(...more);
    onChecked(more.length);
  }
  return checks;
}

/** Lints commits in batches, and shows progress on a terminal. */
export async function checkCommits(
  linter: Linter,
  commits: readonly LoggedCommit[],
  toText: (message: string) => string = toRangeText,
): Promise<CheckedCommit[]> {
  const checked: CheckedCommit[] = [];
  const progress = startProgress('Checking', commits.length);
  let done = 0;
  try {
    for (let start = 0; start < commits.length; start += BATCH_SIZE) {
      const batch = commits.slice(start, start + BATCH_SIZE);
      const texts = batch.map(({ message }) => toText(message));
      const checks = await checkBatch(linter, texts, (count) => progress.update((done += count)));
      // A spread would give each of 50,000 commits a slow, large object.
      for (const [at, { id, shortId, parents, author, message }] of batch.entries()) {
        const { problems = [], fixed } = checks[at] ?? {};
        checked.push({ id, shortId, parents, author, message, problems, fixed });
      }
    }
  } finally {
    progress.stop();
  }
  return checked;
}
