import { useApp } from 'ink';
import { useEffect } from 'react';
import type { Dispatch } from 'react';
import type { Action, Form } from '../../src/form/state.ts';
import { useServices } from '../services.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/** Completes a snapshot that has only the staged files, and then counts the changed lines. */
export function useSnapshot(form: Form, dispatch: Dispatch<Action>): void {
  const { exit } = useApp();
  const enqueue = useTaskQueue();
  const { changes } = useServices();
  const { snapshot } = form;

  useEffect(() => {
    if (!snapshot) return undefined;
    return enqueue(async () => {
      if (snapshot.isComplete)
        return dispatch({
          kind: 'facts',
          facts: { lineCounts: await changes.countLines(snapshot) },
        });
      // Keys in Files wait for the whole list, so the form cannot go on without it.
      const whole = await changes.readSnapshot().catch(exit);
      if (whole) dispatch({ kind: 'snapshot', snapshot: whole });
    });
  }, [changes, snapshot, enqueue, exit, dispatch]);
}
