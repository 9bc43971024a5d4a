import type { Action, Form } from '../form/state.ts';
import { advance, typeahead } from '../form/typeahead.ts';
import type { Typeahead } from '../form/typeahead.ts';

/** Holds the form's state, and tells its watchers of each change. */
export interface Store {
  readonly state: () => Typeahead;
  /** Applies the actions in order, then calls each watcher once. */
  readonly dispatch: (...actions: readonly Action[]) => void;
  readonly watch: (watcher: (state: Typeahead) => void) => void;
  /** Like `watch`, for work that must wait until a key has been echoed. */
  readonly watchLater: (watcher: (state: Typeahead) => void) => void;
  /** Makes the store ignore every later action. */
  readonly close: () => void;
  readonly isClosed: () => boolean;
}

/** Creates the store that holds the form's state while it is open. */
export function createStore(form: Form): Store {
  let state = typeahead(form);
  let watchers: ((state: Typeahead) => void)[] | undefined = [];
  return {
    state: () => state,
    dispatch: (...actions) => {
      if (!watchers) return;
      state = actions.reduce(advance, state);
      for (const watcher of watchers) if (watchers) watcher(state);
    },
    watch: (watcher) => void watchers?.push(watcher),
    watchLater: (watcher) => {
      let isDue = false;
      const run = (): void => {
        isDue = false;
        if (watchers) watcher(state);
      };
      watchers?.push(() => {
        if (!isDue) setImmediate(run);
        isDue = true;
      });
    },
    close: () => (watchers = undefined),
    isClosed: () => watchers === undefined,
  };
}
