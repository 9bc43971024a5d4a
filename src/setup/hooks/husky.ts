import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside } from '../disk.ts';
import { stringAt } from '../json.ts';
import { findToolCommand } from '../launcher.ts';
import type { Plan } from '../plan.ts';
import { declared, readMajorVersion } from '../project.ts';
import type { Project } from '../project.ts';
import { installedHooks } from './hook.ts';
import type { HookManager } from './hook.ts';
import { planScriptFile } from './script-file.ts';

function planStart(project: Project, plan: Plan, args: readonly string[]): void {
  const husky = findToolCommand(project, plan, 'husky');
  const command = ['husky', ...args].join(' ');
  const running = [...installedHooks(project, plan).keys()];
  if (running.length > 0) {
    plan.notes.push(
      `husky is off, and would turn off your hooks: ${running.join(', ')}.\n` +
        `Move their lines into .husky, then run: ${command}`,
    );
  } else if (husky) {
    plan.tasks.push({ words: [...husky, ...args], reason: "turn husky's hooks on" });
  } else {
    plan.notes.push(`husky is off. Install it, then run: ${command}`);
  }
}

/** husky 9, which points git at a generated `_` folder and runs the scripts beside it with sh. */
export const activeHusky: HookManager = {
  isUsed: ({ hooksFolder }) =>
    basename(hooksFolder) === '_' &&
    (basename(dirname(hooksFolder)) === '.husky' || existsSync(join(hooksFolder, 'h'))),
  add(project, plan, hooks) {
    const folder = dirname(project.hooksFolder);
    for (const hook of hooks) {
      planScriptFile(project, plan, hook, { path: join(folder, hook.name), startedByGit: false });
    }
    // git ignores the generated folder, so a new worktree has none.
    if (!existsSync(project.hooksFolder) && folder === join(project.root, '.husky')) {
      planStart(project, plan, []);
    }
  },
};

/** husky 5 or later in a clone where it has not run yet. */
export const idleHusky: HookManager = {
  isUsed(project) {
    const { root, manifest, redirected, hooksFolder } = project;
    if (redirected && isInside(root, hooksFolder)) return false;
    const isPrepared = /\bhusky\b/.test(stringAt(manifest, 'scripts', 'prepare') ?? '');
    return existsSync(join(root, '.husky')) || (isPrepared && Boolean(declared(project, 'husky')));
  },
  add(project, plan, hooks) {
    const startedByGit = (readMajorVersion(project, 'husky') ?? 9) < 9;
    for (const hook of hooks) {
      const path = join(project.root, '.husky', hook.name);
      planScriptFile(project, plan, hook, { path, startedByGit });
    }
    planStart(project, plan, startedByGit ? ['install'] : []);
  },
};
