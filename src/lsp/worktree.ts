// Finds the worktree that a message file belongs to. The editor is no guide: in a linked worktree,
// Neovim names the main one and Helix none, and an editor that was already running has the
// environment of another commit, or of none.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { askGit } from '../git/run.ts';
import { listAncestors, readText } from '../system/files.ts';
import { isSamePath } from '../system/paths.ts';

/** Where, and with which variables, git is run for one message. */
export interface Worktree {
  readonly folder: string;
  readonly variables: GitVariables;
}

const GIT_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE'] as const;
type GitVariables = Partial<Record<(typeof GIT_VARIABLES)[number], string>>;

/** Sets the variables that tie git to one repository, and gives their former values. */
export function swapGitVariables(variables: GitVariables): GitVariables {
  const former = Object.fromEntries(GIT_VARIABLES.map((name) => [name, process.env[name]]));
  for (const name of GIT_VARIABLES) {
    if (variables[name] === undefined) Reflect.deleteProperty(process.env, name);
    else process.env[name] = variables[name];
  }
  return former;
}

function isGitFolder(folder: string): boolean {
  const has = (name: string): boolean => existsSync(join(folder, name));
  return has('HEAD') && (has('objects') || has('commondir'));
}

const isSameFolder = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && isSamePath(realpathSync(a), realpathSync(b));

const findGitFolder = async (cwd: string): Promise<string | undefined> =>
  existsSync(cwd) ? askGit(['rev-parse', '--absolute-git-dir'], { cwd }) : undefined;

/** The worktrees that a git folder points to: a linked one, a submodule's, and the usual parent. */
async function listOwnFolders(gitFolder: string): Promise<string[]> {
  const link = readText(join(gitFolder, 'gitdir'))?.replace(/\r?\n$/, '');
  if (link) return [dirname(resolve(gitFolder, link))];
  const named = await askGit(['config', '--file', 'config', 'core.worktree'], { cwd: gitFolder });
  return [named ? resolve(gitFolder, named) : dirname(gitFolder)];
}

/**
 * `editorFolders` and `inherited` are what the server was started with. They count only where they
 * prove to belong to the file's git folder, or where the file lies in no repository at all.
 */
export async function findWorktree(
  file: string | undefined,
  editorFolders: readonly string[],
  inherited: GitVariables,
): Promise<Worktree> {
  const near = file ? listAncestors(dirname(file)).filter(existsSync) : [];
  const gitFolder = near.find(isGitFolder);
  const candidates = [
    ...(gitFolder ? await listOwnFolders(gitFolder) : near.slice(0, 1)),
    ...editorFolders,
  ];
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE: index = '' } = inherited;
  // Under `git commit -a` or with paths, the commit's files are in an index of their own.
  const isOwnIndex = gitFolder && isAbsolute(index) && isSameFolder(dirname(index), gitFolder);
  const variables = isOwnIndex && existsSync(index) ? { GIT_INDEX_FILE: index } : {};
  for (const folder of candidates) {
    const found = await findGitFolder(folder);
    if (found && (!gitFolder || isSameFolder(found, gitFolder))) return { folder, variables };
  }
  const folder = editorFolders.at(-1) ?? '.';
  // A bare repository, as for dotfiles, has its worktree only in the environment.
  if (gitFolder && GIT_DIR && isSameFolder(resolve(folder, GIT_DIR), gitFolder)) {
    return { folder, variables: { ...variables, GIT_DIR: gitFolder, GIT_WORK_TREE } };
  }
  return { folder: near[0] ?? folder, variables: {} };
}
