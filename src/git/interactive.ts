import { writeFileSync } from 'node:fs';
import type { ChangedFile } from '../changes/changed-file.ts';
import { SCISSORS } from '../message/cleanup.ts';
import { withScratchFile } from '../system/files.ts';
import { encodeText } from '../system/encoding.ts';
import { splitPathspecs } from './pathspecs.ts';
import type { Repository } from './repository.ts';
import { askGit, runGitWithTerminal } from './run.ts';
import type { Console } from './run.ts';

/** Runs `git commit` as it was asked for, and gives its status. Hooks and signing get the terminal. */
export function runGitCommit(args: readonly string[]): Promise<number> {
  return runGitWithTerminal(['commit', ...args]);
}

/** The options that stop git from changing a message. They must come last, to win over the user's. */
export function keepVerbatim(text: string): string[] {
  // A verbose commit is cut at a scissors line, whatever its cleanup mode.
  return ['--cleanup=verbatim', ...(text.includes(SCISSORS) ? ['--no-verbose'] : [])];
}

/** Commits a message byte for byte. With `on`, git reads and prints there. */
export function commit(
  { gitFolder, encoding }: Repository,
  text: string,
  options: readonly string[],
  paths: readonly string[],
  on?: Console,
): Promise<number> {
  const bytes = encodeText(`${text}\n`, encoding);
  return withScratchFile(gitFolder, 'message', (file) => {
    writeFileSync(file, bytes);
    const args = ['commit', ...options, ...keepVerbatim(text), '--file', file];
    return runGitWithTerminal([...args, ...passPaths(paths, `${file}-paths`)], { on });
  });
}

/** The arguments that give git some paths. Too many for a command line go through a file. */
function passPaths(paths: readonly string[], file: string): string[] {
  if (splitPathspecs(paths).length === 1) return ['--', ...paths];
  writeFileSync(file, paths.join('\0'));
  return [`--pathspec-from-file=${file}`, '--pathspec-file-nul'];
}

/** Hands a file to `git add --patch`. git offers an untracked file only once it knows of it. */
export async function pickHunks(
  { root }: Repository,
  { path, status }: ChangedFile,
  on: Console,
): Promise<void> {
  const git = ['-C', root, '--literal-pathspecs'];
  if (status === '?') await askGit([...git, 'add', '--intent-to-add', '--', path]);
  await runGitWithTerminal([...git, 'add', '--patch', '--', path], { on });
  const isPicked =
    status !== '?' || (await askGit([...git, 'diff', '--cached', '--name-only', '--', path]));
  if (!isPicked) await askGit([...git, 'update-index', '--force-remove', '--', path]);
}
