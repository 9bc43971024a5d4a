import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { debugging } from '../system/output.ts';

/** Bun and Yarn's Plug'n'Play load packages for a whole process, so there the linter needs its own. */
export const canUseThread: boolean = !(process.versions.bun ?? process.versions.pnp);

/** The program that the linter's thread or process runs. */
export const locateLinterProgram = (): string => join(__dirname, 'linter.cjs');

/** Starts the linter's thread. What the config prints is dropped, except under `CZ_DEBUG=1`. */
export function startLinterThread(): Worker {
  // The form needs no thread, and so does not wait for this module.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const options = { argv: ['thread'], stdout: true, stderr: true };
  const thread = new Worker(locateLinterProgram(), options);
  for (const stream of [thread.stdout, thread.stderr]) {
    if (debugging) stream.pipe(process.stderr, { end: false });
    else stream.resume();
  }
  return thread;
}
