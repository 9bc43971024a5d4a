import { readFileSync, writeFileSync } from 'node:fs';
import { listPaths } from '../changes/changed-file.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import { SCISSORS } from '../message/cleanup.ts';
import { withScratchFile } from '../system/files.ts';
import { decodeLeniently, encodeText } from '../text/encoding.ts';
import { Failure } from '../text/failure.ts';
import { splitPathspecs } from './pathspecs.ts';
import type { Repository } from './repository.ts';
import { askGit, runGitWithTerminal } from './run.ts';
import type { Console } from './run.ts';

/** Runs `git commit` as it was asked for, and gives its status. Hooks and signing get the terminal. */
export function runGitCommit(args: readonly string[], env?: NodeJS.ProcessEnv): Promise<number> {
  return runGitWithTerminal(['commit', ...args], { env });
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
  env?: NodeJS.ProcessEnv,
  on?: Console,
): Promise<number> {
  const bytes = encodeText(`${text}\n`, encoding);
  return withScratchFile(gitFolder, 'message', (file) => {
    writeFileSync(file, bytes);
    const args = ['commit', ...options, ...keepVerbatim(text), '--file', file];
    return runGitWithTerminal([...args, ...passPaths(paths, `${file}-paths`)], { env, on });
  });
}

/** The arguments that give git some paths. Too many for a command line go through a file. */
function passPaths(paths: readonly string[], file: string): string[] {
  if (splitPathspecs(paths).length === 1) return ['--', ...paths];
  writeFileSync(file, paths.join('\0'));
  return [`--pathspec-from-file=${file}`, '--pathspec-file-nul'];
}

/** Shows a change in git's pager. */
export async function showDiff(selection: readonly string[], on: Console): Promise<void> {
  await runGitWithTerminal(['--paginate', 'diff', ...selection], { on });
}

/** Shows one file's change in git's pager. `selection` gives the change; without it, the file's own state does. */
export async function showFileDiff(
  { root }: Repository,
  file: ChangedFile,
  selection: readonly string[] | undefined,
  on: Console,
): Promise<void> {
  const own = file.staged === 'none' ? [] : ['--cached'];
  const revisions = selection?.slice(0, selection.indexOf('--')) ?? own;
  const args =
    file.status === '?'
      ? ['--no-index', '--', '/dev/null', file.path]
      : [...revisions, '--', ...listPaths([file])];
  await runGitWithTerminal(['-C', root, '--literal-pathspecs', '--paginate', 'diff', ...args], {
    on,
  });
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

/** Lets the user change a text in git's editor. */
export async function editText(text: string, gitFolder: string, on: Console): Promise<string> {
  const env = { ...process.env };
  // git says this to its hooks where the commit itself uses no editor.
  if (env.GIT_EDITOR === ':') delete env.GIT_EDITOR;
  const editor = await askGit(['var', 'GIT_EDITOR'], { env });
  if (!editor) throw new Failure('git knows no editor. Run: git config --global core.editor nano');
  // Editors know a commit message by this name.
  return withScratchFile(gitFolder, 'COMMIT_EDITMSG', async (file) => {
    writeFileSync(file, `${text}\n`);
    // As an alias, the editor's command is run by git's own shell, on Windows too.
    const status = await runGitWithTerminal(
      ['-c', `alias.cz-ink-edit=!${editor}`, 'cz-ink-edit', file],
      { on, env },
    );
    if (status !== 0) throw new Failure(`The editor ended with status ${status}; nothing changed.`);
    // The file is about to go, so a stray byte must not cost the whole text.
    return decodeLeniently(readFileSync(file));
  });
}
