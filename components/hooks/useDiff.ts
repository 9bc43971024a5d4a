import { use, useEffect, useEffectEvent } from 'react';
import type { Dispatch } from 'react';
import { describeDiffRequest, isLoaded, listSections } from '../../src/form/files/diff-pane.ts';
import { measureRoom } from '../../src/form/layout/room.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { ThemeContext } from '../theme.ts';
import { useServices } from '../services.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/** Reads the diffs that the pane has room for, one file after another. */
export function useDiff(form: Form, dispatch: Dispatch<Action>): void {
  const { glyphs } = use(ThemeContext);
  const enqueue = useTaskQueue();
  const { changes } = useServices();
  // Keys wait for open hunks, so those are read even in a window that has no room for them.
  const rows = Math.max(measureRoom(form, glyphs).diff, form.list.hunk === undefined ? 0 : 1);
  const request = listSections(form, rows)
    .map(({ file }) => describeDiffRequest(form, file))
    .find((each) => !isLoaded(form, each));

  const read = useEffectEvent(async (signal: AbortSignal): Promise<void> => {
    const { snapshot, selection } = form;
    if (!request || !snapshot) return;
    const reading = request.hasHunks
      ? changes.readHunks(snapshot, request.file, signal)
      : changes.readDiff(snapshot, request.file, selection, signal);
    // Where git fails, the diff is one line that says so.
    const diff = await reading;
    if (!signal.aborted) dispatch({ kind: 'diff', loaded: { ...request, diff } });
  });

  const wanted = request && `${request.hasHunks} ${request.stamp} ${request.file.path}`;
  useEffect(() => (wanted ? enqueue((signal) => read(signal)) : undefined), [wanted, enqueue]);
}
