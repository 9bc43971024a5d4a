import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { listFoldersUpTo, readManifest } from '../git-hooks/project-files.ts';
import { listAt, stringAt } from '../text/json.ts';
import { formatRelativePath, takeSnapshot } from './disk.ts';

/** How a project's packages are installed. */
export interface PackageManager {
  /** The folder of the lockfile: the package's own, or that of its workspace. */
  readonly folder: string;
  /** Installs what package.json lists, whatever `CI` and `NODE_ENV` say. */
  readonly install: readonly string[];
  /** Starts an installed program, and downloads none. */
  readonly exec: string;
  readonly lockfiles: readonly string[];
  /** Yarn's Plug'n'Play: there is no node_modules, and only Yarn can start a package. */
  readonly plugAndPlay: boolean;
}

// In the order that their lockfiles count: npm's is the one most often left by accident.
const MANAGERS = {
  pnpm: {
    install: ['pnpm', 'install', '--no-frozen-lockfile', '--prod=false'],
    exec: 'pnpm exec',
    lockfiles: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
  },
  yarn: {
    install: ['yarn', 'install', '--production=false'],
    exec: 'yarn',
    lockfiles: ['yarn.lock'],
  },
  bun: { install: ['bun', 'install'], exec: 'bun run', lockfiles: ['bun.lock', 'bun.lockb'] },
  npm: {
    install: ['npm', 'install', '--include=dev'],
    exec: 'npx --no --',
    lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'],
  },
} as const;
type Name = keyof typeof MANAGERS;
const NAMES = Object.keys(MANAGERS) as Name[];

function listsWorkspace(folder: string, packageFolder: string): boolean {
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return true;
  const manifest = readManifest(folder);
  return [...listAt(manifest, 'workspaces'), ...listAt(manifest, 'workspaces', 'packages')].some(
    (glob) => {
      const pattern = String(glob)
        .replace(/^\.\/|\/$/g, '')
        .replace(/[^\w/*]/g, '\\$&')
        .replace(/\*+/g, (stars) => (stars === '*' ? '[^/]*' : '.*'));
      return new RegExp(`^${pattern}$`).test(formatRelativePath(folder, packageFolder));
    },
  );
}

function findLockfileFolder(root: string, packageFolder: string): string {
  const lockfiles = NAMES.flatMap((name) => MANAGERS[name].lockfiles);
  if (lockfiles.some((name) => existsSync(join(packageFolder, name)))) return packageFolder;
  return (
    listFoldersUpTo(root, packageFolder).find((folder) => listsWorkspace(folder, packageFolder)) ??
    packageFolder
  );
}

/** Goes by the `packageManager` field, then the lockfile, then the manager that started init. */
export function detectPackageManager(
  root: string,
  packageFolder: string,
  agent = '',
): PackageManager {
  const folder = findLockfileFolder(root, packageFolder);
  const has = (name: string): boolean => existsSync(join(folder, name));
  const read = (name: string): string => takeSnapshot(join(folder, name))?.bytes.toString() ?? '';
  const field = stringAt(readManifest(folder), 'packageManager') ?? '';
  const name =
    NAMES.find((each) => field.startsWith(`${each}@`)) ??
    NAMES.find((each) => MANAGERS[each].lockfiles.some(has)) ??
    (has('.yarnrc.yml') ? 'yarn' : NAMES.find((each) => agent.startsWith(`${each}/`))) ??
    'npm';
  if (name !== 'yarn') return { ...MANAGERS[name], folder, plugAndPlay: false };

  const major = /^yarn[@/](\d+)/.exec(field || (has('yarn.lock') ? '' : agent))?.[1];
  if (!has('.yarnrc.yml') && !/^__metadata:/m.test(read('yarn.lock')) && Number(major ?? 1) < 2) {
    return { ...MANAGERS.yarn, folder, plugAndPlay: has('.pnp.js') };
  }
  const linker = /^nodeLinker:\s*["']?([\w-]+)/m.exec(read('.yarnrc.yml'))?.[1];
  return {
    folder,
    install: ['yarn', 'install', '--no-immutable'],
    exec: 'yarn',
    lockfiles: ['yarn.lock', '.pnp.cjs'],
    plugAndPlay: linker ? linker === 'pnp' : has('.pnp.cjs') || !has('node_modules'),
  };
}
