import { useEffect, useRef } from 'react';
import type { Dispatch } from 'react';
import { saveSelection } from '../../src/changes/saved-selection.ts';
import { isFixup } from '../../src/form/fixup.ts';
import { formatPreview } from '../../src/form/problems.ts';
import type { Action } from '../../src/form/reduce.ts';
import { isIn } from '../../src/form/state.ts';
import type { Form } from '../../src/form/state.ts';
import { NO_ANSWERS } from '../../src/message/answers.ts';
import { compose } from '../../src/message/compose.ts';
import { useServices } from '../services.ts';

/** Keeps the draft in step with the screen, and warns while it cannot be saved. */
export function useDraftAutosave(form: Form, dispatch: Dispatch<Action>): void {
  const { saver } = useServices().input.draft;
  const lastFailure = useRef<string>(undefined);
  const { setup, doc, known } = form;
  // After git's refusal the draft is that of the failed commit, until the whole form opens.
  const hasInput = form.progress.hasInput && !isIn(form, 'retry');
  // A draft never keeps a `fixup!` line, but the message that the fixup has set aside.
  const answers = setup.fixup === 'given' ? NO_ANSWERS : doc.answers;
  const text = isFixup(form) ? compose(answers, known.convention.style) : formatPreview(form);
  const selection = saveSelection(known.snapshot, doc.selection);
  const { guesses } = doc;

  useEffect(() => {
    if (!hasInput) return;
    const guessed = Object.keys(guesses);
    const failure = saver.save({
      answers,
      text,
      selection,
      guessed: guessed.length > 0 ? guessed : undefined,
    });
    if (Boolean(failure) === Boolean(lastFailure.current)) return;
    lastFailure.current = failure;
    const warning = failure && `The draft cannot be saved: ${failure}`;
    dispatch({ kind: 'banner', name: 'saving', text: warning });
  }, [hasInput, answers, text, selection, guesses, saver, dispatch]);
}
