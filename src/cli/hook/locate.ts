import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LintSettings } from '../../commit/project.ts';
import { findFolderWith } from '../../system/files.ts';
import type { HookCall } from '../options/hook.ts';

/**
 * git starts a hook at the top of the work tree, and gives it paths that count from there. This
 * makes them good again after a `cd`, and gives the message's file and the settings to lint with.
 */
export function locateHookRun(call: HookCall): {
  root: string;
  path: string;
  config: string | undefined;
  settings: LintSettings;
} {
  const { file, cwd = '.', strict, 'default-config': defaultConfig } = call;
  const here = process.cwd();
  const top = findFolderWith(here, '.git') ?? here;
  // In a linked worktree git sets GIT_DIR, which alone would make this folder the top of the tree.
  if (top !== here && process.env.GIT_DIR && !process.env.GIT_WORK_TREE) {
    process.env.GIT_DIR = resolve(top, process.env.GIT_DIR);
    process.env.GIT_WORK_TREE = top;
  }
  const folder = resolve(cwd);
  const config = call.config && resolve(folder, call.config);
  return {
    root: top,
    path: existsSync(file) || !existsSync(resolve(top, file)) ? file : resolve(top, file),
    config,
    // With no folder or config of its own, this command follows the line of the hook that has one.
    settings: { strict, defaultConfig, folder: folder !== top || config ? folder : undefined },
  };
}
