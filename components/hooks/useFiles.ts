import { useEffect } from 'react';
import type { Dispatch } from 'react';
import type { Action, Form } from '../../src/form/state.ts';
import { addLineCounts, listFilesWithCounts } from '../../src/git/line-counts.ts';
import { listChangedFiles } from '../../src/git/status.ts';
import { useServices } from '../services.ts';
import { useChange } from './useChange.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/** Lists the changed files for the Files row, and then counts their lines. */
export function useFiles(form: Form, dispatch: Dispatch<Action>): void {
  const { project, pending } = useServices();
  const enqueue = useTaskQueue();
  const change = useChange(form);

  useEffect(
    () =>
      enqueue(async () => {
        const repository = project.requireRepository();
        if (!pending.picking)
          return dispatch({ kind: 'files', all: await listFilesWithCounts(change) });
        const all = pending.picking.files ?? (await listChangedFiles(repository));
        dispatch({ kind: 'files', all });
        dispatch({ kind: 'files', all: await addLineCounts(repository, all) });
      }),
    [change, project, pending, enqueue, dispatch],
  );
}
