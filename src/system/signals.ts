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

/**
 * Lets a child process that has the terminal, such as an editor, handle signals until it exits.
 * SIGTERM and SIGHUP are passed on to it, and end this process afterwards.
 */
export function yieldSignalsTo(child: ChildProcess): void {
  const ownListeners = SIGNALS.map((signal) => [signal, process.listeners(signal)] as const);
  let receivedSignal: Signal | undefined;
  const forward = (signal: Signal): void => {
    // The terminal sends these two to the program as well.
    if (signal === 'SIGINT' || signal === 'SIGQUIT') return;
    receivedSignal = signal;
    child.kill(signal);
  };
  for (const [signal, listeners] of ownListeners) {
    process.on(signal, forward);
    for (const listener of listeners) process.off(signal, listener);
  }
  const restoreListeners = (): void => {
    child.off('exit', restoreListeners).off('error', restoreListeners);
    for (const [signal, listeners] of ownListeners) {
      for (const listener of listeners) process.on(signal, listener);
      process.off(signal, forward);
    }
    const signal = receivedSignal;
    // The code that waits for the child gets a turn to clean up first.
    if (signal) setImmediate(() => exitBy(signal));
  };
  child.on('exit', restoreListeners).on('error', restoreListeners);
}
