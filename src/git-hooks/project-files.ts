import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readDataIfValid } from '../system/data-files.ts';
import { listFolder, readText } from '../system/files.ts';
import { readManifest } from '../system/package-managers.ts';
import { listFoldersUpTo } from '../system/paths.ts';
import { stringAt } from '../text/json.ts';

const LITERAL = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\x60(?:[^\x60\\$]|\\.|\$(?!\{))*\x60`;

/** Finds `'commit-msg': '…'` in a module's text, without running it. Only a plain string is found. */
export function findModuleEntry(
  text: string,
  hookName: string,
): { script: string; start: number; end: number } | undefined {
  const key = String.raw`^(?![ \t]*(?://|/?\*)).*?["']${hookName}["']\s*:\s*`;
  const match = new RegExp(String.raw`${key}(${LITERAL})(?=\s*(?:[,}]|//))`, 'm').exec(text);
  const literal = match?.[1];
  if (!match || !literal) return undefined;
  const end = match.index + match[0].length;
  const script = literal
    .slice(1, -1)
    .replace(/\\(.)/g, (_, escaped: string) => ({ n: '\n', t: '\t' })[escaped] ?? escaped);
  return { script, start: end - literal.length, end };
}

/** A hook's command in a config that has one for each hook. `keys` lead to them in a data file. */
export function readCommand(file: string, keys: string[], hookName: string): string {
  const command = /\.[cm]?js$/.test(file)
    ? findModuleEntry(readText(file) ?? '', hookName)?.script
    : stringAt(readDataIfValid(file, new RegExp(hookName)), ...keys, hookName);
  return command ?? '';
}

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
