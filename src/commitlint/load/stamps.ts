// A stamp is a short text that changes when something on the disk does. The caches compare stamps.
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import {
  CUSTOMIZABLE_NAMES,
  listUserConfigFolders,
  PROMPT_CONFIG_NAMES,
} from '../../prompt-config/load/config-names.ts';
import { readText } from '../../system/files.ts';
import { LINTER_CONFIG_NAMES, listSearchedFolders } from './linter-config-names.ts';

const CONFIG_KEY = /"(commitlint|commitizen|cz-customizable)"/;

/** package.json changes often, so it counts only where it mentions one of the tools. */
function mayHoldConfig(path: string): boolean {
  return basename(path) !== 'package.json' || CONFIG_KEY.test(readText(path) ?? '');
}

/** The scripts and data files that a relative path in a config may stand for. */
function findNamedFiles(config: string, path: string): string[] {
  return ['', '.js', '.ts', '.json', '/index.js', '/index.ts']
    .map((ending) => resolve(dirname(config), path + ending))
    .filter((file) => /\.(?:[cm]?[jt]s|json|ya?ml)$/.test(file) && existsSync(file));
}

/** The files that a config names by a relative path, as in an import or under `extends`. */
function listNamedFiles(config: string): string[] {
  if (basename(config) === 'package.json' || config.includes('node_modules')) return [];
  const paths = (readText(config) ?? '').match(/(?<=["'` ])\.\.?\/[^\s"'`,\]]+/g) ?? [];
  return paths.flatMap((path) => findNamedFiles(config, path));
}

/** Lists the `known` configs, any config file in the usual folders, and the files that they name. None is run. */
function listConfigFiles(root: string, cwd: string, known: readonly string[]): string[] {
  const findFiles = (folders: readonly string[], names: readonly string[]): string[] =>
    [...new Set(folders)]
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .filter((path) => existsSync(path) && mayHoldConfig(path));
  const files = new Set([
    ...known,
    ...findFiles(
      [...listSearchedFolders(cwd), root, homedir()],
      [...LINTER_CONFIG_NAMES, ...PROMPT_CONFIG_NAMES],
    ),
    ...findFiles(listUserConfigFolders(), [...PROMPT_CONFIG_NAMES, ...CUSTOMIZABLE_NAMES]),
  ]);
  for (const file of files) for (const named of listNamedFiles(file)) files.add(named);
  return [...files];
}

/** Stamps a file, or the lack of one. A folder's stamp says only that it is there. */
export function stampFile(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return 'missing';
    return stats.isDirectory() ? 'folder' : `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}

/** Stamps the files that a project's config was read from, and others, so that a new one is noticed too. */
export function stampConfig(root: string, cwd: string, sources: readonly string[]): string {
  return listConfigFiles(root, cwd, sources)
    .map((file) => `${file} ${stampFile(file)}`)
    .join();
}
