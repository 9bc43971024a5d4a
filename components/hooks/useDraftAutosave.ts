import { useEffect, useRef } from 'react';
import type { Dispatch } from 'react';
import { formatPreview } from '../../src/form/problems.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { useServices } from '../services.ts';

/** Keeps the draft in step with the screen, and warns while it cannot be saved. */
export function useDraftAutosave(form: Form, dispatch: Dispatch<Action>): void {
  const { draftSaver } = useServices();
  const lastFailure = useRef<string>(undefined);
  const { hasInput, answers, selectedFiles } = form;
  const text = formatPreview(form);
  const guessed = form.guess?.fields;
  const { git } = form.cleanupOptions;

  useEffect(() => {
    if (!hasInput) return;
    const failure = draftSaver.save({ answers, text, selectedFiles, guessed, git });
    if (Boolean(failure) === Boolean(lastFailure.current)) return;
    lastFailure.current = failure;
    const warning = failure && `The draft cannot be saved: ${failure}`;
    dispatch({ kind: 'banner', name: 'saving', text: warning });
  }, [hasInput, answers, text, selectedFiles, guessed, git, draftSaver, dispatch]);
}
