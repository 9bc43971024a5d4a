import type { LocalLinter } from './local-linter.ts';

/**
 * The project's linter, in a child process or in this one. It has the methods of `LocalLinter`. Every
 * argument and result is plain JSON, and a call fails with a Failure where the config is broken.
 */
export type Linter = Pick<LocalLinter, keyof LocalLinter>;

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
