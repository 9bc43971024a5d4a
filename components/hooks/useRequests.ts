import { useApp } from 'ink';
import { useEffect, useEffectEvent } from 'react';
import type { Dispatch } from 'react';
import type { FormResult } from '../../src/commit/pending-commit.ts';
import type { Action, FormRequest } from '../../src/form/state.ts';
import { listUnusedKeys } from '../../src/form/typeahead.ts';
import type { Typeahead } from '../../src/form/typeahead.ts';
import { runProgram } from '../programs.ts';
import { useServices } from '../services.ts';
import { measureWindow } from '../start.ts';
import { useChange } from './useChange.ts';

/** Carries out what a key asks of the world outside: to end the form, or to run another program. */
export function useRequests(
  state: Typeahead,
  stopModel: () => boolean,
  dispatch: Dispatch<Action>,
): void {
  const services = useServices();
  const { pending, device, draftSaver } = services;
  const { exit } = useApp();
  const form = state.settled;
  const change = useChange(form);

  const carryOut = useEffectEvent(async ({ name }: FormRequest): Promise<void> => {
    const { answers, verdict, cleanupOptions, selectedFiles } = form;
    const end = (result: FormResult | 'cancel' | 'escape'): void => {
      pending.unusedKeys?.push(...listUnusedKeys(state));
      exit(result);
    };
    if (name === 'escape' && (stopModel() || form.escape === undefined))
      return dispatch({ kind: 'handled' });
    if (name === 'cancel' || name === 'escape') return end(name);
    if (name === 'commit' && verdict)
      return end({ answers, verdict, cleanupOptions, selectedFiles, draftSaver });
    const actions = await runProgram({ ...services, change }, form);
    dispatch({ kind: 'resize', size: measureWindow(device) });
    actions.forEach((action) => dispatch(action));
  });

  const { request } = form;
  useEffect(() => {
    if (request) carryOut(request).catch(exit);
  }, [request, exit]);
}
