import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { splitComments } from '../message/cleanup.ts';
import { readMessageFile } from '../runtime/message-file.ts';
import { Failure } from '../text/failure.ts';
import type { Repository } from './repository.ts';
import { askGit, runGit } from './run.ts';

const PLAIN_LOG = ['log', '-z', '--no-show-signature', '--no-notes', '--encoding=UTF-8'];

/** A commit's message, and the options that give a new commit the same author. */
export async function readCommit(
  revision: string,
): Promise<{ text: string; authorship: string[] }> {
  const format = ['-1', '--date=raw', '--format=%an <%ae>%n%ad%n%B'];
  const found = await askGit([...PLAIN_LOG, ...format, '--end-of-options', revision, '--']);
  if (!found) throw new Failure(`there is no commit "${revision}" to take the message from.`);
  const [author, date, ...lines] = found.replace(/\0$/, '').split('\n');
  return { text: lines.join('\n'), authorship: [`--author=${author}`, `--date=@${date}`] };
}

/** The messages of the newest commits that HEAD has gained since it stood at `head`. */
export async function messagesSince(head: string | undefined): Promise<string[]> {
  const range = head ? `${head}..HEAD` : 'HEAD';
  const log = await askGit([...PLAIN_LOG, '-50', '--format=%B', '--end-of-options', range, '--']);
  return log?.split('\0') ?? [];
}

/** Whether a merge waits for its commit, which may then change nothing. */
export function isMerging({ gitFolder }: Repository): boolean {
  return existsSync(join(gitFolder, 'MERGE_HEAD'));
}

/** The message that git has prepared for a merge, a squash, a revert or a cherry-pick. */
export async function preparedMessage(repository: Repository): Promise<string | undefined> {
  const { gitFolder, encoding, comment } = repository;
  const files = ['SQUASH_MSG', 'MERGE_MSG'].map((name) => join(gitFolder, name)).filter(existsSync);
  const texts = await Promise.all(files.map((file) => readMessageFile(file, encoding)));
  return splitComments(texts.join('\n'), comment).message || undefined;
}

async function readGitLines(args: readonly string[], input?: string): Promise<string[]> {
  const { status, stdout, stderr } = await runGit(args, { input });
  if (status !== 0) throw new Failure(`git could not write the trailer: ${stderr.trim()}`);
  return stdout.split('\n').filter(Boolean);
}

/** The lines that `-s` and `--trailer` stand for. */
export async function trailerLines(signoff: boolean, given: readonly string[]): Promise<string[]> {
  const options = given.map((trailer) => `--trailer=${trailer}`);
  const [identities, trailers] = await Promise.all([
    signoff ? readGitLines(['var', 'GIT_COMMITTER_IDENT']) : [],
    given.length > 0
      ? readGitLines(['interpret-trailers', '--only-trailers', ...options], 'a\n')
      : [],
  ]);
  return [...identities.map((who) => `Signed-off-by: ${who.replace(/>[^>]*$/, '>')}`), ...trailers];
}
