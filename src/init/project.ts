import { realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { findLinterConfigIn } from '../commitlint/load/find-linter-config.ts';
import { parseDataObject } from '../system/data-files.ts';
import { decodeText } from '../system/encoding.ts';
import { takeSnapshot } from './edits/plan.ts';
import { findLintCall } from '../git-hooks/find-lint-call.ts';
import type { LintCall } from '../git-hooks/lint-call.ts';
import { locateHooks } from '../git-hooks/managers.ts';
import type { Hooks } from '../git-hooks/managers.ts';
import { findPackageFolder, listPackagesBelow } from '../git-hooks/package-folders.ts';
import { readHookSettings } from '../git/hook-settings.ts';
import type { HookSettings } from '../git/hook-settings.ts';
import { createChildLinter } from '../commitlint/process/child-linter.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import type { ProjectLocation } from '../commitlint/load/project-location.ts';
import { findFolderWith, readText } from '../system/files.ts';
import {
  detectPackageManager,
  findDeclaredRange,
  findInNodeModules,
  readManifest,
} from '../system/package-managers.ts';
import type { PackageManager } from '../system/package-managers.ts';
import { formatPathFrom, isSamePath } from '../system/paths.ts';
import { valueAt } from '../system/value-at.ts';

/** What init found, before any edit. Paths are absolute. */
export interface InspectedProject extends HookSettings, Hooks {
  readonly cwd: string;
  /** The command that lints in the commit-msg hook, if there is one. */
  readonly lintCall: LintCall | undefined;
  /** The folder that the hook lints in, or will. */
  readonly lintFolder: string;
  /** The package that init sets up. It is the root where there is none. */
  readonly packageFolder: string;
  readonly manifestFile: string;
  /** What that package.json holds, if it exists. */
  readonly manifest: object | undefined;
  readonly packageManager: PackageManager;
  /** The package folder of the cz-ink that is running. */
  readonly ownFolder: string;
  /** Gives the linter with the project's config, or with one that is only planned. */
  readonly openLinter: (plannedConfig: ProjectLocation['plannedConfig']) => Linter;
}

const COMMIT_TOOLS =
  /"(?:cz-ink|@commitlint\/cli|commitlint|commitizen|husky|simple-git-hooks)"\s*:/;

/** The commitlint config in one folder. An empty file and a broken package.json are none. */
export function readConfigIn(folder: string): { file: string; text: string } | undefined {
  const file = findLinterConfigIn(folder) ?? '';
  const inline = (): string | undefined =>
    JSON.stringify(valueAt(readManifest(folder), 'commitlint'));
  const text = basename(file) === 'package.json' ? inline() : readText(file);
  return text?.trim() ? { file, text } : undefined;
}

/**
 * The folder of the package that init sets up. That is the one that the hook lints in, else the one
 * that holds the commitlint config, else the root's, else the one with the commit tools.
 */
function choosePackageFolder(root: string, cwd: string, call: LintCall | undefined): string {
  const named = call && isSamePath(call.folder, root) ? (call.packageFolder ?? root) : call?.folder;
  const here = findPackageFolder(root, cwd);
  const chooseBelow = (isWanted: (folder: string) => unknown): string | undefined => {
    if (here && isWanted(here)) return here;
    const found = listPackagesBelow(root, 2).filter(isWanted);
    return found.length === 1 ? found[0] : undefined;
  };
  return (
    (named && findPackageFolder(root, named)) ??
    (call || readConfigIn(root) ? undefined : chooseBelow(readConfigIn)) ??
    findPackageFolder(root, root) ??
    here ??
    chooseBelow((folder) => COMMIT_TOOLS.test(readText(join(folder, 'package.json')) ?? '')) ??
    root
  );
}

/** Finds out how the repository that holds the working folder is set up. */
export async function inspectProject(): Promise<InspectedProject> {
  // On Windows, only this spelling of a substituted drive or a short name agrees with git's.
  const cwd = realpathSync.native(process.cwd());
  const settings = await readHookSettings(cwd);
  const { root, hooksFolder, hasHooksPath, configuredHooks } = settings;
  const inspectFrom = (
    folder: string,
  ): Hooks & Pick<InspectedProject, 'lintCall' | 'packageFolder'> => {
    const hooks = locateHooks(root, hooksFolder, folder, hasHooksPath);
    const lintCall = findLintCall(hooks, configuredHooks);
    return { ...hooks, lintCall, packageFolder: choosePackageFolder(root, folder, lintCall) };
  };
  // A manager may be named only in the chosen package, which the first look need not have covered.
  const first = inspectFrom(cwd);
  const isCovered = [root, ...first.packageFolders].includes(first.packageFolder);
  const found = isCovered ? first : inspectFrom(first.packageFolder);
  const { lintCall: hook } = found;
  const folder = hook?.folder ?? found.packageFolder;
  let linter: Linter | undefined;
  const manifestFile = join(found.packageFolder, 'package.json');
  const file = takeSnapshot(manifestFile);
  return {
    ...settings,
    ...found,
    cwd,
    lintFolder: folder,
    manifestFile,
    manifest:
      file && parseDataObject(decodeText(file.bytes).text, formatPathFrom(root, manifestFile)),
    packageManager: detectPackageManager(root, found.packageFolder),
    ownFolder: findFolderWith(__dirname, 'package.json') ?? __dirname,
    openLinter(plannedConfig) {
      linter ??= createChildLinter();
      linter.open({ root, cwd: folder, folder, hook, strict: hook?.strict, plannedConfig });
      return linter;
    },
  };
}

/** Whether the project can load a package now. */
export function isInstalled(project: InspectedProject, name: string): boolean {
  const { root, packageFolder, manifest, packageManager } = project;
  if (!packageManager.plugAndPlay)
    return Boolean(findInNodeModules(root, packageFolder, `${name}/package.json`));
  const lists = (map: string): unknown =>
    readText(join(packageManager.folder, map))?.includes(`["${name}",`);
  return (
    findDeclaredRange(manifest, name) !== undefined &&
    ['.pnp.cjs', '.pnp.js', '.pnp.data.json'].some(lists)
  );
}

/** Whether the project lists a package or has it installed. */
export function usesPackage(project: InspectedProject, name: string): boolean {
  return findDeclaredRange(project.manifest, name) !== undefined || isInstalled(project, name);
}

/** Where a path in node_modules is, or will be after an install. Only pnpm keeps a workspace's apart. */
export function locateInNodeModules(
  { root, packageFolder, packageManager }: InspectedProject,
  path: string,
): string {
  const folder = packageManager.name === 'pnpm' ? packageFolder : packageManager.folder;
  return findInNodeModules(root, packageFolder, path) ?? join(folder, 'node_modules', path);
}
