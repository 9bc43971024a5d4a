import { existsSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import { findTerminalBlocker } from '../../git-hooks/terminal-blocker.ts';
import type { HookRequest } from '../options/hook.ts';
import { findFolderWith } from '../../system/files.ts';
import { printError } from '../../system/output.ts';
import { openTerminal } from '../../terminal/device.ts';
import type { Device } from '../../terminal/device.ts';
import { isFailure } from '../../text/failure.ts';
import type { LintSettings } from '../../commit/project.ts';

/** Whether the hooks have been told never to prompt. */
function isPromptDisabled(): boolean {
  return Boolean(process.env.CI) || process.env.CZ_INK === '0';
}

/** The terminal, where a hook may prompt on it and a person would see that. */
export function openHookTerminal({ command, tty }: HookRequest): Device | undefined {
  if (isPromptDisabled() || !(tty || isatty(2))) return undefined;
  const underPreCommit = process.env.PRE_COMMIT === '1';
  // The pre-commit framework passes the message's source in the environment, not as an argument.
  const source = underPreCommit ? (process.env.PRE_COMMIT_COMMIT_MSG_SOURCE ?? '') : '';
  if (command === 'prepare-commit-msg' && source !== '' && source !== 'template') return undefined;
  const blocker = findTerminalBlocker();
  if (blocker) {
    if (blocker === 'lefthook' && command === 'commit-msg') {
      printError('cz-ink: lefthook shows the form only for a job with "interactive: true".');
    }
    return undefined;
  }
  // The framework's standard error is a terminal of its own, which it prints only afterwards.
  const device = openTerminal(underPreCommit ? ['own'] : tty ? [2, 'own'] : [2]);
  if (isFailure(device)) return undefined;
  // It has also left the cursor after the hook's name.
  if (underPreCommit) writeSync(device.descriptors[1], '\r\n');
  return device;
}

/**
 * git starts a hook at the top of the work tree, and gives it paths that count from there. This
 * makes them good again after a `cd`, and gives the message's file and the settings to lint with.
 */
export function locateHookRun(request: HookRequest): {
  root: string;
  path: string;
  config: string | undefined;
  settings: LintSettings;
} {
  const { file, cwd = '.', strict, defaultConfig } = request;
  const here = process.cwd();
  const top = findFolderWith(here, '.git') ?? here;
  // In a linked worktree git sets GIT_DIR, which alone would make this folder the top of the tree.
  if (top !== here && process.env.GIT_DIR && !process.env.GIT_WORK_TREE) {
    process.env.GIT_DIR = resolve(top, process.env.GIT_DIR);
    process.env.GIT_WORK_TREE = top;
  }
  const folder = resolve(cwd);
  const config = request.config && resolve(folder, request.config);
  return {
    root: top,
    path: existsSync(file) || !existsSync(resolve(top, file)) ? file : resolve(top, file),
    config,
    // With no folder or config of its own, this command follows the line of the hook that has one.
    settings: { strict, defaultConfig, folder: folder !== top || config ? folder : undefined },
  };
}
