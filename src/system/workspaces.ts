import { readdir, readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';

/** A package below the root, with its folder in git's spelling. */
export interface Workspace {
  readonly folder: string;
  readonly name: string;
}

const MANIFESTS = [
  'package.json',
  'project.json',
  'Cargo.toml',
  'pyproject.toml',
  'go.mod',
  'pom.xml',
];
const NOT_OURS = /(^|\/)(node_modules|vendor|_*fixtures?_*|testdata)\//;
const AT_ONCE = 16;

/** The folders above a path, innermost first, in which a package of the project could be. */
export function foldersAbove(path: string): string[] {
  const folders = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    if (!NOT_OURS.test(path.slice(0, end))) folders.push(path.slice(0, end));
  }
  return folders;
}

async function declaredName(manifest: string): Promise<string | undefined> {
  try {
    const { name } = JSON.parse(await readFile(manifest, 'utf8')) as { name?: unknown };
    return typeof name === 'string' && name !== '' ? name : undefined;
  } catch {
    return undefined;
  }
}

async function workspaceIn(root: string, folder: string): Promise<Workspace[]> {
  const entries = await readdir(join(root, folder)).catch((): string[] => []);
  const manifest = MANIFESTS.find((name) => entries.includes(name));
  if (!manifest) return [];
  const name = manifest.endsWith('.json') && (await declaredName(join(root, folder, manifest)));
  return [{ folder, name: name || posix.basename(folder) }];
}

/** The packages that hold any of the paths. The root's own package names no scope, so is none. */
export async function findWorkspaces(root: string, paths: readonly string[]): Promise<Workspace[]> {
  const folders = [...new Set(paths.flatMap(foldersAbove))];
  const found: Workspace[] = [];
  for (let at = 0; at < folders.length; at += AT_ONCE) {
    const batch = folders.slice(at, at + AT_ONCE).map((folder) => workspaceIn(root, folder));
    found.push(...(await Promise.all(batch)).flat());
  }
  return found;
}
