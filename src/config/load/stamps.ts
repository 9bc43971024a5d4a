// A stamp is a short text that changes when something on the disk does. The caches compare stamps.
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { readText } from '../../system/files.ts';
import { LINTER_CONFIG_NAMES, listSearchedFolders, PROMPT_CONFIG_NAMES } from './config-names.ts';

const CONFIG_KEY = /"(commitlint|commitizen|cz-customizable)"/;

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

/** package.json changes often, so it counts only where it mentions one of the tools. */
function mayHoldConfig(path: string): boolean {
  return basename(path) !== 'package.json' || CONFIG_KEY.test(readText(path) ?? '');
}

/** The files that a config names by a relative path, as in an import or under `extends`. */
function listNamedFiles(config: string): string[] {
  if (basename(config) === 'package.json' || config.includes('node_modules')) return [];
  return [...(readText(config) ?? '').matchAll(/(?<=["'` ])\.\.?\/[^\s"'`,\]]+/g)].flatMap(
    ([path]) =>
      ['', '.js', '.ts', '.json', '/index.js']
        .map((ending) => resolve(dirname(config), path + ending))
        .filter((file) => /\.(?:[cm]?[jt]s|json|ya?ml)$/.test(file) && existsSync(file)),
  );
}

/**
 * Stamps a project's config: the files that it was read from, those that they name, and any config file in the usual
 * folders, so that a new one is noticed too.
 */
export function stampConfig(root: string, cwd: string, sources: readonly string[]): string {
  const folders = new Set([...listSearchedFolders(cwd), root, homedir()]);
  const names = [...LINTER_CONFIG_NAMES, ...PROMPT_CONFIG_NAMES];
  const found = [...folders]
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .filter((path) => existsSync(path) && mayHoldConfig(path));
  const files = new Set([...sources, ...found]);
  for (const file of files) for (const named of listNamedFiles(file)) files.add(named);
  return [...files].map((file) => `${file} ${stampFile(file)}`).join();
}
