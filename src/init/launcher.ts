import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { formatPath, formatRelativePath } from './disk.ts';
import type { Plan } from './plan.ts';
import {
  findDeclaredRange,
  findInNodeModules,
  isInstalled,
  isOnPath,
  predictInstallFolder,
} from './project.ts';
import type { Project } from './project.ts';
import { quoteWord } from '../text/shell.ts';

/** The launchers that version 0.1.0 wrote, which know nothing of linked worktrees. */
export const OLD_LAUNCHER =
  /^(?:node )?(?:"\$OLDPWD"\/)?(?:[\w.@+-]+\/)*node_modules\/(?:\.bin\/cz-ink|cz-ink\/dist\/cz-ink\.cjs)$|^yarn (?:run -T )?cz-ink$/;

/** A file that shows cz-ink to be installed, and how a shell starts cz-ink once `$p` names that file. */
interface Installation {
  readonly file: string;
  readonly start: string;
  /** What `"$@"` must hold before cz-ink's own arguments. */
  readonly firstArgument?: string;
}

function findInstallation(project: Project): Installation {
  if (project.manager.plugAndPlay) {
    // Yarn runs a program in the folder that it is given, so a second shell goes back.
    const start = String.raw`yarn --cwd "$(dirname "$p")" exec sh -c "cd \"\$0\" && exec \"\$@\"" "$PWD"`;
    return { file: join(project.manager.folder, '.pnp.cjs'), start, firstArgument: 'cz-ink' };
  }
  const program = findInNodeModules(project, '.bin/cz-ink');
  // A folder that was copied or linked in by hand has no entry in .bin.
  const unlisted = program ? undefined : findInNodeModules(project, 'cz-ink/dist/cz-ink.cjs');
  if (unlisted) return { file: unlisted, start: 'node "$p"' };
  return {
    file: program ?? join(predictInstallFolder(project), 'node_modules/.bin/cz-ink'),
    start: '"$p"',
  };
}

/**
 * One shell command that starts the project's cz-ink, or else the main worktree's, since a linked
 * worktree often has no packages. With neither, it says what to install.
 */
function formatInstalledLauncher(project: Project, from: string, prefix: string): string {
  const { root, packageFolder, manager } = project;
  const { file, start, firstArgument } = findInstallation(project);
  const inMain = from === root && !prefix ? '$0' : quoteWord(formatPath(root, file));
  const where = packageFolder === root ? '' : ` in ${formatPath(root, packageFolder)}`;
  const advice = `cz-ink is not installed. Run ${manager.install[0]} install${where}.`;
  const script = [
    'p=$0',
    `test -e "$p" || p=$(git rev-parse --git-common-dir)/../${inMain}`,
    `test -e "$p" && exec ${start} "$@"`,
    `echo "${advice.replace(/["$`\\]/g, '\\$&')}" >&2`,
    'exit 1',
  ].join('; ');
  const path = prefix + quoteWord(formatRelativePath(from, file));
  return ['sh -c', quoteWord(script), path, firstArgument].filter(Boolean).join(' ');
}

/**
 * The shell text that starts cz-ink from the folder `from`, and can download nothing. `prefix` is
 * put before any relative path.
 */
export function formatLauncher(project: Project, from: string, prefix = ''): string {
  const { root, manifest, manager, ownFolder } = project;
  // Yarn 1's Plug'n'Play cannot start a program from another folder's install.
  if (manifest && existsSync(join(manager.folder, '.pnp.js'))) {
    return prefix ? 'yarn run -T cz-ink' : 'yarn cz-ink';
  }
  if (manifest) return formatInstalledLauncher(project, from, prefix);
  if (isOnPath(project, 'cz-ink')) return 'cz-ink';
  const program = join(ownFolder, 'dist', 'cz-ink.cjs');
  const name = formatPath(root, program);
  return `node ${join(name) === program ? quoteWord(name) : prefix + quoteWord(formatRelativePath(from, program))}`;
}

/**
 * The words that start a hook manager in the folder `from`, once the plan's packages are installed.
 * Undefined where it will not be there.
 */
export function findToolCommand(
  project: Project,
  plan: Plan,
  name: string,
  from = project.root,
): string[] | undefined {
  const { manager } = project;
  const installs = plan.tasks.some(({ words }) => words === manager.install);
  const isComing = installs && findDeclaredRange(project, name) !== undefined;
  if (manager.plugAndPlay && (isComing || isInstalled(project, name))) return ['yarn', name];
  const coming = isComing
    ? join(predictInstallFolder(project), 'node_modules/.bin', name)
    : undefined;
  const program = findInNodeModules(project, `.bin/${name}`) ?? coming;
  if (program) return [join(formatRelativePath(from, program))];
  return isOnPath(project, name) ? [name] : undefined;
}

/** A hook manager's command as the user can type it in the repository's root. */
export function formatToolAdvice(
  project: Project,
  plan: Plan,
  name: string,
  args: readonly string[],
): string {
  return [...(findToolCommand(project, plan, name) ?? [name]), ...args].map(quoteWord).join(' ');
}
