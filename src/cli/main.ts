import type { Worker } from 'node:worker_threads';
import { runRequest } from './commands/run.ts';
import { parseAdapterRequest } from './options/adapter.ts';
import { parseRequest } from './options/request.ts';
import type { Request } from './options/request.ts';
import { debugging, printError } from '../system/output.ts';
import { exitOnSignals } from '../system/signals.ts';
import { adoptTerminal, releaseTerminal } from '../terminal/device.ts';
import type { Device } from '../terminal/device.ts';
import { describeError, EXIT, isFailure } from '../text/failure.ts';
import { adoptLinter } from '../linter/child-linter.ts';
import type { Linter } from '../linter/linter.ts';

function reportFailure(error: unknown): number {
  releaseTerminal();
  printError(`cz-ink: ${describeError(error)}`);
  if (debugging && error instanceof Error) printError(error.stack ?? '');
  return EXIT.unusable;
}

/** Ends a Failure's message with the command that it advises, as this user would type it. */
async function completeAdvice(error: unknown): Promise<unknown> {
  if (!isFailure(error) || !error.ownCommand) return error;
  const { formatOwnCommand } = await import('./reports/own-command.ts');
  error.message += ` ${await formatOwnCommand(error.ownCommand)}`;
  return error;
}

async function parseAndRun(parse: () => Request): Promise<number> {
  const request = parse();
  // init answers signals itself, to undo its edits.
  if (request.command !== 'init') exitOnSignals();
  return runRequest(request);
}

async function runAndExit(parse: () => Request): Promise<void> {
  process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has closed the pipe. The command goes on, since its status still counts.
    if (error.code === 'EPIPE') return;
    // The error is printed last, when the form is gone and cannot erase it.
    process.on('exit', () => reportFailure(error)).exit(EXIT.unusable);
  });
  process.exitCode = await parseAndRun(parse).catch(async (error: unknown) =>
    reportFailure(await completeAdvice(error)),
  );
  // Work in the background must not hold up the exit, but what was printed must get out.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

/** What the launcher has started before the rest of the program was loaded. */
export interface Launched {
  readonly terminal?: Device;
  readonly linter?: Worker | Linter;
}

/** Runs the command that the arguments name, and exits. */
export function main(args: readonly string[], { terminal, linter }: Launched): Promise<void> {
  if (terminal) adoptTerminal(terminal);
  if (linter) adoptLinter(linter);
  return runAndExit(() => parseRequest(args));
}

/** Runs as commitizen's adapter, and exits. */
export function adapt(args: readonly string[]): Promise<void> {
  return runAndExit(() => parseAdapterRequest(args));
}
