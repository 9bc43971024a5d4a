import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readCache, writeCache } from '../system/cache.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { parseJsonWithComments, stringAt, valueAt } from '../text/json.ts';

const LARGEST_FILE = 1_000_000;

/** The text of a hook or of a manager's config. Undefined where no such file can be read. */
export function readText(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > LARGEST_FILE) return undefined;
    return readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  } catch {
    return undefined;
  }
}

/** Loading the YAML parser takes about 10 ms, so its result is kept for as long as the text is the same. */
async function parseYamlOnce(text: string, path: string): Promise<unknown> {
  const entry = `yaml-${fingerprint(path)}.json`;
  const cached: unknown = JSON.parse(readCache(entry)?.toString() ?? '{}');
  if (stringAt(cached, 'text') === text) return valueAt(cached, 'value');
  const value = (await import('../config/load/yaml.ts')).parseYaml(text, path);
  writeCache(entry, Buffer.from(JSON.stringify({ text, value })));
  return value;
}

/** Parses a JSON, TOML or YAML config. A broken one gives undefined: its own tool will report it. */
export async function parseData(text: string, path: string): Promise<unknown> {
  try {
    if (/\.jsonc?$/.test(path)) return parseJsonWithComments(text, path);
    if (path.endsWith('.toml')) return (await import('../text/toml.ts')).parseToml(text).value;
    return await parseYamlOnce(text, path);
  } catch {
    return undefined;
  }
}

/** The content of a folder's package.json, unless it is missing or broken. */
export function readManifest(folder: string): unknown {
  try {
    return JSON.parse(readText(join(folder, 'package.json')) ?? '');
  } catch {
    return undefined;
  }
}

/** A folder and those above it, as far as the repository's root. */
export function listFoldersUpTo(root: string, folder: string): string[] {
  const isLast = folder === root || folder === dirname(folder);
  return isLast ? [folder] : [folder, ...listFoldersUpTo(root, dirname(folder))];
}

const isPackage = (folder: string): boolean => existsSync(join(folder, 'package.json'));

/** The nearest folder at or above `folder` that has a package.json. */
export function findPackageFolder(root: string, folder: string): string | undefined {
  return listFoldersUpTo(root, folder).find(isPackage);
}

function listSubfolders(folder: string, depth: number): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name))
      .map(({ name }) => join(folder, name))
      .filter((child) => !existsSync(join(child, '.git')))
      .flatMap((child) => [child, ...(depth > 1 ? listSubfolders(child, depth - 1) : [])]);
  } catch {
    return [];
  }
}

/** The packages that lie at most `depth` folders below the root, outside any other repository. */
export function listPackagesBelow(root: string, depth: number): string[] {
  return listSubfolders(root, depth).filter(isPackage);
}

/** The folder of a workspace, which package managers name by its path or by its package's name. */
export function findWorkspace(folder: string, name: string): string | undefined {
  if (isPackage(join(folder, name))) return join(folder, name);
  return listPackagesBelow(folder, 3).find(
    (each) =>
      stringAt(readManifest(each), 'name')?.replace(/^@.*\//, '') === name.replace(/^@.*\//, ''),
  );
}
