import { findLauncher } from './launcher.ts';
import type { Plan } from './plan.ts';
import { isOnPath, uses } from './project.ts';
import type { Project } from './project.ts';

/** Plans `git cz` as an alias, where nothing else has that name. */
export function planAlias(project: Project, plan: Plan): void {
  if (project.alias?.includes('cz-ink')) return;
  if (project.alias !== undefined) {
    plan.notes.push(`git cz stays an alias for "${project.alias}". Remove it to get cz-ink's.`);
  } else if (isOnPath(project, 'git-cz') || uses(project, 'commitizen')) {
    plan.notes.push("No alias is added: git cz is commitizen's command here.");
  } else {
    // git runs an alias from the root, but paths count from where the user stands. In a linked
    // worktree it also sets GIT_DIR, which alone would make that subfolder the top of the tree.
    plan.alias = [
      '!test -z "$GIT_DIR" || export GIT_WORK_TREE="$PWD";',
      'cd "./$GIT_PREFIX" && GIT_PREFIX=',
      findLauncher(project, '"$OLDPWD"/'),
    ].join(' ');
  }
}
