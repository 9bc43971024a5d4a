import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { debugging } from '../system/output.ts';

const locateProgram = (): string => join(__dirname, 'linter.cjs');

/** Starts the linter's process. It waits for requests, and ends when its parent does. */
export function spawnLinter(): ChildProcess {
  const output = debugging ? 2 : 'ignore';
  // In a project without node_modules, Bun would download any package that a config names.
  const options = process.versions.bun ? ['--no-install'] : [];
  const child = spawn(process.execPath, [...options, locateProgram()], {
    stdio: ['ignore', output, output, 'ipc'],
    // With no terminal, it can neither draw on the form nor be stopped by Ctrl-C in a pager.
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  // The launcher has no client yet that could hear of a failure. The client then starts another.
  return child.on('error', () => undefined);
}

/** Starts the linter's thread. What the config prints is dropped, except under `CZ_DEBUG=1`. */
export function startLinterThread(): Worker {
  // The form needs no thread, and so does not wait for this module.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const thread = new Worker(locateProgram(), { argv: ['thread'], stdout: true, stderr: true });
  for (const stream of [thread.stdout, thread.stderr]) {
    if (debugging) stream.pipe(process.stderr, { end: false });
    else stream.resume();
  }
  return thread;
}
