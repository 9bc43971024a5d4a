import { resolve } from 'node:path';
import { Failure } from '../system/failure.ts';
import { listSettings } from './config.ts';
import { HOOK_KEYS, listConfiguredHooks } from './configured-hooks.ts';
import type { Repository } from './repository.ts';
import { askGit, runGit } from './run.ts';

/** Where a repository's hooks run from, and what `git cz` means in it. Paths are absolute. */
export interface HookSettings extends Pick<Repository, 'root' | 'hooksFolder' | 'configuredHooks'> {
  /** git's own directory, the one that all worktrees share. */
  readonly gitFolder: string;
  /** Whether `core.hooksPath` chose the hooks folder. */
  readonly hasHooksPath: boolean;
  readonly alias: string | undefined;
  /** Whether `core.fileMode` is off, as it is on Windows. */
  readonly ignoresModes: boolean;
}

/** Reads the settings of the repository that holds `cwd`. */
export async function readHookSettings(cwd: string): Promise<HookSettings> {
  const top = await runGit(['rev-parse', '--show-toplevel'], { cwd });
  if (top.status !== 0) {
    throw new Failure(`${top.stderr.trim()}\nGo to a repository, or run: git init`);
  }
  const root = resolve(top.stdout.replace(/\n$/, ''));
  const [gitFolder = '.git', hooksPath, alias, fileMode, hooks] = await Promise.all([
    askGit(['rev-parse', '--git-common-dir'], { cwd: root }),
    askGit(['config', '--path', '--get', 'core.hooksPath'], { cwd: root }),
    askGit(['config', '--get', 'alias.cz'], { cwd: root }),
    askGit(['config', '--bool', 'core.fileMode'], { cwd: root }),
    listSettings(HOOK_KEYS, root),
  ]);
  return {
    root,
    gitFolder: resolve(root, gitFolder),
    hooksFolder: hooksPath ? resolve(root, hooksPath) : resolve(root, gitFolder, 'hooks'),
    hasHooksPath: Boolean(hooksPath),
    configuredHooks: listConfiguredHooks(hooks, 'commit-msg', root),
    alias,
    ignoresModes: fileMode === 'false',
  };
}

/** Whether a file would be committed without the executable bit, where git ignores modes on disk. */
export async function lacksExecutableBit(root: string, name: string): Promise<boolean> {
  const [entry, ignored] = await Promise.all([
    askGit(['ls-files', '--stage', '--', `:(literal)${name}`], { cwd: root }),
    askGit(['check-ignore', '--', name], { cwd: root }),
  ]);
  return entry ? entry.startsWith('100644') : ignored === undefined;
}
