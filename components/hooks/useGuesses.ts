import { useEffect } from 'react';
import type { Dispatch } from 'react';
import { awaitsGuess, awaitsGuessedFix, readGuessBasis } from '../../src/form/guess.ts';
import type { Action, Form } from '../../src/form/state.ts';
import { FIELD } from '../../src/message/fields.ts';
import type { Suggester } from '../../src/suggest/suggester.ts';
import { splitFirstLine } from '../../src/text/lines.ts';
import { findChangedPaths } from './useChanges.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/** Guesses the type and the scope of a plain sentence, and again whenever it or the files change. */
export function useGuesses(
  form: Form,
  suggester: Suggester | undefined,
  dispatch: Dispatch<Action>,
): void {
  const enqueue = useTaskQueue();
  const change = findChangedPaths(form);
  const { answers, cleanupOptions, guess } = form;
  const { subject, type, files } = readGuessBasis(form);
  const needsValues = awaitsGuess(form);
  const needsFix = !needsValues && awaitsGuessedFix(form);

  // Keys wait for both of these, so each is answered even where the history cannot be read.
  useEffect(() => {
    if (!suggester || !needsValues) return undefined;
    return enqueue(async () => {
      const guessed = await suggester.guessHeader(change, subject, type).catch(() => []);
      dispatch({ kind: 'guess', basis: { subject, type, files }, guessed });
    });
  }, [suggester, needsValues, guess, change, subject, type, files, enqueue, dispatch]);

  useEffect(() => {
    if (!suggester || !needsFix) return undefined;
    return enqueue(async () => {
      const found = await suggester
        .guessFix(change, answers, cleanupOptions)
        .catch(() => undefined);
      const [label] = splitFirstLine(found?.verdict.text ?? '');
      const fix = found && { field: FIELD.type, label, answers: found.answers };
      dispatch({ kind: 'guessed-fix', answers, fix });
    });
  }, [suggester, needsFix, change, answers, cleanupOptions, enqueue, dispatch]);
}
