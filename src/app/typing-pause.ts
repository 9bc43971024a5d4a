import type { Store } from './store.ts';

/** The user counts as having paused when no key has come for this long. */
export const TYPING_PAUSE_MS = 150;

/** Waits until the user pauses in filtering the open list, or leaves it. */
export function waitForFilterPause(store: Store): Promise<void> {
  const { focus, list } = store.state().shown;
  let { query } = list;
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, TYPING_PAUSE_MS).unref();
    store.watch(({ shown }) => {
      if (shown.focus !== focus) resolve();
      else if (shown.list.query !== query) timer.refresh();
      query = shown.list.query;
    });
  });
}
