import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { HookSettings } from '../git/hook-settings.ts';
import { findLintCall, locateHooks } from '../git-hooks/find-lint-call.ts';
import type { LintCall } from '../git-hooks/lint-call.ts';
import type { HookLocation } from '../git-hooks/reader.ts';
import { listFoldersUpTo, readManifest } from '../git-hooks/project-files.ts';
import { stringAt } from '../text/json.ts';
import { choosePackageFolder } from './choose-package.ts';
import { formatPath, takeSnapshot } from './disk.ts';
import { parseJsonObject } from './json.ts';
import { detectPackageManager } from './package-manager.ts';
import type { PackageManager } from './package-manager.ts';
import { decodeSnapshot } from './plan.ts';

/** What init found, before any edit. Paths are absolute. */
export interface Project extends HookSettings, HookLocation {
  /** The command that lints in the commit-msg hook, if there is one. */
  readonly lintCall: LintCall | undefined;
  /** The folder that the hook lints in, or will. */
  readonly lintFolder: string;
  /** The package that init sets up. It is the root where there is none. */
  readonly packageFolder: string;
  readonly manifestFile: string;
  /** What that package.json holds, if it exists. */
  readonly manifest: object | undefined;
  readonly manager: PackageManager;
  /** The package folder of the cz-ink that is running. */
  readonly ownFolder: string;
  /** The folders of PATH, less those that a package manager adds for one command. */
  readonly searchPath: readonly string[];
}

/** The parts of package.json that list packages. */
export const SECTIONS = ['devDependencies', 'dependencies', 'optionalDependencies'] as const;

const TEMPORARY_PATH = /node_modules[\\/]\.bin|[\\/](xfs-[\da-f]+|yarn--[\d.-]+)$/;

/** Finds out how a repository is set up, as seen from the folder `cwd`. */
export async function inspectProject(
  settings: HookSettings,
  { cwd, ownFolder, env }: { cwd: string; ownFolder: string; env: NodeJS.ProcessEnv },
): Promise<Project> {
  const { root, hooksFolder, configuredHooks } = settings;
  const findCallFrom = (folder: string): Promise<LintCall | undefined> =>
    findLintCall(locateHooks(root, hooksFolder, folder), configuredHooks);
  // A manager that has not run yet may be named only in the package that init is about to choose.
  const lintCall =
    (await findCallFrom(cwd)) ?? (await findCallFrom(choosePackageFolder(root, cwd, undefined)));
  const packageFolder = choosePackageFolder(root, cwd, lintCall);
  const manifestFile = join(packageFolder, 'package.json');
  const file = takeSnapshot(manifestFile);
  return {
    ...settings,
    packageFolders: [...new Set([packageFolder, root])],
    lintCall,
    lintFolder: lintCall?.folder ?? packageFolder,
    packageFolder,
    manifestFile,
    manifest: file && parseJsonObject(decodeSnapshot(file), formatPath(root, manifestFile)),
    manager: detectPackageManager(root, packageFolder, env.npm_config_user_agent),
    ownFolder,
    searchPath: (env.PATH ?? '')
      .split(delimiter)
      .filter((each) => each && !TEMPORARY_PATH.test(each)),
  };
}

/** Finds a path in the node_modules of the package, or of a folder above it in the repository. */
export function findInNodeModules(
  { root, packageFolder }: Project,
  path: string,
): string | undefined {
  return listFoldersUpTo(root, packageFolder)
    .map((folder) => join(folder, 'node_modules', path))
    .find(existsSync);
}

/** The folder whose node_modules will get a new package. Only pnpm keeps a workspace's apart. */
export function predictInstallFolder({ manager, packageFolder }: Project): string {
  return manager.install[0] === 'pnpm' ? packageFolder : manager.folder;
}

/** What package.json asks for under a package's name. */
export function findDeclaredRange({ manifest }: Project, name: string): string | undefined {
  return SECTIONS.map((section) => stringAt(manifest, section, name)).find(
    (range) => range !== undefined,
  );
}

/** Whether the project can load a package now. */
export function isInstalled(project: Project, name: string): boolean {
  const { manager } = project;
  if (!manager.plugAndPlay) return findInNodeModules(project, `${name}/package.json`) !== undefined;
  const lists = (map: string): boolean =>
    takeSnapshot(join(manager.folder, map))?.bytes.includes(`["${name}",`) ?? false;
  return (
    findDeclaredRange(project, name) !== undefined &&
    ['.pnp.cjs', '.pnp.js', '.pnp.data.json'].some(lists)
  );
}

/** Whether the project lists a package or has it installed. */
export function usesPackage(project: Project, name: string): boolean {
  return findDeclaredRange(project, name) !== undefined || isInstalled(project, name);
}

/** A package's major version, as installed or else as listed. */
export function readMajorVersion(project: Project, name: string): number | undefined {
  const folder = findInNodeModules(project, name);
  const installed = folder && readManifest(folder);
  const version = stringAt(installed, 'version') ?? findDeclaredRange(project, name) ?? '';
  const major = /^[\^~>=v ]*(\d+)/.exec(version)?.[1];
  return major === undefined ? undefined : Number(major);
}

/** Whether any shell of the user's would find a program. */
export function isOnPath({ searchPath }: Project, name: string): boolean {
  const files = process.platform === 'win32' ? [`${name}.cmd`, `${name}.exe`] : [name];
  return searchPath.some((folder) => files.some((file) => existsSync(join(folder, file))));
}
