import { useApp } from 'ink';
import { useEffect, useEffectEvent } from 'react';
import type { Dispatch } from 'react';
import { describeDifference } from '../../src/changes/difference.ts';
import type { FormResult } from '../../src/commit/pending-commit.ts';
import { findFixupTarget } from '../../src/form/fixup.ts';
import type { Action, FormRequest } from '../../src/form/state.ts';
import { listUnusedKeys } from '../../src/form/typeahead.ts';
import type { Typeahead } from '../../src/form/typeahead.ts';
import { isBlank } from '../../src/message/answers.ts';
import { runProgram } from '../programs.ts';
import { useServices } from '../services.ts';
import { measureWindow } from '../start.ts';

/** Carries out what a key asks of the world outside: to end the form, or to run another program. */
export function useRequests(
  state: Typeahead,
  stopModel: () => boolean,
  dispatch: Dispatch<Action>,
): void {
  const services = useServices();
  const { pending, device, draftSaver, changes } = services;
  const { exit } = useApp();
  const form = state.settled;

  const end = useEffectEvent((result: FormResult | 'cancel' | 'escape'): void => {
    pending.unusedKeys?.push(...listUnusedKeys(state));
    exit(result);
  });

  /** Ends the form, unless the repository is no longer as it was shown. */
  const commit = useEffectEvent(async (continues: boolean | undefined): Promise<void> => {
    const { answers, verdict, cleanupOptions, snapshot, selection, fixup } = form;
    if (!verdict || !snapshot) return;
    // Without marks the commit is what is staged, so the work tree need not be searched.
    const now = await changes.readSnapshot({ stagedOnly: selection.size === 0 });
    if (describeDifference(snapshot, now, selection)) {
      // This shows the difference and takes the request back, unless the change has been undone.
      const whole = now.isComplete ? now : await changes.readSnapshot();
      if (describeDifference(snapshot, whole, selection))
        return dispatch({ kind: 'snapshot', snapshot: whole });
    }
    // A message that was set aside for a fixup stays a draft.
    const keepsDraft = fixup !== undefined && !isBlank(fixup.setAside);
    if (keepsDraft) draftSaver.reportUnsaved();
    end({
      ...{ answers, verdict, cleanupOptions, snapshot, selection, continues },
      draftSaver: keepsDraft ? undefined : draftSaver,
      fixupTarget: findFixupTarget(form)?.id,
    });
  });

  const carryOut = useEffectEvent(async ({ name, continues }: FormRequest): Promise<void> => {
    if (name === 'follow-history') return;
    if (name === 'commit') return commit(continues);
    if (name === 'escape' && (stopModel() || form.escape === undefined))
      return dispatch({ kind: 'handled' });
    if (name === 'cancel' || name === 'escape') return end(name);
    const actions = await runProgram(services, form);
    dispatch({ kind: 'resize', size: measureWindow(device) });
    actions.forEach((action) => dispatch(action));
  });

  const { request } = form;
  useEffect(() => {
    if (request) carryOut(request).catch(exit);
  }, [request, exit]);
}
