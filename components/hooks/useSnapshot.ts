import { useApp } from 'ink';
import { useEffect } from 'react';
import type { Dispatch } from 'react';
import { isSnapshotStale } from '../../src/form/files/list.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { useChanges } from './useChanges.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/** Completes a snapshot that has only the staged files, and then counts the changed lines. */
export function useSnapshot(form: Form, dispatch: Dispatch<Action>): void {
  const { exit } = useApp();
  const enqueue = useTaskQueue();
  const changes = useChanges(form);
  const isExpected = isSnapshotStale(form);
  const { snapshot } = form;

  useEffect(() => {
    if (!snapshot) return undefined;
    return enqueue(async () => {
      if (snapshot.isComplete && !isExpected)
        return dispatch({
          kind: 'facts',
          facts: { lineCounts: await changes.countLines(snapshot) },
        });
      // Keys in Files wait for the whole list, so the form cannot go on without it.
      const whole = await changes.readSnapshot().catch(exit);
      if (whole) dispatch({ kind: 'snapshot', snapshot: whole, isExpected });
    });
  }, [changes, snapshot, isExpected, enqueue, exit, dispatch]);
}
