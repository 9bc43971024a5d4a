import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from './edits/plan.ts';
import { findDeclaredRange, isOnPath } from '../system/package-managers.ts';
import { formatPathFrom, formatRelativePath, isInside } from '../system/paths.ts';
import { quoteWord } from '../system/shell.ts';
import { isInstalled, locateInNodeModules } from './project.ts';
import type { InspectedProject } from './project.ts';
import type { Installation } from './hooks/installation.ts';

const SCRIPT = 'cz-ink.sh';

/** Whether Bun has to run the programs that ask for Node. */
const needsBun = (): boolean => Boolean(process.versions.bun) && !isOnPath('node');

/** A file that shows cz-ink to be installed, and the lines that then start it. */
function describeLaunch(project: InspectedProject): { file: string; lines: string[] } {
  const { root, packageFolder, packageManager } = project;
  const locate = (path: string): string =>
    path === root ? '"$root"' : `"$root"/${quoteWord(formatRelativePath(root, path))}`;
  if (packageManager.plugAndPlay) {
    const lines = [
      '# Yarn runs a program in the folder that it is given, so a second shell goes back.',
      `exec yarn --cwd ${locate(packageFolder)} exec sh -c 'cd "$0" && exec cz-ink "$@"' "$PWD" "$@"`,
    ];
    return { file: join(packageManager.folder, '.pnp.cjs'), lines };
  }
  const bundle = locateInNodeModules(project, 'cz-ink/dist/cz-ink.cjs');
  const command = locateInNodeModules(project, '.bin/cz-ink');
  // A folder that was copied or linked in by hand has no entry in .bin.
  const isUnlisted = existsSync(bundle) && !existsSync(command);
  const lines = [
    '# Where there is no Node, Bun runs cz-ink.',
    'if ! command -v node > /dev/null && command -v bun > /dev/null; then',
    `  exec bun ${locate(bundle)} "$@"`,
    'fi',
    `exec ${isUnlisted ? 'node ' : ''}"$root/$program" "$@"`,
  ];
  return { file: isUnlisted ? bundle : command, lines };
}

function formatScript(project: InspectedProject): string {
  const { root, packageFolder, packageManager } = project;
  const { file, lines } = describeLaunch(project);
  const where = packageFolder === root ? '' : ` in ${formatPathFrom(root, packageFolder)}`;
  return `#!/bin/sh
# Starts this project's cz-ink for git, and downloads nothing. "cz-ink init" writes this file.
program=${quoteWord(formatPathFrom(root, file))}

# A hook may have left the top folder, and a linked worktree may have no packages of its own.
root=.
test -e "$root/$program" || root=$(unset GIT_DIR; git rev-parse --show-toplevel)
test -e "$root/$program" || root=$(git rev-parse --git-common-dir)/..
if ! test -e "$root/$program"; then
  echo ${quoteWord(`cz-ink is not installed. Run ${packageManager.name} install${where}.`)} >&2
  exit 1
fi

${lines.join('\n')}
`;
}

/** The words that start the cz-ink that is running, for a project that has no package.json. */
export function findOwnProgram({ root, ownFolder }: InspectedProject, from: string): string[] {
  if (isOnPath('cz-ink') && !needsBun()) return ['cz-ink'];
  const program = join(ownFolder, 'dist', 'cz-ink.cjs');
  const path = isInside(root, program)
    ? formatRelativePath(from, program)
    : formatPathFrom(root, program);
  return [needsBun() ? 'bun' : 'node', path];
}

/**
 * The shell text that starts cz-ink from the folder `from`. It plans the script that this calls: one
 * to commit for a shared line, and else one in git's folder, which every branch and worktree has.
 */
export function planLauncher(
  project: InspectedProject,
  plan: Plan,
  from: string,
  isShared: boolean,
): string {
  const { manifest, packageFolder, gitFolder, packageManager } = project;
  if (!manifest) return findOwnProgram(project, from).map(quoteWord).join(' ');
  // Yarn 1's Plug'n'Play cannot start a program from another folder's install.
  if (existsSync(join(packageManager.folder, '.pnp.js'))) return 'yarn cz-ink';
  const folder = isShared ? join(packageFolder, '.cz-ink') : gitFolder;
  const file = join(folder, SCRIPT);
  const reason = `find cz-ink for git${isShared ? ', to commit with the project' : ''}`;
  plan.write(file, formatScript(project), reason);
  if (!isShared) return `sh "$(git rev-parse --git-common-dir)/${SCRIPT}"`;
  const attributes = join(folder, '.gitattributes');
  if (!plan.read(attributes))
    plan.write(attributes, '*.sh text eol=lf\n', 'keep CRLF out of that script');
  return `sh ${quoteWord(formatRelativePath(from, file))}`;
}

/** The words that will start the hook manager, once the plan's packages are in, if any will. */
export function findManagerProgram(
  installation: Installation,
  from = installation.root,
): string[] | undefined {
  const { manifest, packageManager, plan } = installation;
  const { name } = installation.manager;
  const installs = plan.tasks.some(({ words }) => words === packageManager.install);
  const isComing = installs && findDeclaredRange(manifest, name) !== undefined;
  if (packageManager.plugAndPlay && (isComing || isInstalled(installation, name)))
    return ['yarn', name];
  const program = locateInNodeModules(installation, `.bin/${name}`);
  if (!isComing && !existsSync(program)) return isOnPath(name) ? [name] : undefined;
  return [...(needsBun() ? ['bun'] : []), join(formatRelativePath(from, program))];
}
