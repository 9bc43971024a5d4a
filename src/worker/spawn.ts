import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { debugging } from '../runtime/output.ts';

/** Keeps the linter's garbage collector off the core that echoes keys, and its young heap small. */
const V8_OPTIONS = ['--single-threaded-gc', '--max-semi-space-size=2'];

/** Starts the worker's process. It waits for requests, and ends when its parent does. */
export function spawnWorker(): ChildProcess {
  const output = debugging ? 2 : 'ignore';
  const child = spawn(process.execPath, [...V8_OPTIONS, join(__dirname, 'worker.cjs')], {
    stdio: ['ignore', output, output, 'ipc'],
    // With no terminal, it can neither draw on the form nor be stopped by Ctrl-C in a pager.
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  // The launcher has no client yet that could hear of a failure. The client then starts another.
  return child.on('error', () => undefined);
}
