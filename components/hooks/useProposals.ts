import { useCallback, useEffect, useEffectEvent, useRef } from 'react';
import type { Dispatch } from 'react';
import type { Action, Form } from '../../src/form/state.ts';
import { describeError } from '../../src/text/failure.ts';
import { useServices } from '../services.ts';

/**
 * With `--ai`, asks a model for proposals while the form is open. The function that this gives
 * cancels the request, and tells whether one was running.
 */
export function useProposals(form: Form, dispatch: Dispatch<Action>): () => boolean {
  const { project, pending, changes } = useServices();
  const running = useRef<AbortController>(undefined);

  const ask = useEffectEvent(async (signal: AbortSignal): Promise<void> => {
    const show = (text?: string, name = 'model'): void => dispatch({ kind: 'banner', name, text });
    const { snapshot, selection } = form;
    if (!snapshot) return;
    try {
      const { askModel } = await import('../../src/ai/ask-model.ts');
      const proposals = await askModel({
        linter: project.linter,
        change: await changes.readChange(snapshot, selection),
        cleanupOptions: pending.cleanupOptions,
        fields: pending.initial.fields ?? {},
        signal,
        onProgress: (progress) => show(`${progress}. Esc cancels.`),
        onNotice: (notice) => show(notice, notice),
      });
      show();
      dispatch({ kind: 'proposals', proposals });
    } catch (error) {
      show(signal.aborted ? undefined : describeError(error));
    }
  });

  const isNeeded = pending.withModel === true && form.started;
  useEffect(() => {
    if (!isNeeded) return undefined;
    const controller = (running.current = new AbortController());
    void ask(controller.signal).then(() => (running.current = undefined));
    return () => controller.abort();
  }, [isNeeded]);

  return useCallback(() => {
    running.current?.abort();
    return running.current !== undefined;
  }, []);
}
