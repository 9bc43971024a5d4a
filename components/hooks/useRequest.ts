import { useApp } from 'ink';
import { useEffect, useEffectEvent } from 'react';
import type { Dispatch } from 'react';
import type { FormEnd } from '../form-input.ts';
import type { Action, Handled } from '../../src/form/reduce.ts';
import type { FormRequest } from '../../src/form/state.ts';
import { listUnusedKeys } from '../../src/form/typeahead.ts';
import type { Typeahead } from '../../src/form/typeahead.ts';
import { carryOut } from '../requests.ts';
import { useServices } from '../services.ts';
import { measureWindow } from './useWindowSize.ts';

/** Carries out what a key asks of the world outside: to end the form, or to run another program. */
export function useRequest(state: Typeahead, dispatch: Dispatch<Action>): void {
  const services = useServices();
  const { exit } = useApp();

  // This sees the state at the end of the request, with the keys that were typed meanwhile.
  const finish = useEffectEvent((result: FormEnd | Handled): void => {
    if (result.kind !== 'handled') return exit({ ...result, unusedKeys: listUnusedKeys(state) });
    dispatch({ kind: 'resize', size: measureWindow(services.device) });
    dispatch(result);
  });
  const start = useEffectEvent((request: FormRequest): void => {
    carryOut(services, state.settled, request).then((result) => finish(result), exit);
  });

  const { request } = state.settled;
  useEffect(() => request && start(request), [request]);
}
