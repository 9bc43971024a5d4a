import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { listAncestors } from '../../system/files.ts';
import { isInside, listFoldersUpTo } from '../../system/paths.ts';

const SCRIPTS = ['js', 'cjs', 'mjs'];
const TYPED_SCRIPTS = ['ts', 'cts', 'mts'];

const withEndings = (name: string, endings: readonly string[]): string[] =>
  endings.map((ending) => `${name}.${ending}`);

/** The files that may hold a commitlint config, in the order that commitlint tries them. */
export const LINTER_CONFIG_NAMES: readonly string[] = [
  'package.json',
  'package.yaml',
  '.commitlintrc',
  ...withEndings('.commitlintrc', ['json', 'yaml', 'yml', ...SCRIPTS]),
  ...withEndings('commitlint.config', SCRIPTS),
  ...withEndings('.commitlintrc', TYPED_SCRIPTS),
  ...withEndings('commitlint.config', TYPED_SCRIPTS),
];

/** cz-customizable's file has a leading dot, except in a `.config` folder. */
export const CUSTOMIZABLE_NAMES: readonly string[] = withEndings('cz-config', [
  'js',
  'cjs',
  'json',
]);

/** The files that may hold a prompt's config, the strongest first. */
export const PROMPT_CONFIG_NAMES: readonly string[] = [
  ...withEndings('cz.config', [...SCRIPTS, ...TYPED_SCRIPTS]),
  '.czrc',
  '.cz.json',
  'package.json',
  ...CUSTOMIZABLE_NAMES.map((name) => `.${name}`),
  ...CUSTOMIZABLE_NAMES.map((name) => `.config/${name}`),
];

/** The folders that commitlint searches from `start`: upwards, but not past the home folder. */
export function listSearchedFolders(start: string): string[] {
  return isInside(homedir(), start) ? listFoldersUpTo(homedir(), start) : listAncestors(start);
}

/** `XDG_CONFIG_HOME`, which counts only as an absolute path, and then `~/.config`. */
export function listUserConfigFolders(): string[] {
  const chosen = process.env.XDG_CONFIG_HOME ?? '';
  return [...(isAbsolute(chosen) ? [chosen] : []), join(homedir(), '.config')];
}
