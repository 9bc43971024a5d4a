import { askGit } from './run.ts';

const MOST_BYTES = 1_000_000;

/** The newest commits' messages as one text. It is empty before the first commit. */
export async function readRecentMessages(root: string, count: number): Promise<string> {
  const log = ['log', `-${count}`, '--no-show-signature', '--no-notes', '--format=%B'];
  return (await askGit(log, { cwd: root, maxBytes: MOST_BYTES })) ?? '';
}
