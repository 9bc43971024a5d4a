import type { LoggedCommit } from '../git/revisions.ts';
import { filterErrors } from '../lint/verdict.ts';
import type { MessageCheck } from '../worker/check-many.ts';
import type { WorkerClient } from '../worker/client.ts';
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

/** Lints commits in batches, and shows progress on a terminal. */
export async function checkCommits(
  worker: WorkerClient,
  commits: readonly LoggedCommit[],
  toText: (message: string) => string = toRangeText,
): Promise<CheckedCommit[]> {
  const checked: CheckedCommit[] = [];
  const progress = startProgress('Checking', commits.length);
  try {
    while (checked.length < commits.length) {
      const batch = commits.slice(checked.length, checked.length + BATCH_SIZE);
      const checks = await worker.ask(
        'checkMany',
        batch.map(({ message }) => toText(message)),
      );
      for (const [at, commit] of batch.entries()) {
        const check = checks[at];
        if (check) checked.push({ ...commit, ...check });
      }
      progress.update(checked.length);
    }
  } finally {
    progress.stop();
  }
  return checked;
}
