import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { listAncestors } from '../../system/files.ts';

const SCRIPTS = ['js', 'cjs', 'mjs'];
const TYPED = ['ts', 'cts', 'mts'];

/** In the order that commitlint tries them. */
const PLACES = [
  'package.json',
  'package.yaml',
  '.commitlintrc',
  ...['json', 'yaml', 'yml', ...SCRIPTS].map((ending) => `.commitlintrc.${ending}`),
  ...SCRIPTS.map((ending) => `commitlint.config.${ending}`),
  ...TYPED.map((ending) => `.commitlintrc.${ending}`),
  ...TYPED.map((ending) => `commitlint.config.${ending}`),
];
const USER_PLACES = ['', '.json', '.yaml', '.yml', '.js', '.ts', '.cjs', '.mjs'];

function holdsConfig(file: string): boolean {
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EACCES' && existsSync(file);
  }
  if (file.endsWith('package.yaml')) return /^["']?commitlint["']?\s*:/m.test(text);
  if (!file.endsWith('package.json')) return text.trim() !== '';
  try {
    return Boolean((JSON.parse(text) as { commitlint?: unknown }).commitlint);
  } catch {
    // commitlint stops at a package.json that it cannot parse, and will say so.
    return text.trim() !== '';
  }
}

function findUserConfigFolder(): string {
  const { XDG_CONFIG_HOME: chosen, APPDATA: windows } = process.env;
  if (process.platform === 'darwin') return join(homedir(), 'Library/Preferences/commitlint');
  if (process.platform === 'win32') return join(windows ?? homedir(), 'commitlint/Config');
  return join(chosen || join(homedir(), '.config'), 'commitlint');
}

/**
 * The file that commitlint will load when run in a folder, found without running it. commitlint
 * does not say which file it used, nor whether there was one.
 */
export function findLinterConfig(start: string): string | undefined {
  for (const folder of listAncestors(start)) {
    const found = PLACES.map((name) => join(folder, name)).find(holdsConfig);
    if (found) return found;
    if (folder === homedir()) break;
  }
  return USER_PLACES.map((ending) => join(findUserConfigFolder(), `config${ending}`)).find(
    holdsConfig,
  );
}
