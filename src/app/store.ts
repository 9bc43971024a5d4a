import type { Action, Form } from '../form/state.ts';
import { advance, typeahead } from '../form/typeahead.ts';
import type { Typeahead } from '../form/typeahead.ts';

/** The form's state, and those who act on it. */
export interface Store {
  readonly state: () => Typeahead;
  /** Applies actions, then tells each watcher once, in the order that they came. */
  readonly dispatch: (...actions: readonly Action[]) => void;
  readonly watch: (watcher: (state: Typeahead) => void) => void;
  /** From here on nothing changes. */
  readonly close: () => void;
}

/** A store for one sitting at the form. */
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
    close: () => (watchers = undefined),
  };
}
