import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Repository } from './repository.ts';
import { askGit, cannotStart, requireGit } from './run.ts';
import { isExecutable } from '../system/files.ts';

/** The file that git keeps while an operation is unfinished, and the command that it belongs to. */
const OPERATION_FILES = [
  ['rebase-apply/applying', 'am'],
  ['rebase-apply', 'rebase'],
  ['rebase-merge', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
  ['sequencer', 'cherry-pick'],
  ['BISECT_LOG', 'bisect'],
] as const;

/** The git command that is unfinished in this worktree, such as `rebase`. */
export function findUnfinishedCommand({ gitFolder }: Repository): string | undefined {
  return OPERATION_FILES.find(([file]) => existsSync(join(gitFolder, file)))?.[1];
}

/** The ref that a commit would move. */
export function getCurrentRef({ branch }: Repository): string {
  return branch === undefined ? 'HEAD' : `refs/heads/${branch}`;
}

/** Moves a ref in one step, with a reflog entry. It fails unless the ref is still at `from`. */
export async function moveRef(ref: string, from: string, to: string, why: string): Promise<void> {
  const options = ['--create-reflog', '-m', why, ...(ref === 'HEAD' ? ['--no-deref'] : [])];
  await requireGit('git could not move the branch', ['update-ref', ...options, ref, to, from]);
}

const formatPairs = (newIds: ReadonlyMap<string, string>): string =>
  [...newIds].map(([from, to]) => `${from} ${to}\n`).join('');

/** Copies notes to the new commits, as git's settings ask for after a rebase. */
export async function copyNotes(newIds: ReadonlyMap<string, string>): Promise<void> {
  await requireGit('git could not copy the notes', ['notes', 'copy', '--for-rewrite=rebase'], {
    input: formatPairs(newIds),
  });
}

/** Runs git with its output on standard error, whatever its status. */
function runWithOutput(args: readonly string[], input = ''): Promise<unknown> {
  return new Promise((done, fail) => {
    const child = spawn('git', args, { stdio: ['pipe', 2, 2] });
    child.stdin?.on('error', () => undefined).end(input);
    child.on('error', (error) => fail(cannotStart(error))).on('exit', done);
  });
}

/** Runs the post-rewrite hooks as a rebase does. As in git, their status counts for nothing. */
export async function runPostRewriteHook(
  { root, gitFolder }: Repository,
  newIds: ReadonlyMap<string, string>,
): Promise<void> {
  // A git that can list hooks also has hooks in its config, and only it can run them all.
  if ((await askGit(['hook', 'list', 'post-rewrite'])) !== undefined) {
    const input = join(gitFolder, `cz-ink-rewritten-${process.pid}`);
    await writeFile(input, formatPairs(newIds));
    const args = [
      'hook',
      'run',
      '--ignore-missing',
      `--to-stdin=${input}`,
      'post-rewrite',
      '--',
      'rebase',
    ];
    await runWithOutput(args).finally(() => rm(input, { force: true }));
    return;
  }
  const path = await askGit(['rev-parse', '--git-path', 'hooks/post-rewrite'], { cwd: root });
  if (path === undefined || !isExecutable(resolve(root, path))) return;
  // `git hook run` passes no input before git 2.40. An alias gets git's own shell and environment.
  const args = ['-c', 'alias.cz-ink-hook=!: && exec', 'cz-ink-hook', resolve(root, path), 'rebase'];
  await runWithOutput(args, formatPairs(newIds));
}
