import { useState } from 'react';
import { trace } from '../../src/system/output.ts';
import { describeError } from '../../src/text/failure.ts';

/** Some work for an effect. Its signal is aborted once the effect's inputs have changed. */
type Task = (signal: AbortSignal) => Promise<void>;

/** Starts a task when there is room for it, and gives the clean-up for the effect to return. */
type Enqueue = (task: Task) => () => void;

function createQueue(mostAtOnce: number): Enqueue {
  let running = 0;
  let next: (() => void) | undefined;
  return (task) => {
    const controller = new AbortController();
    const start = (): void => {
      next = undefined;
      if (controller.signal.aborted) return;
      running++;
      void task(controller.signal)
        // A task that the form cannot do without catches its own failure, and shows it.
        .catch((error: unknown) => trace(`the form goes on without: ${describeError(error)}`))
        .then(() => {
          running--;
          next?.();
        });
    };
    if (running < mostAtOnce) start();
    else next = start;
    return () => controller.abort();
  };
}

/**
 * Gives a queue for an effect's asynchronous work. Only the newest task waits in it, so a slow
 * linter is asked about the latest text, and not about every text on the way to it.
 */
export function useTaskQueue(mostAtOnce = 1): Enqueue {
  return useState(() => createQueue(mostAtOnce))[0];
}
