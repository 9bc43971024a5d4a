import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { HookSettings } from '../git/hook-settings.ts';
import { snapshot } from './disk.ts';
import { parseJson, stringAt } from './json.ts';
import { detectPackageManager } from './package-manager.ts';
import type { PackageManager } from './package-manager.ts';
import { decodeSnapshot } from './plan.ts';

/** What init found, before any edit. */
export interface Project extends HookSettings {
  /** The root's package.json, if it has one. */
  readonly manifest: object | undefined;
  readonly manager: PackageManager;
  /** The package folder of the cz-ink that is running. */
  readonly ownFolder: string;
  /** The folders of PATH, less those that a package manager adds for one command. */
  readonly searchPath: readonly string[];
}

/** The parts of package.json that list packages. */
export const SECTIONS = ['devDependencies', 'dependencies', 'optionalDependencies'] as const;

function readManifest(root: string, name: string): object | undefined {
  const file = snapshot(join(root, name));
  return file && parseJson(decodeSnapshot(file), name);
}

/** Looks a repository over. */
export function inspectProject(
  settings: HookSettings,
  ownFolder: string,
  env: NodeJS.ProcessEnv,
): Project {
  const manifest = readManifest(settings.root, 'package.json');
  const passing = /node_modules[\\/]\.bin|[\\/](xfs-[\da-f]+|yarn--[\d.-]+)$/;
  return {
    ...settings,
    manifest,
    manager: detectPackageManager(settings.root, manifest, env.npm_config_user_agent),
    ownFolder,
    searchPath: (env.PATH ?? '').split(delimiter).filter((each) => each && !passing.test(each)),
  };
}

/** What package.json asks for under a package's name. */
export function declared({ manifest }: Project, name: string): string | undefined {
  return SECTIONS.map((section) => stringAt(manifest, section, name)).find(
    (range) => range !== undefined,
  );
}

/** Whether the project can load a package now. */
export function isInstalled(project: Project, name: string): boolean {
  const { root, manager } = project;
  if (!manager.plugAndPlay) return existsSync(join(root, 'node_modules', name, 'package.json'));
  const lists = (map: string): boolean =>
    snapshot(join(root, map))?.bytes.includes(`["${name}",`) ?? false;
  return (
    declared(project, name) !== undefined && ['.pnp.cjs', '.pnp.js', '.pnp.data.json'].some(lists)
  );
}

/** Whether the project lists a package or has it installed. */
export function uses(project: Project, name: string): boolean {
  return declared(project, name) !== undefined || isInstalled(project, name);
}

/** A package's major version, as installed or else as listed. */
export function readMajorVersion(project: Project, name: string): number | undefined {
  const installed = readManifest(project.root, `node_modules/${name}/package.json`);
  const version = stringAt(installed, 'version') ?? declared(project, name) ?? '';
  const major = /^[\^~>=v ]*(\d+)/.exec(version)?.[1];
  return major === undefined ? undefined : Number(major);
}

/** Whether any shell of the user's would find a program. */
export function isOnPath({ searchPath }: Project, name: string): boolean {
  const files = process.platform === 'win32' ? [`${name}.cmd`, `${name}.exe`] : [name];
  return searchPath.some((folder) => files.some((file) => existsSync(join(folder, file))));
}
