import { join } from 'node:path';
import { cosmiconfigSync } from 'cosmiconfig';
import { isFile } from '../../system/files.ts';
import { stringAt } from '../../system/value-at.ts';
import { LINTER_CONFIG_NAMES, listSearchedFolders } from './linter-config-names.ts';

/** A script counts as a config without being run. */
const SCRIPT_LOADERS = Object.fromEntries(
  ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'].map((ending) => [ending, () => ({})]),
);

function search(folder: string, searchStrategy: 'global' | 'none'): string | undefined {
  const options = { searchStrategy, searchPlaces: [...LINTER_CONFIG_NAMES] };
  try {
    return cosmiconfigSync('commitlint', { ...options, loaders: SCRIPT_LOADERS }).search(folder)
      ?.filepath;
  } catch (error) {
    // commitlint stops at a file that it cannot parse, and loading that file will say why.
    const file = stringAt(error, 'filepath');
    if (file) return file;
    throw error;
  }
}

/** commitlint passes over a config that is empty or cannot be read, and is then left with no rules. */
function findSkippedConfig(folders: readonly string[]): string | undefined {
  const names = LINTER_CONFIG_NAMES.filter((name) => !name.startsWith('package.'));
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(isFile);
}

/**
 * The file that commitlint will load when run in a folder, found without running it. commitlint
 * does not say which file it used, nor whether there was one.
 */
export function findLinterConfig(start: string): string | undefined {
  return search(start, 'global') ?? findSkippedConfig(listSearchedFolders(start));
}

/** The commitlint config in exactly this folder. */
export function findLinterConfigIn(folder: string): string | undefined {
  return search(folder, 'none') ?? findSkippedConfig([folder]);
}
