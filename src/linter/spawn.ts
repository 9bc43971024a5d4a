import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { debugging } from '../system/output.ts';

const V8_OPTIONS = {
  /** Keeps the linter's garbage collector off the core that echoes keys, and its young heap small. */
  messages: ['--single-threaded-gc', '--max-semi-space-size=2'],
  /** Linting thousands of commits is quicker with more room, and also needs less memory in the end. */
  history: ['--max-semi-space-size=8', '--heap-growing-percent=30'],
};

/** What a worker will mostly lint. */
export type Workload = keyof typeof V8_OPTIONS;

/** Starts the worker's process. It waits for requests, and ends when its parent does. */
export function spawnWorker(workload: Workload = 'messages'): ChildProcess {
  const output = debugging ? 2 : 'ignore';
  // In a project without node_modules, Bun would download any package that a config names.
  const options = process.versions.bun ? ['--no-install'] : V8_OPTIONS[workload];
  const child = spawn(process.execPath, [...options, join(__dirname, 'linter.cjs')], {
    stdio: ['ignore', output, output, 'ipc'],
    // With no terminal, it can neither draw on the form nor be stopped by Ctrl-C in a pager.
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  // The launcher has no client yet that could hear of a failure. The client then starts another.
  return child.on('error', () => undefined);
}
