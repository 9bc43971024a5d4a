import { join } from 'node:path';
import { stringAt, valueAt } from '../../text/json.ts';
import type { HookScript } from '../follow-script.ts';
import { parseData, readManifest, readText } from '../project-files.ts';
import { findModuleEntry } from '../module-entry.ts';
import type { HookReader } from '../reader.ts';

const NAME = 'simple-git-hooks';
// In the order that it reads them.
const CONFIG_FILES = [
  ...['.', ''].flatMap((dot) => ['cjs', 'js', 'mjs'].map((ending) => `${dot}${NAME}.${ending}`)),
  `.${NAME}.json`,
  `${NAME}.json`,
];

/** The file that holds a package's simple-git-hooks config, which may be its package.json. */
export function findSimpleGitHooksConfig(folder: string): string | undefined {
  const file = CONFIG_FILES.find((name) => readText(join(folder, name)) !== undefined);
  if (file) return join(folder, file);
  const inline = valueAt(readManifest(folder), NAME);
  return inline ? join(folder, typeof inline === 'string' ? inline : 'package.json') : undefined;
}

/** The keys that lead to a hook's command in a JSON config. */
export function listSimpleGitHooksKeys(file: string, hookName: string): string[] {
  return /[\\/]package\.json$/.test(file) ? [NAME, hookName] : [hookName];
}

/** simple-git-hooks, which copies one shell text for each hook from its config into git's folder. */
export const simpleGitHooksReader: HookReader = {
  // Once it is installed, git's own script holds the command, and is read as any other.
  isCalledBy: () => false,
  async listScripts({ root, packageFolders }, hookName) {
    const scripts: HookScript[] = [];
    for (const file of packageFolders.map(findSimpleGitHooksConfig)) {
      if (!file) continue;
      const config = readText(file) ?? '';
      const text = file.endsWith('.json')
        ? stringAt(await parseData(config, file), ...listSimpleGitHooksKeys(file, hookName))
        : findModuleEntry(config, hookName)?.script;
      if (text) scripts.push({ file, text, folder: root });
    }
    return scripts;
  },
};
