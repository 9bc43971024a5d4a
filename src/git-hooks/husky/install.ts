import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findHuskyFolderInScripts, isHuskyFolder } from './read.ts';
import { formatPath, isInside } from '../../init/disk.ts';
import { findToolCommand, formatToolAdvice } from '../../init/launcher.ts';
import type { Plan } from '../../init/plan.ts';
import { readMajorVersion, usesPackage } from '../../init/project.ts';
import type { Project } from '../../init/project.ts';
import { readInstalledHooks } from '../install/hook.ts';
import type { HookManager } from '../install/hook.ts';
import { planScriptFile } from '../install/script-file.ts';
import { quoteWord } from '../../text/shell.ts';

/** Before version 9, git starts the user's scripts itself, and husky needs the word `install`. */
const isBeforeVersion9 = (project: Project): boolean =>
  (readMajorVersion(project, 'husky') ?? 9) < 9;

function planStart(project: Project, plan: Plan, folder: string): void {
  const name = formatPath(project.root, folder);
  const args = [
    ...(isBeforeVersion9(project) ? ['install'] : []),
    ...(name === '.husky' ? [] : [name]),
  ];
  const husky = findToolCommand(project, plan, 'husky');
  const command = formatToolAdvice(project, plan, 'husky', args);
  const running = [...readInstalledHooks(project, plan).keys()];
  if (running.length > 0) {
    plan.notes.push(
      `husky is off, and would turn off your hooks: ${running.join(', ')}.\n` +
        `Move their lines into ${name}, then run: ${command}`,
    );
  } else if (!husky) {
    plan.notes.push(`husky is off. Install it, then run: ${command}`);
  } else if (process.platform === 'win32' && quoteWord(name) !== name) {
    // There a task goes through a shell, which must not see an odd name from the user's files.
    plan.notes.push(`husky is off. Run: ${command}`);
  } else {
    plan.tasks.push({ words: [...husky, ...args], reason: "turn husky's hooks on" });
  }
}

/** husky 9, which points git at a generated `_` folder and runs the scripts beside it with sh. */
export const activeHusky: HookManager = {
  isUsed: (project) =>
    isHuskyFolder(project.hooksFolder) ||
    project.hooksFolder === join(findHuskyFolderInScripts(project) ?? project.root, '_'),
  add(project, plan, hooks) {
    const folder = dirname(project.hooksFolder);
    for (const hook of hooks) {
      planScriptFile(project, plan, hook, { path: join(folder, hook.name), startedByGit: false });
    }
    // git ignores the generated folder, so a new worktree has none.
    if (!existsSync(project.hooksFolder) && isInside(project.root, folder))
      planStart(project, plan, folder);
  },
};

function findIdleFolder(project: Project): string | undefined {
  const named = findHuskyFolderInScripts(project);
  const isMeant =
    named && isInside(project.root, named) && (existsSync(named) || usesPackage(project, 'husky'));
  if (isMeant) return named;
  return [project.root, project.packageFolder]
    .map((folder) => join(folder, '.husky'))
    .find(existsSync);
}

/** husky 5 or later in a clone where it has not run yet. */
export const idleHusky: HookManager = {
  isUsed(project) {
    const { root, hasHooksPath, hooksFolder } = project;
    return !(hasHooksPath && isInside(root, hooksFolder)) && findIdleFolder(project) !== undefined;
  },
  add(project, plan, hooks) {
    const folder = findIdleFolder(project) ?? join(project.root, '.husky');
    const startedByGit = isBeforeVersion9(project);
    for (const hook of hooks) {
      planScriptFile(project, plan, hook, { path: join(folder, hook.name), startedByGit });
    }
    planStart(project, plan, folder);
  },
};
