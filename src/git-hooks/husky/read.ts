import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isRecord, valueAt } from '../../text/json.ts';
import { expandWord, UNKNOWN } from '../expand.ts';
import { readManifest, readText } from '../project-files.ts';
import { splitScript } from '../shell.ts';
import type { HookLocation, HookReader } from '../reader.ts';

/** Whether a folder is the one that husky 9 generates, and points git at. */
export function isHuskyFolder(folder: string): boolean {
  const parent = basename(dirname(folder));
  return basename(folder) === '_' && (/husky/.test(parent) || existsSync(join(folder, 'h')));
}

/** The folder that a script such as `cd .. && husky web/.husky` gives to husky. */
function findFolderInScript(script: string, root: string, start: string): string | undefined {
  const state = { root, folder: start, variables: new Map<string, string>(), parameters: [] };
  for (const step of splitScript(script)) {
    if (typeof step === 'string') continue;
    const words = step.map(({ text }) => expandWord(text, state));
    if (words.some((word) => word.includes(UNKNOWN))) continue;
    if (words[0] === 'cd') state.folder = resolve(state.folder, words[1] ?? '.');
    const at = words.findIndex((word) => /(?:^|\/)husky(?:@[^/]*)?$/.test(word));
    const startsHusky =
      at === 0 || (at > 0 && /^(?:npx|npm|pnpm|yarn|bunx?)$/.test(words[0] ?? ''));
    const [folder = '.husky'] = words
      .slice(at + 1)
      .filter((word) => !/^(?:install|-.*)$/.test(word));
    if (startsHusky && !/^(?:init|add|set|uninstall)$/.test(folder)) {
      return resolve(state.folder, folder);
    }
  }
  return undefined;
}

/** The folder of hooks that any package script starts husky with. */
export function findHuskyFolderInScripts({
  root,
  packageFolders,
}: HookLocation): string | undefined {
  return packageFolders
    .flatMap((folder) => {
      const scripts = valueAt(readManifest(folder), 'scripts');
      return Object.values(isRecord(scripts) ? scripts : {})
        .map(String)
        .filter((script) => script.includes('husky'))
        .map((script) => findFolderInScript(script, root, folder));
    })
    .find(Boolean);
}

/** husky 5 and later, which keep one shell script for each hook. */
export const huskyReader: HookReader = {
  isCalledBy: (_, { hooksFolder }) => isHuskyFolder(hooksFolder),
  listScripts(location, hookName) {
    const { root, hooksFolder } = location;
    const folder = isHuskyFolder(hooksFolder)
      ? dirname(hooksFolder)
      : (findHuskyFolderInScripts(location) ?? join(root, '.husky'));
    const file = join(folder, hookName);
    return [{ file, text: readText(file) ?? '', folder: root }];
  },
};
