// How a run ends: its last error, and its exit status.
import { getRunningConfig } from '../commitlint/process/own-process-linter.ts';
import { debugging, printError } from '../system/output.ts';
import { releaseTerminal } from '../terminal/device.ts';
import { describeError, EXIT, Failure } from '../system/failure.ts';

/** Prints the error that ends the run, and gives the exit status for it. */
export function reportFailure(error: unknown): number {
  releaseTerminal();
  printError(`cz-ink: ${describeError(error)}`);
  if (debugging && error instanceof Error) printError(error.stack ?? '');
  return EXIT.unusable;
}

/** Decides the exit status for good. A config's timer or `exit` listener may still try to change it. */
export function settleExitStatus(status: number): void {
  const exit = process.exit.bind(process);
  process.exit = () => exit(status);
  process.exitCode = status;
  process.off('exit', refuseEarlyExit).on('exit', () => (process.exitCode = status));
}

/** An `exit` listener that turns a config's `process.exit` into a failure. With the status 0, git would take the message. */
export function refuseEarlyExit(status: number): void {
  // cz-ink exits with these on a signal, once the hook has opened the form.
  if (status > 128 && status < 160) return;
  const failure = new Failure(`${getRunningConfig()} ended the process with status ${status}.`);
  settleExitStatus(reportFailure(failure));
}
