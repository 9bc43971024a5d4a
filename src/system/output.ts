import { printable } from '../text/printable.ts';

/** Writes a result for people to standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Writes a commit message to standard output. Only a terminal gets control codes spelled out. */
export function printMessage(text: string): void {
  process.stdout.write(`${process.stdout.isTTY ? printable(text) : text}\n`);
}

/** Writes a problem or a notice to standard error. */
export function printError(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Writes a result for programs to standard output. */
export function printJson(value: unknown): void {
  // JSON.stringify leaves these control characters as they are, and a terminal would obey them.
  const json = JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
  process.stdout.write(`${json}\n`);
}

/** Whether the user asked for traces and stacks. */
export const debugging: boolean = process.env.CZ_DEBUG === '1';

/** Writes one line of the `CZ_DEBUG=1` trace. */
export function trace(text: string): void {
  if (debugging) printError(`cz-ink [${Math.round(process.uptime() * 1000)} ms] ${text}`);
}
