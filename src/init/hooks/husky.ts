import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readMajorVersion } from '../../system/package-managers.ts';
import { formatPathFrom, isInside } from '../../system/paths.ts';
import { formatCommandLine, quoteWord } from '../../system/shell.ts';
import type { Installation } from './installation.ts';
import { planScriptFile } from './script-file.ts';

/** Plans the scripts in husky's folder, and to start husky if git does not run it yet. */
export function installHusky(installation: Installation, folder: string, isActive: boolean): void {
  const { root, packageFolder, hooksFolder, installed, plan, hooks, findTool } = installation;
  // Before version 9, git starts the user's scripts itself, and husky needs the word `install`.
  const isOld = !isActive && (readMajorVersion(root, packageFolder, 'husky') ?? 9) < 9;
  for (const hook of hooks) planScriptFile(installation, hook, join(folder, hook.name), isOld);
  // git ignores the folder that husky generates, so a new worktree has none.
  if (isActive && (existsSync(hooksFolder) || !isInside(root, folder))) return;

  const name = formatPathFrom(root, folder);
  const husky = findTool('husky');
  const words = [
    ...(husky ?? ['husky']),
    ...(isOld ? ['install'] : []),
    ...(name === '.husky' ? [] : [name]),
  ];
  const command = formatCommandLine(words);
  if (installed.size > 0) {
    plan.notes.push(
      `husky is off, and would turn off your hooks: ${[...installed.keys()].join(', ')}.\n` +
        `Move their lines into ${name}, then run: ${command}`,
    );
  } else if (!husky || (process.platform === 'win32' && quoteWord(name) !== name)) {
    // On Windows a task goes through a shell, which must not see an odd name from the user's files.
    plan.notes.push(`husky is off. ${husky ? 'Run' : 'Install it, then run'}: ${command}`);
  } else {
    plan.tasks.push({ words, reason: "turn husky's hooks on" });
  }
}
