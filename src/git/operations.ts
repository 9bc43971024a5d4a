import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Operation, Snapshot } from '../changes/snapshot.ts';
import { tidy } from '../message/cleanup.ts';
import { readText } from '../system/files.ts';
import { readMessageFile } from '../system/message-file.ts';
import { trimBlankLines } from '../text/lines.ts';
import { readCommit } from './log.ts';
import type { Repository } from './repository.ts';
import { askGit } from './run.ts';

const hasFile = ({ gitFolder }: Repository, name: string): boolean =>
  existsSync(join(gitFolder, name));

/** Those of some names, such as `REVERT_HEAD`, that stand for a commit. Under reftable they are no files. */
async function keepExistingRefs(
  repository: Repository,
  names: readonly string[],
): Promise<string[]> {
  if (!hasFile(repository, 'reftable')) return names.filter((name) => hasFile(repository, name));
  const input = names.map((name) => `${name}\n`).join('');
  const types = (await askGit(['cat-file', '--batch-check=%(objecttype)'], { input }))?.split('\n');
  return names.filter((_, at) => types?.[at] === 'commit');
}

/** The git command that is unfinished in this worktree. Of a merge within a rebase, it gives the merge. */
export async function readOperation(repository: Repository): Promise<Operation | undefined> {
  if (hasFile(repository, 'MERGE_HEAD')) return 'merge';
  const [ref] = await keepExistingRefs(repository, ['CHERRY_PICK_HEAD', 'REVERT_HEAD']);
  if (ref) return ref === 'REVERT_HEAD' ? 'revert' : 'cherry-pick';
  if (hasFile(repository, 'rebase-apply/applying')) return 'am';
  if (hasFile(repository, 'rebase-apply') || hasFile(repository, 'rebase-merge')) return 'rebase';
  return hasFile(repository, 'BISECT_LOG') ? 'bisect' : undefined;
}

const readLine = ({ gitFolder }: Repository, name: string): string | undefined =>
  readText(join(gitFolder, name))?.split('\n')[0];

/** Which branch a rebase will move, and how far it has got. */
export function readRebase(repository: Repository): Snapshot['rebase'] {
  const [folder, stepFile, countFile] = hasFile(repository, 'rebase-merge')
    ? ['rebase-merge', 'msgnum', 'end']
    : ['rebase-apply', 'next', 'last'];
  const [ref, step, count] = ['head-name', stepFile, countFile].map((name) =>
    readLine(repository, `${folder}/${name}`),
  );
  if (ref === undefined) return undefined;
  return {
    branch: /^refs\/heads\/(.*)/.exec(ref)?.[1],
    step: step && count && `${step} of ${count}`,
  };
}

/** Once a commit is made, the command that goes on with the operation that is still unfinished. */
export function findContinueCommand(repository: Repository): string | undefined {
  // `git am --continue` refuses where the patch has been committed by hand.
  if (hasFile(repository, 'rebase-apply/applying')) return 'git am --skip';
  const next = readLine(repository, 'sequencer/todo');
  if (next) return `git ${next.startsWith('revert') ? 'revert' : 'cherry-pick'} --continue`;
  return readRebase(repository) && 'git rebase --continue';
}

/** The lines of the commits whose messages are being carried over. These are the user's own. */
async function listCarriedLines(repository: Repository, squashing: boolean): Promise<Set<string>> {
  const revisions = await keepExistingRefs(repository, ['CHERRY_PICK_HEAD', 'REBASE_HEAD']);
  const commits = await Promise.all(
    [...revisions, ...(squashing ? ['HEAD'] : [])].map((revision) =>
      readCommit(revision).catch(() => undefined),
    ),
  );
  return new Set(commits.flatMap((commit) => commit?.text.split('\n') ?? []));
}

/**
 * The message that git has prepared for a merge, a squash, a revert, a cherry-pick or a rebase. git's
 * own notes, such as the list of conflicts, are left out. A line of the user's that only looks like
 * a comment, such as `#123 is the cause`, stays.
 */
export async function readPreparedMessage(repository: Repository): Promise<string | undefined> {
  const { gitFolder, encoding, comment } = repository;
  const files = ['SQUASH_MSG', 'MERGE_MSG'].filter((name) => hasFile(repository, name));
  if (files.length === 0) return undefined;
  const squashing = hasFile(repository, 'rebase-merge/current-fixups');
  const [carried, ...texts] = await Promise.all([
    listCarriedLines(repository, squashing),
    ...files.map((name) => readMessageFile(join(gitFolder, name), encoding)),
  ]);
  const isNote = (line: string): boolean =>
    line.startsWith(comment) &&
    /^(?:[ \t]|$)/.test(line.slice(comment.length)) &&
    (line === comment || !carried.has(line));
  const lines = texts.join('\n').split('\n');
  // git puts its notes at the end, but between the messages where a rebase squashes several.
  if (squashing) return tidy(lines.filter((line) => !isNote(line)).join('\n')) || undefined;
  const end = lines.findLastIndex((line) => line.trim() !== '' && !isNote(line)) + 1;
  return trimBlankLines(lines.slice(0, end).join('\n')) || undefined;
}
