import { runCommand } from './commands/run.ts';
import { reportFailure, settleExitStatus } from './exit.ts';
import { parseAdapterRequest } from './options/adapter.ts';
import { exitOnSignals } from '../system/signals.ts';
import { adoptTerminal } from '../terminal/device.ts';
import type { Device } from '../terminal/device.ts';
import { EXIT, isFailure } from '../system/failure.ts';

/** Ends a Failure's message with the command that it advises, as this user would type it. */
async function completeAdvice(error: unknown): Promise<unknown> {
  if (!isFailure(error) || !error.ownCommand) return error;
  const { formatOwnCommand } = await import('./advice/own-command.ts');
  error.message += ` ${await formatOwnCommand(error.ownCommand)}`;
  return error;
}

async function runAndExit(run: () => Promise<number>): Promise<void> {
  process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has closed the pipe. The command goes on, since its status still counts.
    if (error.code === 'EPIPE') return;
    settleExitStatus(EXIT.unusable);
    // The error is printed last, when the form is gone and cannot erase it.
    process.on('exit', () => reportFailure(error)).exit();
  });
  const status = await run().catch(async (error: unknown) =>
    reportFailure(await completeAdvice(error)),
  );
  settleExitStatus(status);
  // Work in the background must not hold up the exit, but what was printed must get out.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

/** Runs the command that the arguments name, and exits. The launcher may have taken the terminal. */
export function main(args: readonly string[], terminal?: Device): Promise<void> {
  if (terminal) adoptTerminal(terminal);
  return runAndExit(() => runCommand(args));
}

/** Runs as commitizen's adapter, and exits. */
export function adapt(args: readonly string[]): Promise<void> {
  exitOnSignals();
  return runAndExit(async () =>
    (await import('./commands/adapter.ts')).runAdapter(parseAdapterRequest(args)),
  );
}
