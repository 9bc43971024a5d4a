import type { ChildProcess } from 'node:child_process';
import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
type Signal = (typeof SIGNALS)[number];

/** Exits as a signal would, but by way of the `exit` listeners, which restore and save. */
export function exitBy(signal: Signal): never {
  return process.exit(128 + constants.signals[signal]);
}

/** Makes each signal that ends a program go through `exitBy`. */
export function exitOnSignals(): void {
  for (const signal of SIGNALS) process.on(signal, exitBy);
}

/** While a program has the terminal, signals are for it to answer. */
export function yieldSignalsTo(child: ChildProcess): void {
  const ours = SIGNALS.map((signal) => [signal, process.listeners(signal)] as const);
  let ending: Signal | undefined;
  const pass = (signal: Signal): void => {
    // The terminal sends these two to the program as well.
    if (signal === 'SIGINT' || signal === 'SIGQUIT') return;
    ending = signal;
    child.kill(signal);
  };
  for (const [signal, listeners] of ours) {
    process.on(signal, pass);
    for (const listener of listeners) process.off(signal, listener);
  }
  const reclaim = (): void => {
    child.off('exit', reclaim).off('error', reclaim);
    for (const [signal, listeners] of ours) {
      for (const listener of listeners) process.on(signal, listener);
      process.off(signal, pass);
    }
    const signal = ending;
    // After whoever waits for the program has cleaned up.
    if (signal) setImmediate(() => exitBy(signal));
  };
  child.on('exit', reclaim).on('error', reclaim);
}
