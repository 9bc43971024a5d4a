import { readLogIfAny } from './log.ts';

/** A commit's id as git shortens it in this repository. */
export async function readShortId(commit: string): Promise<string> {
  return (await readLogIfAny(['shortId'], ['-1', commit]))[0]?.shortId ?? commit;
}
