import { listMessages } from './log.ts';

export { readCommit } from './log.ts';

/** The messages of the newest commits that HEAD has gained since it stood at `head`. */
export function messagesSince(head: string | undefined): Promise<string[]> {
  return listMessages(head ? `${head}..HEAD` : 'HEAD', 50);
}
