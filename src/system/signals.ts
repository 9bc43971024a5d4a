import type { ChildProcess } from 'node:child_process';
import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
type Signal = (typeof SIGNALS)[number];

/**
 * Exits with a signal's status. Unlike the signal itself, this runs the `exit` listeners, which
 * restore the terminal and save the draft.
 */
export function exitBy(signal: Signal): never {
  return process.exit(128 + constants.signals[signal]);
}

/** Makes each signal that ends a program go through `exitBy`. */
export function exitOnSignals(): void {
  for (const signal of SIGNALS) process.on(signal, exitBy);
}

/** Gives the signals to one listener alone. The function that this returns gives them back. */
function takeSignals(listener: (signal: Signal) => void): () => void {
  const others = SIGNALS.map((signal) => [signal, process.listeners(signal)] as const);
  for (const [signal, listeners] of others) {
    process.on(signal, listener);
    for (const other of listeners) process.off(signal, other);
  }
  return () => {
    for (const [signal, listeners] of others) {
      for (const other of listeners) process.on(signal, other);
      process.off(signal, listener);
    }
  };
}

/** Passes a signal on to those who listen by then. The code that is waiting gets a turn to clean up first. */
function repeatSoon(signal: Signal | undefined): void {
  if (signal) setImmediate(() => process.emit(signal, signal) || exitBy(signal));
}

/** Runs work that must not stop halfway. A signal that arrives meanwhile takes effect afterwards. */
export async function deferSignals<T>(
  work: (wasInterrupted: () => boolean) => Promise<T>,
): Promise<T> {
  let received: Signal | undefined;
  const giveBack = takeSignals((signal) => (received = signal));
  try {
    return await work(() => received !== undefined);
  } finally {
    giveBack();
    repeatSoon(received);
  }
}

/**
 * Lets a child process that has the terminal, such as an editor, handle signals until it exits.
 * SIGTERM and SIGHUP are passed on to it, and end this process afterwards.
 */
export async function yieldSignalsTo(child: ChildProcess): Promise<void> {
  let received: Signal | undefined;
  const giveBack = takeSignals((signal) => {
    // The terminal sends these two to the program as well.
    if (signal === 'SIGINT' || signal === 'SIGQUIT') return;
    received = signal;
    child.kill(signal);
  });
  await new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
  // Node may hear of the child's end just before it hears of the Ctrl-C that ended it.
  await new Promise((resolve) => setImmediate(resolve));
  giveBack();
  repeatSoon(received);
}
