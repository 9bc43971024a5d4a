import { useEffect } from 'react';
import type { Dispatch } from 'react';
import type { Action, Form } from '../../src/form/state.ts';
import { requireGit } from '../../src/git/run.ts';
import { learnStyle } from '../../src/suggest/style/learn.ts';
import { describeError } from '../../src/text/failure.ts';
import { useServices } from '../services.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/**
 * Under the default rules, says where the history contradicts them, and carries out the action
 * that follows the history's style in their place.
 */
export function useHistoryOffer(
  { rulesFrom, request }: Form,
  reloadConvention: () => Promise<void>,
  dispatch: Dispatch<Action>,
): void {
  const { linter, place } = useServices().project;
  const enqueue = useTaskQueue();

  useEffect(() => {
    if (rulesFrom !== 'default') return undefined;
    return enqueue(async (signal) => {
      const learned = await learnStyle(place.root);
      if (signal.aborted || !learned.style || !learned.contradiction) return;
      const historyOffer = `${learned.contradiction} To write as it does, use --from-history, or the action "follow history".`;
      dispatch({ kind: 'facts', facts: { historyOffer } });
    });
  }, [rulesFrom, place, enqueue, dispatch]);

  useEffect(() => {
    if (request?.name !== 'follow-history') return;
    const follow = async (): Promise<string> => {
      const learned = await learnStyle(place.root);
      if (!learned.style) return `There is no style to follow: ${learned.reason}.`;
      await requireGit('git could not save the choice', ['config', 'cz-ink.fromHistory', 'true']);
      linter.open({ ...place, historyConfig: learned.style.config });
      await reloadConvention();
      return 'The form now follows the history. To undo that, run: git config --unset cz-ink.fromHistory';
    };
    void follow()
      .catch(describeError)
      .then((notice) => dispatch({ kind: 'handled', notice }));
  }, [request, linter, place, reloadConvention, dispatch]);
}
