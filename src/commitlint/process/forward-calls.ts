import type { Linter } from './linter.ts';

/** The methods that wait for an answer. */
export type LinterQuestion = Exclude<keyof Linter, 'open' | 'close'>;

/** Makes a linter that has its own `open` and `close`, and hands every other call to `ask`. */
export function forwardCalls(
  own: Pick<Linter, 'open' | 'close'>,
  ask: (method: LinterQuestion, args: readonly unknown[]) => Promise<unknown>,
): Linter {
  return new Proxy(own as Linter, {
    get(target, name): unknown {
      // `await` would take an object that has a `then` for a promise.
      if (name in target || name === 'then' || typeof name === 'symbol')
        return Reflect.get(target, name);
      return (...args: unknown[]) => ask(name as LinterQuestion, args);
    },
  });
}
