import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { readText } from '../system/files.ts';
import type { Work } from '../system/slices.ts';
import { parseJsonIfValid, stringAt } from '../system/value-at.ts';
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

/** The packages that hold any of the paths. The root's package is left out: it is no scope. */
export function* findWorkspaces(root: string, paths: readonly string[]): Work<Package[]> {
  const found: Package[] = [];
  for (const folder of new Set(paths.flatMap(listParentFolders))) {
    yield;
    const manifest = MANIFESTS.map((name) => `${root}/${folder}/${name}`).find(existsSync);
    if (!manifest) continue;
    const data = manifest.endsWith('.json') && parseJsonIfValid(readText(manifest) ?? '');
    found.push({ folder, name: stringAt(data, 'name') || posix.basename(folder) });
  }
  return found;
}
