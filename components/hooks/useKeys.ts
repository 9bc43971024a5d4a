import { useLayoutEffect } from 'react';
import type { Dispatch } from 'react';
import type { Key } from '../../src/form/key.ts';
import type { Action } from '../../src/form/reduce.ts';
import { listen } from '../../src/terminal/keyboard.ts';
import { useServices } from '../services.ts';

/**
 * Dispatches every key in order, starting with those that were typed before the form was up. They
 * come from cz-ink's own decoder: Ink's `useInput` would take a paste that is not bracketed for
 * typing, and would type a terminal's reply into the focused field.
 */
export function useKeys(dispatch: Dispatch<Action>): void {
  const { device, input } = useServices();
  useLayoutEffect(() => {
    const dispatchAll = (keys: readonly Key[]): void => keys.forEach((key) => dispatch(key));
    dispatchAll(input.keys ?? []);
    return listen(device, dispatchAll, device.painter.identify, () =>
      dispatch({ kind: 'refresh' }),
    );
  }, [device, input, dispatch]);
}
