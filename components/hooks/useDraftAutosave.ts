import { useEffect, useRef } from 'react';
import type { Dispatch } from 'react';
import { saveSelection } from '../../src/changes/saved-selection.ts';
import { formatPreview } from '../../src/form/problems.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { compose } from '../../src/message/compose.ts';
import { useServices } from '../services.ts';

/** Keeps the draft in step with the screen, and warns while it cannot be saved. */
export function useDraftAutosave(form: Form, dispatch: Dispatch<Action>): void {
  const { draftSaver } = useServices();
  const lastFailure = useRef<string>(undefined);
  const { hasInput, snapshot, fixup, convention } = form;
  const answers = fixup?.setAside ?? form.answers;
  const text = fixup ? compose(answers, convention.style) : formatPreview(form);
  const selection = snapshot && saveSelection(snapshot, form.selection);
  const guessed = form.guess?.fields;
  const { git } = form.cleanupOptions;

  useEffect(() => {
    if (!hasInput) return;
    const failure = draftSaver.save({ answers, text, selection, guessed, git });
    if (Boolean(failure) === Boolean(lastFailure.current)) return;
    lastFailure.current = failure;
    const warning = failure && `The draft cannot be saved: ${failure}`;
    dispatch({ kind: 'banner', name: 'saving', text: warning });
  }, [hasInput, answers, text, selection, guessed, git, draftSaver, dispatch]);
}
