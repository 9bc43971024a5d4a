import { printable } from '../text/printable.ts';

/** Writes a result for people to standard output. */
export function say(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Writes a problem or a notice to standard error. */
export function tell(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Writes a result for programs to standard output. */
export function sayJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Whether the user asked for traces and stacks. */
export const debugging: boolean = process.env.CZ_DEBUG === '1';

/** Writes one line of the `CZ_DEBUG=1` trace. */
export function trace(text: string): void {
  if (debugging) tell(`cz-ink [${Math.round(process.uptime() * 1000)} ms] ${text}`);
}
