import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, join, relative, resolve, sep } from 'node:path';
import { askGit } from '../../git/run.ts';
import { getOwn } from '../../text/get-own.ts';
import { formatCommandLine } from '../../text/shell.ts';
import { listAncestors } from '../../system/files.ts';

/** What each package manager puts before the name of a script, after it, and before a package's program. */
const MANAGERS = {
  npm: { run: ['npm', 'run'], beforeArguments: ['--'], exec: ['npx', '--no', '--'] },
  pnpm: { run: ['pnpm', 'run'], beforeArguments: [], exec: ['pnpm', 'exec'] },
  yarn: { run: ['yarn', 'run'], beforeArguments: [], exec: ['yarn', 'run'] },
  bun: { run: ['bun', 'run'], beforeArguments: [], exec: ['bun', 'run'] },
};

function detectManager(): (typeof MANAGERS)['npm'] {
  const name = process.versions.pnp ? 'yarn' : process.env.npm_config_user_agent?.split('/')[0];
  return getOwn(MANAGERS, name ?? '') ?? MANAGERS.npm;
}

/** The folder that the user's shell is in. Package scripts and hooks run in another. */
async function findUserFolder(): Promise<string> {
  const { INIT_CWD, GIT_PREFIX, GIT_INDEX_FILE } = process.env;
  if (GIT_INDEX_FILE === undefined) return INIT_CWD ?? process.cwd();
  // A hook may have changed its folder, and git's variables may then name the wrong repository.
  const root = (await askGit(['rev-parse', '--show-toplevel'])) ?? process.cwd();
  return resolve(root, GIT_PREFIX ?? '');
}

const findUpwards = (folder: string, name: string): string | undefined =>
  [...listAncestors(folder)].map((each) => join(each, name)).find(existsSync);

/** The package script that started this run, if it runs cz-ink and nothing else. */
function findScript(folder: string): string | undefined {
  const { npm_lifecycle_event: name = '', GIT_INDEX_FILE } = process.env;
  try {
    const manifest = readFileSync(findUpwards(folder, 'package.json') ?? '', 'utf8');
    const script = getOwn(
      (JSON.parse(manifest) as { scripts?: Record<string, string> }).scripts,
      name,
    );
    return GIT_INDEX_FILE === undefined && script?.trim() === 'cz-ink' ? name : undefined;
  } catch {
    return undefined;
  }
}

/** git sets GIT_PREFIX for aliases and hooks, and GIT_INDEX_FILE for hooks alone. */
async function findAlias(): Promise<string | undefined> {
  const { GIT_PREFIX, GIT_INDEX_FILE } = process.env;
  if (GIT_PREFIX === undefined || GIT_INDEX_FILE !== undefined) return undefined;
  const listing = await askGit(['config', '-z', '--get-regexp', '^alias\\.', 'cz-ink']);
  const names = [...(listing ?? '').matchAll(/(?:^|\0)alias\.(.+)/g)].map(([, name]) => name);
  return names.includes('cz') ? 'cz' : names[0];
}

/** Package managers and hook managers put `node_modules/.bin` on PATH, but the user's shell does not. */
function isOnUserPath(): boolean {
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !/node_modules|[\\/]xfs-/.test(folder));
  return folders.some((folder) => existsSync(join(folder, 'cz-ink')));
}

/** The words that start cz-ink from the user's folder, without a script or an alias. */
function findProgram(folder: string): string[] {
  const { exec } = detectManager();
  const startedByManager = process.env.npm_config_user_agent !== undefined;
  const isInstalled =
    Boolean(process.versions.pnp) || findUpwards(folder, 'node_modules/.bin/cz-ink') !== undefined;
  if (isOnUserPath() && !(isInstalled && startedByManager)) return ['cz-ink'];
  if (isInstalled) return [...exec, 'cz-ink'];
  // The bundle's folder is `dist`.
  const program = relative(folder, join(realpathSync(__dirname), 'cz-ink.cjs'));
  return ['node', program.split(sep).join('/')];
}

/** A cz-ink command as this user would type it, such as `npm run commit -- --retry` or `git cz --retry`. */
export async function formatOwnCommand(args: readonly string[] = []): Promise<string> {
  const alias = await findAlias().catch(() => undefined);
  // git answers --help after an alias itself.
  if (alias)
    return formatCommandLine(['git', alias, ...args.map((arg) => (arg === '--help' ? '-h' : arg))]);
  const folder = await findUserFolder().catch(() => process.cwd());
  const script = findScript(folder);
  if (script === undefined) return formatCommandLine([...findProgram(folder), ...args]);
  const { run, beforeArguments } = detectManager();
  return formatCommandLine([...run, script, ...(args.length > 0 ? beforeArguments : []), ...args]);
}
