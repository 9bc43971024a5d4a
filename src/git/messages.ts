import { Failure } from '../text/failure.ts';
import { askGit } from './run.ts';

const PLAIN_LOG = ['log', '-z', '--no-show-signature', '--no-notes', '--encoding=UTF-8'];

/** A commit's message, and the options that give a new commit the same author. */
export async function readCommit(
  revision: string,
): Promise<{ text: string; authorship: string[] }> {
  const format = ['-1', '--date=raw', '--format=%an <%ae>%n%ad%n%B'];
  const found = await askGit([...PLAIN_LOG, ...format, '--end-of-options', revision, '--']);
  if (!found)
    throw new Failure(
      `there is no commit "${revision}" to take the message from.\nCheck its spelling.`,
    );
  const [author, date, ...lines] = found.replace(/\0$/, '').split('\n');
  return { text: lines.join('\n'), authorship: [`--author=${author}`, `--date=@${date}`] };
}

/** The messages of the newest commits that HEAD has gained since it stood at `head`. */
export async function messagesSince(head: string | undefined): Promise<string[]> {
  const range = head ? `${head}..HEAD` : 'HEAD';
  const log = await askGit([...PLAIN_LOG, '-50', '--format=%B', '--end-of-options', range, '--']);
  return log?.split('\0') ?? [];
}
