import { use, useLayoutEffect } from 'react';
import type { Dispatch } from 'react';
import type { Key } from '../../src/form/key.ts';
import { KeysContext } from '../KeysProvider.tsx';

/** Dispatches every key in order, starting with those that were typed before the form was up. */
export function useKeys(dispatch: Dispatch<Key>): void {
  const subscribe = use(KeysContext);
  useLayoutEffect(
    () => subscribe((keys) => keys.forEach((key) => dispatch(key))),
    [subscribe, dispatch],
  );
}
