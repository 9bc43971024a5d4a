import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Repository } from './repository.ts';
import { askGit, requireGit, runGitWithTerminal } from './run.ts';
import { isExecutable, withScratchFile } from '../system/files.ts';

const TO_STANDARD_ERROR = [0, 2] as const;

/** A ref, the commit that it is on, and the commit that it is to be on. */
export interface RefMove {
  readonly ref: string;
  readonly from: string;
  readonly to: string;
}

/** Moves refs in one step, each with a reflog entry. None moves unless all are still at `from`. */
export async function moveRefs(moves: readonly RefMove[], why: string): Promise<void> {
  const input = moves.map(({ ref, from, to }) => `update ${ref} ${to} ${from}\n`).join('');
  const args = ['update-ref', '--create-reflog', '--no-deref', '-m', why, '--stdin'];
  await requireGit('git could not move the branch', args, { input });
}

const formatPairs = (newIds: ReadonlyMap<string, string>): string =>
  [...newIds].map(([from, to]) => `${from} ${to}\n`).join('');

/** Copies notes to the new commits, as git's settings ask for after a rebase. */
export async function copyNotes(newIds: ReadonlyMap<string, string>): Promise<void> {
  const args = ['notes', 'copy', '--for-rewrite=rebase'];
  await requireGit('git could not copy the notes', args, { input: formatPairs(newIds) });
}

/** Runs the post-rewrite hooks as a rebase does. As in git, their status counts for nothing. */
export async function runPostRewriteHook(
  { root, gitFolder }: Repository,
  newIds: ReadonlyMap<string, string>,
): Promise<void> {
  // A git that can list hooks also has hooks in its config, and only it can run them all.
  if ((await askGit(['hook', 'list', 'post-rewrite'])) !== undefined) {
    await withScratchFile(gitFolder, 'rewritten', (file) => {
      writeFileSync(file, formatPairs(newIds));
      const args = ['hook', 'run', '--ignore-missing', `--to-stdin=${file}`, 'post-rewrite'];
      return runGitWithTerminal([...args, '--', 'rebase'], { on: TO_STANDARD_ERROR });
    });
    return;
  }
  const path = await askGit(['rev-parse', '--git-path', 'hooks/post-rewrite'], { cwd: root });
  if (path === undefined || !isExecutable(resolve(root, path))) return;
  // `git hook run` passes no input before git 2.40. An alias gets git's own shell and environment.
  const args = ['-c', 'alias.cz-ink-hook=!: && exec', 'cz-ink-hook', resolve(root, path), 'rebase'];
  await runGitWithTerminal(args, { on: TO_STANDARD_ERROR, input: formatPairs(newIds) });
}
