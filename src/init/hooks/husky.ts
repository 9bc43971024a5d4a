import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readMajorVersion } from '../../system/package-managers.ts';
import { isInside } from '../../system/paths.ts';
import { formatCommandLine, quoteWord } from '../../system/shell.ts';
import { findManagerProgram } from '../launcher.ts';
import type { Installation } from './installation.ts';
import { planScriptFile } from './script-file.ts';
import { formatHookLine } from './hook-line.ts';

/** Plans the scripts in husky's folder, and to start husky if git does not run it yet. */
export function installHusky(installation: Installation): void {
  const { root, packageFolder, hooksFolder, installed, plan, hooks, configName } = installation;
  const { path: folder, state } = installation.manager;
  const isActive = state === 'active';
  // Before version 9, git starts the user's scripts itself, and husky needs the word `install`.
  const isOld = !isActive && (readMajorVersion(root, packageFolder, 'husky') ?? 9) < 9;
  for (const hook of hooks) planScriptFile(installation, hook, join(folder, hook.name), isOld);
  // git ignores the folder that husky generates, so a new worktree has none.
  if (isActive && (existsSync(hooksFolder) || !isInside(root, folder))) return;

  const husky = findManagerProgram(installation);
  const args = [...(isOld ? ['install'] : []), ...(configName === '.husky' ? [] : [configName])];
  const words = [...(husky ?? ['husky']), ...args];
  const command = formatCommandLine(words);
  if (installed.size > 0) {
    plan.notes.push(
      `husky is off, and would turn off your hooks: ${[...installed.keys()].join(', ')}.\n` +
        `Move their lines into ${configName}, then run: ${command}`,
    );
  } else if (!husky || (process.platform === 'win32' && quoteWord(configName) !== configName)) {
    // On Windows a task goes through a shell, which must not see an odd name from the user's files.
    plan.notes.push(`husky is off. ${husky ? 'Run' : 'Install it, then run'}: ${command}`);
  } else {
    plan.tasks.push({ words, reason: "turn husky's hooks on" });
  }
}

/** husky 4 overwrites git's hooks on each install, so init only says what to add to its config. */
export function adviseHusky4({ plan, hooks, manager }: Installation): void {
  const place = { from: manager.packageFolder, gitArguments: '$HUSKY_GIT_PARAMS' };
  for (const hook of hooks) {
    if (manager.listScripts(hook.name).some(({ text }) => text.includes('cz-ink'))) continue;
    const line = formatHookLine(hook, place);
    plan.notes.push(
      'init does not edit the hooks of husky 4. Move to husky 9 and run init again,\n' +
        `or put this in its "hooks", in place of any commitlint line:\n"${hook.name}": ${JSON.stringify(line)}`,
    );
  }
}
