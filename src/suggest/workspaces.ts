import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { Work } from '../system/slices.ts';
import type { Package } from './ranking.ts';

const MANIFESTS = [
  'package.json',
  'project.json',
  'Cargo.toml',
  'pyproject.toml',
  'go.mod',
  'pom.xml',
];
const THIRD_PARTY_OR_FIXTURE = /(^|\/)(node_modules|vendor|_*fixtures?_*|testdata)\//;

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
export function* findWorkspaces(root: string, paths: readonly string[]): Work<Package[]> {
  const found: Package[] = [];
  for (const folder of new Set(paths.flatMap(listParentFolders))) {
    yield;
    const manifest = MANIFESTS.map((name) => `${root}/${folder}/${name}`).find(existsSync);
    if (!manifest) continue;
    const name = manifest.endsWith('.json') && readPackageName(manifest);
    found.push({ folder, name: name || posix.basename(folder) });
  }
  return found;
}
