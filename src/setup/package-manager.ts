import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { snapshot } from './disk.ts';
import { stringAt } from './json.ts';

/** How a project's packages are installed. */
export interface PackageManager {
  /** Installs what package.json lists, whatever `CI` and `NODE_ENV` say. */
  readonly install: readonly string[];
  readonly lockfiles: readonly string[];
  /** Yarn's Plug'n'Play: there is no node_modules, and only Yarn can start a package. */
  readonly plugAndPlay: boolean;
}

// In the order that their lockfiles count: npm's is the one most often left by accident.
const MANAGERS = {
  pnpm: {
    install: ['pnpm', 'install', '--no-frozen-lockfile', '--prod=false'],
    lockfiles: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
  },
  yarn: { install: ['yarn', 'install', '--production=false'], lockfiles: ['yarn.lock'] },
  bun: { install: ['bun', 'install'], lockfiles: ['bun.lock', 'bun.lockb'] },
  npm: {
    install: ['npm', 'install', '--include=dev'],
    lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'],
  },
} as const;
type Name = keyof typeof MANAGERS;
const NAMES = Object.keys(MANAGERS) as Name[];

/** Goes by the `packageManager` field, then the lockfile, then the manager that started init. */
export function detectPackageManager(root: string, manifest: unknown, agent = ''): PackageManager {
  const has = (name: string): boolean => existsSync(join(root, name));
  const read = (name: string): string => snapshot(join(root, name))?.bytes.toString() ?? '';
  const field = stringAt(manifest, 'packageManager') ?? '';
  const name =
    NAMES.find((each) => field.startsWith(`${each}@`)) ??
    NAMES.find((each) => MANAGERS[each].lockfiles.some(has)) ??
    (has('.yarnrc.yml') ? 'yarn' : NAMES.find((each) => agent.startsWith(`${each}/`))) ??
    'npm';
  if (name !== 'yarn') return { ...MANAGERS[name], plugAndPlay: false };

  const major = /^yarn[@/](\d+)/.exec(field || (has('yarn.lock') ? '' : agent))?.[1];
  if (!has('.yarnrc.yml') && !/^__metadata:/m.test(read('yarn.lock')) && Number(major ?? 1) < 2) {
    return { ...MANAGERS.yarn, plugAndPlay: has('.pnp.js') };
  }
  const linker = /^nodeLinker:\s*["']?([\w-]+)/m.exec(read('.yarnrc.yml'))?.[1];
  return {
    install: ['yarn', 'install', '--no-immutable'],
    lockfiles: ['yarn.lock', '.pnp.cjs'],
    plugAndPlay: linker ? linker === 'pnp' : has('.pnp.cjs') || !has('node_modules'),
  };
}
