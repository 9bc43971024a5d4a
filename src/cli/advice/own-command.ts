import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { askGit } from '../../git/run.ts';
import { findFolderWith, listAncestors } from '../../system/files.ts';
import {
  findDeclaredRange,
  findRunningManager,
  isOnPath,
  PACKAGE_MANAGERS,
  readManifest,
} from '../../system/package-managers.ts';
import { formatRelativePath } from '../../system/paths.ts';
import { stringAt } from '../../system/value-at.ts';
import { formatCommandLine } from '../../system/shell.ts';

/** The folder that the user's shell is in. Package scripts and hooks run in another. */
async function findUserFolder(): Promise<string> {
  const { INIT_CWD, GIT_PREFIX, GIT_INDEX_FILE } = process.env;
  if (GIT_INDEX_FILE === undefined) return INIT_CWD ?? process.cwd();
  // A hook may have changed its folder, and git's variables may then name the wrong repository.
  const root = (await askGit(['rev-parse', '--show-toplevel'])) ?? process.cwd();
  return resolve(root, GIT_PREFIX ?? '');
}

/** The package script that started this run, if it runs cz-ink and nothing else. */
function findScript(folder: string): string | undefined {
  const { npm_lifecycle_event: name = '', GIT_INDEX_FILE } = process.env;
  const manifest = readManifest(findFolderWith(folder, 'package.json') ?? folder);
  const runsCzInk = stringAt(manifest, 'scripts', name)?.trim() === 'cz-ink';
  return GIT_INDEX_FILE === undefined && runsCzInk ? name : undefined;
}

/** git sets GIT_PREFIX for aliases and hooks, and GIT_INDEX_FILE for hooks alone. */
async function findAlias(): Promise<string | undefined> {
  const { GIT_PREFIX, GIT_INDEX_FILE } = process.env;
  if (GIT_PREFIX === undefined || GIT_INDEX_FILE !== undefined) return undefined;
  const listing = await askGit(['config', '-z', '--get-regexp', '^alias\\.', 'cz-ink']);
  const names = [...(listing ?? '').matchAll(/(?:^|\0)alias\.(.+)/g)].map(([, name]) => name);
  return names.includes('cz') ? 'cz' : names[0];
}

/** From version 2, Yarn starts only the programs of the workspace that it runs in, or with -T the top one's. */
function findYarnCommand(folder: string): string[] {
  const lists = (each: string): unknown => findDeclaredRange(readManifest(each), 'cz-ink');
  if (lists(findFolderWith(folder, 'package.json') ?? folder)) return ['yarn', 'run'];
  const { npm_package_json: started } = process.env;
  if (!started || listAncestors(folder).some(lists)) return ['yarn', 'run', '-T'];
  return ['yarn', '--cwd', formatRelativePath(folder, dirname(started)), 'run'];
}

/** The words that start cz-ink from the user's folder, without a script or an alias. */
function findProgram(folder: string): string[] {
  const { npm_config_user_agent: agent } = process.env;
  const { pnp, bun } = process.versions;
  const isInstalled = Boolean(pnp ?? findFolderWith(folder, 'node_modules/.bin/cz-ink'));
  if (isOnPath('cz-ink') && !bun && !(isInstalled && agent)) return ['cz-ink'];
  if (/^yarn\/(?![01]\.)/.test(agent ?? '')) return [...findYarnCommand(folder), 'cz-ink'];
  if (isInstalled) return [...PACKAGE_MANAGERS[findRunningManager()].exec, 'cz-ink'];
  // The bundle's folder is `dist`.
  return [
    bun ? 'bun' : 'node',
    formatRelativePath(folder, join(realpathSync(__dirname), 'cz-ink.cjs')),
  ];
}

/** Advice from a run with `--from-history` has that option too. */
function keepHistoryStyle(args: readonly string[]): readonly string[] {
  const isNeedless =
    args[0] === 'init' || args.includes('--help') || args.includes('--from-history');
  if (process.env.CZ_FROM_HISTORY !== '1' || isNeedless) return args;
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.toSpliced(end, 0, '--from-history');
}

/** A cz-ink command as this user would type it, such as `npm run commit -- --retry` or `git cz --retry`. */
export async function formatOwnCommand(given: readonly string[] = []): Promise<string> {
  const args = keepHistoryStyle(given);
  const alias = await findAlias().catch(() => undefined);
  // git answers --help after an alias itself.
  if (alias)
    return formatCommandLine(['git', alias, ...args.map((arg) => (arg === '--help' ? '-h' : arg))]);
  const folder = await findUserFolder().catch(() => process.cwd());
  const script = findScript(folder);
  if (script === undefined) return formatCommandLine([...findProgram(folder), ...args]);
  const manager = findRunningManager();
  const separator = args.length > 0 ? PACKAGE_MANAGERS[manager].beforeArguments : [];
  return formatCommandLine([manager, 'run', script, ...separator, ...args]);
}
