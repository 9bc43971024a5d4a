import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { listAt, stringAt } from './value-at.ts';
import { readDataIfValid } from './data-files.ts';
import { readText } from './files.ts';
import { formatRelativePath, listFoldersUpTo } from './paths.ts';

interface PackageManagerCommands {
  /** The programs that it comes with. */
  readonly programs: readonly string[];
  readonly lockfiles: readonly string[];
  /** Installs what package.json lists, whatever `CI` and `NODE_ENV` say. */
  readonly install: readonly string[];
  /** Starts an installed program, and downloads none. */
  readonly exec: readonly string[];
  /** What goes between `run SCRIPT` and the script's arguments. */
  readonly beforeArguments: readonly string[];
}

/** The package managers, in the order that their lockfiles count: npm's is often left by accident. */
export const PACKAGE_MANAGERS = {
  pnpm: {
    programs: ['pnpm', 'pnpx'],
    lockfiles: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
    install: ['pnpm', 'install', '--no-frozen-lockfile', '--prod=false'],
    exec: ['pnpm', 'exec'],
    beforeArguments: [],
  },
  yarn: {
    programs: ['yarn'],
    lockfiles: ['yarn.lock', '.pnp.cjs'],
    install: ['yarn', 'install', '--production=false'],
    exec: ['yarn', 'run'],
    beforeArguments: [],
  },
  bun: {
    programs: ['bun', 'bunx'],
    lockfiles: ['bun.lock', 'bun.lockb'],
    install: ['bun', 'install'],
    exec: ['bun', 'run'],
    beforeArguments: [],
  },
  npm: {
    programs: ['npm', 'npx'],
    lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'],
    install: ['npm', 'install', '--include=dev'],
    exec: ['npx', '--no', '--'],
    beforeArguments: ['--'],
  },
} satisfies Record<string, PackageManagerCommands>;

type PackageManagerName = keyof typeof PACKAGE_MANAGERS;
const NAMES = Object.keys(PACKAGE_MANAGERS) as PackageManagerName[];

/** How one project's packages are installed. */
export interface PackageManager extends PackageManagerCommands {
  readonly name: PackageManagerName;
  /** The folder of the lockfile: the package's own, or that of its workspace. */
  readonly folder: string;
  /** Yarn's Plug'n'Play: there is no node_modules, and only Yarn can start a package. */
  readonly plugAndPlay: boolean;
}

/** The parts of package.json that list packages. */
export const SECTIONS = ['devDependencies', 'dependencies', 'optionalDependencies'] as const;

/** The content of a folder's package.json, unless it is missing or broken. */
export function readManifest(folder: string): unknown {
  return readDataIfValid(join(folder, 'package.json'));
}

/** What a package.json asks for under a package's name. */
export function findDeclaredRange(manifest: unknown, name: string): string | undefined {
  return SECTIONS.flatMap((section) => stringAt(manifest, section, name) ?? [])[0];
}

/** Finds a path in the node_modules of a package, or of a folder above it in the repository. */
export function findInNodeModules(root: string, folder: string, path: string): string | undefined {
  return listFoldersUpTo(root, folder)
    .map((each) => join(each, 'node_modules', path))
    .find(existsSync);
}

/** The major version of a dependency of the package in `folder`, as installed or else as listed. */
export function readMajorVersion(root: string, folder: string, name: string): number | undefined {
  const installed = findInNodeModules(root, folder, name);
  const version =
    stringAt(installed && readManifest(installed), 'version') ??
    findDeclaredRange(readManifest(folder), name);
  const major = /^[\^~>=v ]*(\d+)/.exec(version ?? '')?.[1];
  return major === undefined ? undefined : Number(major);
}

/** The package manager that started this run, or that goes with its runtime. The default is npm. */
export function findRunningManager(): PackageManagerName {
  if (process.versions.pnp) return 'yarn';
  const agent = process.env.npm_config_user_agent;
  return (
    NAMES.find((name) => agent?.startsWith(`${name}/`)) ?? (process.versions.bun ? 'bun' : 'npm')
  );
}

function listsWorkspace(folder: string, packageFolder: string): boolean {
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return true;
  const manifest = readManifest(folder);
  const globs = [...listAt(manifest, 'workspaces'), ...listAt(manifest, 'workspaces', 'packages')];
  return globs.some((glob) => {
    const pattern = String(glob)
      .replace(/^\.\/|\/$/g, '')
      .replace(/[^\w/*]/g, '\\$&')
      .replace(/\*+/g, (stars) => (stars === '*' ? '[^/]*' : '.*'));
    return new RegExp(`^${pattern}$`).test(formatRelativePath(folder, packageFolder));
  });
}

const findByLockfile = (folder: string): PackageManagerName | undefined =>
  NAMES.find((name) =>
    PACKAGE_MANAGERS[name].lockfiles.some((file) => existsSync(join(folder, file))),
  );

/** Goes by the `packageManager` field, then the lockfile, then the manager that started this run. */
export function detectPackageManager(root: string, packageFolder: string): PackageManager {
  const above = findByLockfile(packageFolder) ? [] : listFoldersUpTo(root, packageFolder);
  const folder = above.find((each) => listsWorkspace(each, packageFolder)) ?? packageFolder;
  const has = (file: string): boolean => existsSync(join(folder, file));
  const field = stringAt(readManifest(folder), 'packageManager') ?? '';
  const name =
    NAMES.find((each) => field.startsWith(`${each}@`)) ??
    findByLockfile(folder) ??
    (has('.yarnrc.yml') ? 'yarn' : findRunningManager());
  const manager = { ...PACKAGE_MANAGERS[name], name, folder, plugAndPlay: false };
  if (name !== 'yarn') return manager;

  const version = field || (has('yarn.lock') ? '' : (process.env.npm_config_user_agent ?? ''));
  const isYarn2 =
    has('.yarnrc.yml') ||
    /^__metadata:/m.test(readText(join(folder, 'yarn.lock')) ?? '') ||
    /^yarn[@/](?![01]\.)\d/.test(version);
  if (!isYarn2) return { ...manager, plugAndPlay: has('.pnp.js') };
  const linker = stringAt(readDataIfValid(join(folder, '.yarnrc.yml'), /nodeLinker/), 'nodeLinker');
  const plugAndPlay = linker ? linker === 'pnp' : has('.pnp.cjs') || !has('node_modules');
  return { ...manager, install: ['yarn', 'install', '--no-immutable'], plugAndPlay };
}

/** The folders that package managers and hook managers put on PATH for one command. */
const TEMPORARY_PATH = /node_modules[\\/]\.bin|[\\/](?:xfs-[\da-f]+|yarn--[\d.-]+|bun-node[\w-]*)$/;

/** Whether the user's own shell would find a program. */
export function isOnPath(name: string): boolean {
  const files = process.platform === 'win32' ? [`${name}.cmd`, `${name}.exe`] : [name];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => folder && !TEMPORARY_PATH.test(folder))
    .some((folder) => files.some((file) => existsSync(join(folder, file))));
}
