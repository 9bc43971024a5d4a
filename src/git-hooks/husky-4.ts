import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readMajorVersion, readManifest } from '../system/package-managers.ts';
import { valueAt } from '../system/value-at.ts';
import type { HookLocation, HookManager } from './hook-manager.ts';
import { readCommand } from './hook-command.ts';

const CONFIG_FILES = [
  ...['', '.json', '.yaml', '.yml', '.js', '.cjs'].map((ending) => `.huskyrc${ending}`),
  'husky.config.js',
  'husky.config.cjs',
];

function findConfig(folder: string): string | undefined {
  if (valueAt(readManifest(folder), 'husky', 'hooks')) return join(folder, 'package.json');
  return CONFIG_FILES.map((name) => join(folder, name)).find(existsSync);
}

/** husky 1 to 4 keep one command for each hook in a config, and run it in that package. */
export function detectHusky4(location: HookLocation): HookManager | undefined {
  const { root, hasHooksPath, installed, packageFolders } = location;
  const isOld = (folder: string, byDefault: number): boolean =>
    (readMajorVersion(root, folder, 'husky') ?? byDefault) < 5;
  const folder = packageFolders.find((each) => findConfig(each) ?? isOld(each, 9));
  if (folder === undefined) return undefined;
  const file = findConfig(folder) ?? join(folder, 'package.json');
  const keys = file.endsWith('package.json') ? ['husky', 'hooks'] : ['hooks'];
  return {
    name: 'husky-4',
    path: file,
    packageFolder: folder,
    state: !hasHooksPath && isOld(folder, 4) ? 'idle' : 'leftover',
    isCalledFor: (name) => /^# husky\s*$/m.test(installed.get(name) ?? ''),
    listScripts: (name) => [{ file, text: readCommand(file, keys, name), folder }],
  };
}
