import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { findDeclaredRange, readManifest } from '../system/package-managers.ts';
import { valueAt } from '../system/value-at.ts';
import { findStateByMark } from './hook-manager.ts';
import type { HookLocation, HookManager } from './hook-manager.ts';
import { readCommand } from './hook-command.ts';

const NAME = 'simple-git-hooks';
/** A word that every git hook written by simple-git-hooks holds. */
export const SIMPLE_GIT_HOOKS_MARK = 'SKIP_SIMPLE_GIT_HOOKS';
// In the order that it reads them.
const CONFIG_FILES = [
  ...['.', ''].flatMap((dot) => ['cjs', 'js', 'mjs'].map((ending) => `${dot}${NAME}.${ending}`)),
  `.${NAME}.json`,
  `${NAME}.json`,
];

/** The keys that lead to the hooks in a config file. */
export const listConfigKeys = (file: string): string[] =>
  basename(file) === 'package.json' ? [NAME] : [];

/** The file that holds a package's config, or will. That may be its package.json. */
function findConfig(folder: string): string | undefined {
  const manifest = readManifest(folder);
  const inline = valueAt(manifest, NAME);
  const isUsed = inline ?? findDeclaredRange(manifest, NAME);
  const named = typeof inline === 'string' ? inline : 'package.json';
  const file = CONFIG_FILES.map((name) => join(folder, name)).find(existsSync);
  return file ?? (isUsed === undefined ? undefined : join(folder, named));
}

/** simple-git-hooks, which copies one shell text for each hook from its config into git's folder. */
export function detectSimpleGitHooks(location: HookLocation): HookManager | undefined {
  const folder = location.packageFolders.find(findConfig);
  const file = folder && findConfig(folder);
  if (!folder || !file) return undefined;
  const keys = listConfigKeys(file);
  return {
    name: NAME,
    path: file,
    packageFolder: folder,
    state: findStateByMark(location, SIMPLE_GIT_HOOKS_MARK),
    // Once it is installed, git's own script holds the command, and is read as any other.
    isCalledFor: () => false,
    listScripts: (name) => [{ file, text: readCommand(file, keys, name), folder: location.root }],
  };
}
