import { useApp } from 'ink';
import { useLayoutEffect, useState } from 'react';
import type { Dispatch } from 'react';
import { isSameQuestion } from '../../src/form/questions/question.ts';
import type { Question, Reply } from '../../src/form/questions/question.ts';
import type { Action } from '../../src/form/reduce.ts';
import { answer } from '../answer.ts';
import { useServices } from '../services.ts';

/**
 * Further questions of a kind wait for one of these to end. So a slow linter is asked about the
 * latest text and not about every text on the way to it, and one slow text does not hold up the next.
 */
const MAX_RUNNING_OF_KIND = 3;

/** Has each new question answered, and aborts the answers that are no longer wanted. */
export function useAnswers(questions: readonly Question[], dispatch: Dispatch<Action>): void {
  const services = useServices();
  const { exit } = useApp();
  const [running] = useState(() => new Map<AbortController, Question>());

  // The clean-up of this effect runs only when the form ends, since `running` never changes.
  useLayoutEffect(() => () => running.forEach((_, controller) => controller.abort()), [running]);

  useLayoutEffect(() => {
    const showBanner = (name: string, text?: string): void =>
      dispatch({ kind: 'banner', name, text });
    const start = async (question: Question, controller: AbortController): Promise<void> => {
      const { signal } = controller;
      running.set(controller, question);
      let reply: Reply | undefined;
      try {
        reply = {
          ...question,
          value: await answer({ ...services, signal, showBanner }, question),
        } as Reply;
      } catch (error) {
        if (!signal.aborted) return exit(error);
      }
      running.delete(controller);
      dispatch({ kind: 'reply', reply: signal.aborted ? undefined : reply });
    };

    for (const [controller, question] of running)
      if (!questions.some((each) => isSameQuestion(each, question))) controller.abort();
    for (const question of questions) {
      const ofKind = [...running].filter(([, { kind }]) => kind === question.kind);
      const isRunning = ofKind.some(
        ([{ signal }, each]) => !signal.aborted && isSameQuestion(each, question),
      );
      if (!isRunning && ofKind.length < MAX_RUNNING_OF_KIND)
        void start(question, new AbortController());
    }
  }, [questions, running, services, dispatch, exit]);
}
