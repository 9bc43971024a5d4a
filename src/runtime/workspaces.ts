import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { setImmediate } from 'node:timers/promises';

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
const AT_ONCE = 8;

/** The folders above a path, innermost first, in which a package of the project could be. */
export function foldersAbove(path: string): string[] {
  const folders = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    if (!NOT_OURS.test(path.slice(0, end))) folders.push(path.slice(0, end));
  }
  return folders;
}

function declaredName(manifest: string): string | undefined {
  try {
    const { name } = JSON.parse(readFileSync(manifest, 'utf8')) as { name?: unknown };
    return typeof name === 'string' ? name : undefined;
  } catch {
    return undefined;
  }
}

/** The packages that hold any of the paths. The root's own package names no scope, so is none. */
export async function findWorkspaces(root: string, paths: readonly string[]): Promise<Workspace[]> {
  const found: Workspace[] = [];
  for (const [at, folder] of [...new Set(paths.flatMap(foldersAbove))].entries()) {
    // Blocking calls in short runs cost a fraction of the same calls as promises.
    if (at % AT_ONCE === 0) await setImmediate();
    const manifest = MANIFESTS.map((name) => `${root}/${folder}/${name}`).find(existsSync);
    if (!manifest) continue;
    const name = manifest.endsWith('.json') && declaredName(manifest);
    found.push({ folder, name: name || posix.basename(folder) });
  }
  return found;
}
