// Where a prompt's config may be.
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** cz-customizable's file has a leading dot, except in a `.config` folder. */
export const CUSTOMIZABLE_NAMES: readonly string[] = [
  'cz-config.js',
  'cz-config.cjs',
  'cz-config.json',
];

/** The files that may hold a prompt's config, the strongest first. */
export const PROMPT_CONFIG_NAMES: readonly string[] = [
  ...['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((ending) => `cz.config.${ending}`),
  '.czrc',
  '.cz.json',
  'package.json',
  ...CUSTOMIZABLE_NAMES.map((name) => `.${name}`),
  ...CUSTOMIZABLE_NAMES.map((name) => `.config/${name}`),
];

/** `XDG_CONFIG_HOME`, which counts only as an absolute path, and then `~/.config`. */
export function listUserConfigFolders(): string[] {
  const chosen = process.env.XDG_CONFIG_HOME ?? '';
  return [...(isAbsolute(chosen) ? [chosen] : []), join(homedir(), '.config')];
}

/** The user's own `.czrc` files, the strongest first. Only these may hold a model's key. */
export function listPersonalConfigs(): string[] {
  const folders = [...listUserConfigFolders(), homedir()].filter(isAbsolute);
  return folders.map((folder) => join(folder, '.czrc'));
}
