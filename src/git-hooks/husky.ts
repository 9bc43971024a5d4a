import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readText } from '../system/files.ts';
import { findDeclaredRange, findInNodeModules, readManifest } from '../system/package-managers.ts';
import { isInside, isSamePath } from '../system/paths.ts';
import { recordAt } from '../system/value-at.ts';
import { UNKNOWN } from './expand.ts';
import type { HookLocation, HookManager } from './hook-manager.ts';
import { RUNNERS } from './package-runner.ts';
import { parseShell } from './shell.ts';
import { traceCommands } from './trace-script.ts';

/** The folder that a script such as `cd .. && husky web/.husky` gives to husky. */
function findFolderInScript(script: string, root: string, start: string): string | undefined {
  const shell = { root, folder: start, variables: new Map<string, string>(), parameters: [] };
  for (const { args, state } of traceCommands(parseShell(script), shell)) {
    const words = args.map(({ value }) => value);
    if (words.some((word) => word.includes(UNKNOWN))) continue;
    const at = words.findIndex((word) => /(?:^|\/)husky(?:@[^/]*)?$/.test(word));
    const startsHusky = at === 0 || (at > 0 && RUNNERS.includes(words[0] ?? ''));
    const [folder = '.husky'] = words
      .slice(at + 1)
      .filter((word) => !/^(?:install|-.*)$/.test(word));
    if (startsHusky && !/^(?:init|add|set|uninstall)$/.test(folder)) {
      return resolve(state.folder, folder);
    }
  }
  return undefined;
}

/** The folder of hooks that a package's scripts start husky with, if it or husky is there. */
function findFolderInPackage(root: string, folder: string): string | undefined {
  const manifest = readManifest(folder);
  const hasHusky = findDeclaredRange(manifest, 'husky') ?? findInNodeModules(root, folder, 'husky');
  return Object.values(recordAt(manifest, 'scripts'))
    .map(String)
    .filter((script) => script.includes('husky'))
    .map((script) => findFolderInScript(script, root, folder))
    .find((named) => named && isInside(root, named) && (hasHusky || existsSync(named)));
}

/** husky 5 and later keep one shell script for each hook. husky 9 points git at a `_` beside them. */
export function detectHusky(location: HookLocation): HookManager | undefined {
  const { root, hooksFolder, hasHooksPath, packageFolders } = location;
  const findNamedFolder = (): string | undefined =>
    packageFolders.map((each) => findFolderInPackage(root, each)).find(Boolean);
  const parent = dirname(hooksFolder);
  const isActive =
    basename(hooksFolder) === '_' &&
    (/husky/.test(basename(parent)) ||
      existsSync(join(hooksFolder, 'h')) ||
      isSamePath(parent, findNamedFolder() ?? root));
  const usual = [root, ...packageFolders].map((each) => join(each, '.husky'));
  const folder = isActive ? parent : (findNamedFolder() ?? usual.find(existsSync));
  if (folder === undefined) return undefined;
  return {
    name: 'husky',
    path: folder,
    state: isActive ? 'active' : hasHooksPath && isInside(root, hooksFolder) ? 'leftover' : 'idle',
    isCalledFor: () => isActive,
    listScripts: (name) => [
      { file: join(folder, name), text: readText(join(folder, name)) ?? '', folder: root },
    ],
  };
}
