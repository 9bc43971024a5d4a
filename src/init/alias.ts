import { formatLauncher, OLD_LAUNCHER } from './launcher.ts';
import type { Plan } from './plan.ts';
import { isOnPath } from './project.ts';
import type { Project } from './project.ts';

// git runs an alias from the root, but paths count from where the user stands. In a linked
// worktree it also sets GIT_DIR, which alone would make that subfolder the top of the tree.
const START =
  '!test -z "$GIT_DIR" || export GIT_WORK_TREE="$PWD"; cd "./$GIT_PREFIX" && GIT_PREFIX= ';

const formatAlias = (project: Project): string =>
  START + formatLauncher(project, project.root, '"$OLDPWD"/');

/** Plans to bring an alias that an earlier version wrote up to date. */
export function planAliasUpgrade(project: Project, plan: Plan): void {
  const { alias, manifest } = project;
  const isOld = alias?.startsWith(START) && OLD_LAUNCHER.test(alias.slice(START.length));
  if (isOld && manifest && alias !== formatAlias(project)) plan.alias = formatAlias(project);
}

/** Plans `git cz` as an alias, where nothing else has that name. */
export function planAlias(project: Project, plan: Plan): void {
  if (project.alias?.includes('cz-ink')) return;
  if (project.alias !== undefined) {
    plan.notes.push(`git cz stays an alias for "${project.alias}". Remove it to get cz-ink's.`);
  } else if (isOnPath(project, 'git-cz')) {
    plan.notes.push('No alias is added: git would run the git-cz on your PATH in its place.');
  } else {
    plan.alias = formatAlias(project);
  }
}
