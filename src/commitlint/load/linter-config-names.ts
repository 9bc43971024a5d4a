// Where commitlint looks for its config.
import { homedir } from 'node:os';
import { listAncestors } from '../../system/files.ts';
import { isInside, listFoldersUpTo } from '../../system/paths.ts';

const SCRIPTS = ['js', 'cjs', 'mjs'];
const TYPED_SCRIPTS = ['ts', 'cts', 'mts'];

const addEndings = (name: string, endings: readonly string[]): string[] =>
  endings.map((ending) => `${name}.${ending}`);

/** The files that may hold a commitlint config, in the order that commitlint tries them. */
export const LINTER_CONFIG_NAMES: readonly string[] = [
  'package.json',
  'package.yaml',
  '.commitlintrc',
  ...addEndings('.commitlintrc', ['json', 'yaml', 'yml', ...SCRIPTS]),
  ...addEndings('commitlint.config', SCRIPTS),
  ...addEndings('.commitlintrc', TYPED_SCRIPTS),
  ...addEndings('commitlint.config', TYPED_SCRIPTS),
];

/** The folders that commitlint searches from `start`: upwards, but not past the home folder. */
export function listSearchedFolders(start: string): string[] {
  return isInside(homedir(), start) ? listFoldersUpTo(homedir(), start) : listAncestors(start);
}
