import { runCommand } from './commands/run.ts';
import { reportFailure, settleExitStatus } from './exit.ts';
import { parseAdapterRequest } from './options/adapter.ts';
import { exitOnSignals } from '../system/signals.ts';
import { adoptTerminal } from '../terminal/device.ts';
import type { Device } from '../terminal/device.ts';
import { EXIT, isFailure } from '../system/failure.ts';

/** Reports an error. A Failure's message may end with a command, which is written as this user would type it. */
async function reportWithAdvice(error: unknown): Promise<number> {
  if (isFailure(error) && error.ownCommand) {
    const { formatOwnCommand } = await import('./advice/own-command.ts');
    error.message += ` ${await formatOwnCommand(error.ownCommand)}`;
  }
  return reportFailure(error);
}

async function runAndExit(run: () => Promise<number>): Promise<void> {
  process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has closed the pipe. The command goes on, since its status still counts.
    if (error.code === 'EPIPE') return;
    settleExitStatus(EXIT.unusable);
    // The error is printed last, when the form is gone and cannot erase it.
    process.on('exit', () => reportFailure(error)).exit();
  });
  settleExitStatus(await run().catch(reportWithAdvice));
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
