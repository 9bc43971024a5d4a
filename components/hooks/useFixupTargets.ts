import { useEffect } from 'react';
import type { Dispatch } from 'react';
import { listFixupTargets } from '../../src/branch/fixup-targets.ts';
import { awaitsFixupTargets } from '../../src/form/fixup.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { describeError } from '../../src/text/failure.ts';
import { useServices } from '../services.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/** In a fixup, ranks the branch's commits for the marked change, and again when the marks change. */
export function useFixupTargets(form: Form, dispatch: Dispatch<Action>): void {
  const { project, changes } = useServices();
  const enqueue = useTaskQueue();
  const { snapshot, selection } = form;
  const isNeeded = awaitsFixupTargets(form);

  useEffect(() => {
    if (!isNeeded || !snapshot?.isComplete) return undefined;
    return enqueue(async (signal) => {
      const found = await changes
        .readChange(snapshot, selection)
        .then((change) => listFixupTargets(project.requireRepository(), change.selection, signal))
        .catch((error: unknown) => ({ targets: [], whyNone: describeError(error) }));
      if (signal.aborted) return;
      dispatch({ kind: 'fixup-targets', fixup: { found, foundFor: { snapshot, selection } } });
    });
  }, [isNeeded, snapshot, selection, changes, project, enqueue, dispatch]);
}
