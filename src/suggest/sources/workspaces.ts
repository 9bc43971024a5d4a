import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { setImmediate } from 'node:timers/promises';

/** A package below the root, with its folder from the root, in forward slashes. */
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
const THIRD_PARTY_OR_FIXTURE = /(^|\/)(node_modules|vendor|_*fixtures?_*|testdata)\//;
const FOLDERS_PER_TURN = 8;

/** The folders above a path, innermost first, in which a package of the project could be. */
export function listParentFolders(path: string): string[] {
  const folders = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    if (!THIRD_PARTY_OR_FIXTURE.test(path.slice(0, end))) folders.push(path.slice(0, end));
  }
  return folders;
}

function readPackageName(manifest: string): string | undefined {
  try {
    const { name } = JSON.parse(readFileSync(manifest, 'utf8')) as { name?: unknown };
    return typeof name === 'string' ? name : undefined;
  } catch {
    return undefined;
  }
}

/** The packages that hold any of the paths. The root's package is left out: it is no scope. */
export async function findWorkspaces(root: string, paths: readonly string[]): Promise<Workspace[]> {
  const found: Workspace[] = [];
  for (const [at, folder] of [...new Set(paths.flatMap(listParentFolders))].entries()) {
    // Synchronous reads are much faster than promises. The pauses let the form answer keys.
    if (at % FOLDERS_PER_TURN === 0) await setImmediate();
    const manifest = MANIFESTS.map((name) => `${root}/${folder}/${name}`).find(existsSync);
    if (!manifest) continue;
    const name = manifest.endsWith('.json') && readPackageName(manifest);
    found.push({ folder, name: name || posix.basename(folder) });
  }
  return found;
}
