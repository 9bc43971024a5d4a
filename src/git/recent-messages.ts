import { listMessages } from './log.ts';

/** The newest commits' messages as one text. It is empty before the first commit. */
export async function readRecentMessages(root: string, count: number): Promise<string> {
  return (await listMessages('HEAD', count, { cwd: root, maxBytes: 1_000_000 })).join('\n');
}
