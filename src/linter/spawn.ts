import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { debugging } from '../system/output.ts';
import { locateLinterProgram } from './thread.ts';

/** Starts the linter's process. It waits for requests, and ends when its parent does. */
export function spawnLinter(): ChildProcess {
  const output = debugging ? 2 : 'ignore';
  // In a project without node_modules, Bun would download any package that a config names.
  const options = process.versions.bun ? ['--no-install'] : [];
  return spawn(process.execPath, [...options, locateLinterProgram()], {
    stdio: ['ignore', output, output, 'ipc'],
    // With no terminal, it can neither draw on the form nor be stopped by Ctrl-C in a pager.
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
}
