import { join } from 'node:path';
import { isFile, listFolder, readText } from '../system/files.ts';
import type { HookLocation, HookManager } from './hook-manager.ts';
import { detectHusky4 } from './husky-4.ts';
import { detectHusky } from './husky.ts';
import { detectLefthook } from './lefthook.ts';
import { detectPreCommit } from './pre-commit.ts';
import { findPackageFolder, listPackagesBelow } from './package-folders.ts';
import { detectSimpleGitHooks } from './simple-git-hooks.ts';

/** A repository's hooks, and whatever manages them. */
export interface Hooks extends HookLocation {
  /** The likeliest to be in use comes first. Plain git is always among them. */
  readonly managers: readonly HookManager[];
}

// A project that changed managers often keeps traces of the old one, so the surest signs come first.
const DETECTORS = [
  detectLefthook,
  detectSimpleGitHooks,
  detectHusky4,
  detectHusky,
  detectPreCommit,
];

function readInstalledHooks(folder: string): Map<string, string> {
  // husky has 14 hooks here and this runs on every commit, so only a link costs a look-up.
  const hooks = listFolder(folder).filter(
    (entry) => !entry.name.includes('.') && (entry.isFile() || isFile(join(folder, entry.name))),
  );
  return new Map(hooks.map(({ name }) => [name, readText(join(folder, name)) ?? '']));
}

/**
 * Finds a repository's hook managers. It looks in the package of `cwd`, and in the root's or else
 * in those just below the root.
 */
export function locateHooks(
  root: string,
  hooksFolder: string,
  cwd: string,
  hasHooksPath = false,
): Hooks {
  const atRoot = findPackageFolder(root, root);
  const below = listPackagesBelow(root, atRoot ? 0 : 1);
  const packages = new Set([atRoot, findPackageFolder(root, cwd), ...below]);
  const packageFolders = [...packages].filter((folder) => folder !== undefined);
  const installed = readInstalledHooks(hooksFolder);
  const location = { root, hooksFolder, hasHooksPath, installed, packageFolders };
  const rank = ({ state, ...manager }: HookManager): number =>
    ['active', 'idle', 'leftover'].indexOf(state) * 2 - Number(manager.isCalledFor('commit-msg'));
  // git starts these scripts itself, from its own hooks folder or from `core.hooksPath`.
  const plainGit: HookManager = {
    name: 'git',
    path: hooksFolder,
    state: 'idle',
    isCalledFor: () => false,
    listScripts: (name) => [
      { file: join(hooksFolder, name), text: installed.get(name) ?? '', folder: root },
    ],
  };
  const managers = [...DETECTORS.flatMap((detect) => detect(location) ?? []), plainGit];
  return { ...location, managers: managers.toSorted((a, b) => rank(a) - rank(b)) };
}
