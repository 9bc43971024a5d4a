import { runRequest } from './commands/run.ts';
import { parseAdapterRequest } from './options/adapter.ts';
import { printsData } from './options/check.ts';
import { parseRequest } from './options/request.ts';
import type { Request } from './options/request.ts';
import { debugging, printError } from '../system/output.ts';
import { exitOnSignals } from '../system/signals.ts';
import { adoptTerminal, releaseTerminal } from '../terminal/device.ts';
import type { Device } from '../terminal/device.ts';
import { describeError, EXIT, Failure, isFailure } from '../text/failure.ts';
import { getRunningConfig } from '../linter/own-process-linter.ts';

function reportFailure(error: unknown): number {
  releaseTerminal();
  printError(`cz-ink: ${describeError(error)}`);
  if (debugging && error instanceof Error) printError(error.stack ?? '');
  return EXIT.unusable;
}

/** Ends a Failure's message with the command that it advises, as this user would type it. */
async function completeAdvice(error: unknown): Promise<unknown> {
  if (!isFailure(error) || !error.ownCommand) return error;
  const { formatOwnCommand } = await import('./advice/own-command.ts');
  error.message += ` ${await formatOwnCommand(error.ownCommand)}`;
  return error;
}

function lintsInOwnProcess(request: Request): boolean {
  const isCheck = request.command === 'check' || request.command === 'check-range';
  return isCheck ? !printsData(request) : request.command === 'commit-msg';
}

/** Decides the exit status for good. A config's timer or `exit` listener may still try to change it. */
function settleExitStatus(status: number): void {
  const exit = process.exit.bind(process);
  process.exit = () => exit(status);
  process.exitCode = status;
  process.off('exit', refuseEarlyExit).on('exit', () => (process.exitCode = status));
}

/** Turns a config's `process.exit` into a failure. With the status 0, git would take the message. */
function refuseEarlyExit(status: number): void {
  // cz-ink exits with these on a signal, once the hook has opened the form.
  if (status > 128 && status < 160) return;
  const failure = new Failure(`${getRunningConfig()} ended the process with status ${status}.`);
  settleExitStatus(reportFailure(failure));
}

async function parseAndRun(parse: () => Request): Promise<number> {
  const request = parse();
  // A signal handler would never get its turn in a config that loops, so those commands have none.
  // init answers signals itself, to undo its edits.
  if (lintsInOwnProcess(request)) process.on('exit', refuseEarlyExit);
  else if (request.command !== 'init') exitOnSignals();
  return runRequest(request);
}

async function runAndExit(parse: () => Request): Promise<void> {
  process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has closed the pipe. The command goes on, since its status still counts.
    if (error.code === 'EPIPE') return;
    settleExitStatus(EXIT.unusable);
    // The error is printed last, when the form is gone and cannot erase it.
    process.on('exit', () => reportFailure(error)).exit();
  });
  const status = await parseAndRun(parse).catch(async (error: unknown) =>
    reportFailure(await completeAdvice(error)),
  );
  settleExitStatus(status);
  // Work in the background must not hold up the exit, but what was printed must get out.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

/** What the launcher has started before the rest of the program was loaded. */
export interface LaunchedParts {
  readonly terminal?: Device;
}

/** Runs the command that the arguments name, and exits. */
export function main(args: readonly string[], { terminal }: LaunchedParts): Promise<void> {
  if (terminal) adoptTerminal(terminal);
  return runAndExit(() => parseRequest(args));
}

/** Runs as commitizen's adapter, and exits. */
export function adapt(args: readonly string[]): Promise<void> {
  return runAndExit(() => parseAdapterRequest(args));
}
