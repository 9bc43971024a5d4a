import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '../system/files.ts';
import { readManifest } from '../system/package-managers.ts';
import { listFoldersUpTo } from '../system/paths.ts';
import { stringAt } from '../system/value-at.ts';

const isPackage = (folder: string): boolean => existsSync(join(folder, 'package.json'));

/** The nearest folder of the repository, at or above `folder`, that has a package.json. */
export function findPackageFolder(root: string, folder: string): string | undefined {
  return listFoldersUpTo(root, folder).find(isPackage);
}

/** The packages that lie at most `depth` folders below a folder, outside any other repository. */
export function listPackagesBelow(folder: string, depth: number): string[] {
  return (depth > 0 ? listFolder(folder) : [])
    .filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name))
    .map(({ name }) => join(folder, name))
    .filter((child) => !existsSync(join(child, '.git')))
    .flatMap((child) => [...[child].filter(isPackage), ...listPackagesBelow(child, depth - 1)]);
}

/** The folder of a workspace, which package managers name by its path or by its package's name. */
export function findWorkspace(folder: string, name: string): string | undefined {
  if (isPackage(join(folder, name))) return join(folder, name);
  const dropScope = (text = ''): string => text.replace(/^@.*\//, '');
  return listPackagesBelow(folder, 3).find(
    (each) => dropScope(stringAt(readManifest(each), 'name')) === dropScope(name),
  );
}
