// Tells from their names and texts which files may be configs. None of them is run.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { readText } from '../../system/files.ts';
import { LINTER_CONFIG_NAMES, listSearchedFolders } from './linter-config-names.ts';
import {
  CUSTOMIZABLE_NAMES,
  listUserConfigFolders,
  PROMPT_CONFIG_NAMES,
} from '../../prompt-config/load/config-names.ts';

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

/** Lists the `known` configs, any config file in the usual folders, and the files that they name. */
export function listConfigFiles(root: string, cwd: string, known: readonly string[]): string[] {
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
