import { createContext, useCallback } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Key } from '../src/form/key.ts';
import { listen } from '../src/terminal/keyboard.ts';
import { useServices } from './services.ts';

/** Calls a listener with each batch of keys, until the function that it gives is called. */
type Subscribe = (listener: (keys: readonly Key[]) => void) => () => void;

export const KeysContext = createContext<Subscribe>(() => () => undefined);

/**
 * Provides the keys from cz-ink's own decoder. Ink's `useInput` would take a paste that is not
 * bracketed for typing, and would type a terminal's reply into the focused field.
 */
export function KeysProvider({ children }: { readonly children: ReactNode }): ReactElement {
  const { device, pending } = useServices();
  const subscribe = useCallback<Subscribe>(
    (listener) => {
      listener(pending.unusedKeys?.splice(0) ?? []);
      return listen(device, listener, device.painter.identify);
    },
    [device, pending],
  );
  return <KeysContext value={subscribe}>{children}</KeysContext>;
}
