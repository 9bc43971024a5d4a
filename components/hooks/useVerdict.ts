import { useEffect } from 'react';
import type { Dispatch } from 'react';
import { isJudged } from '../../src/form/problems.ts';
import type { Action, Form } from '../../src/form/state.ts';
import type { Verdict } from '../../src/lint/verdict.ts';
import type { Linter } from '../../src/linter/linter.ts';
import { compose } from '../../src/message/compose.ts';
import { FIELD } from '../../src/message/fields.ts';
import { describeError } from '../../src/text/failure.ts';
import { PASSED_LIMIT } from '../../src/text/limits.ts';
import { useServices } from '../services.ts';
import { useTaskQueue } from './useTaskQueue.ts';

/** A rule that is slow on one text then holds up the next text only now and then. */
const MOST_AT_ONCE = 3;

/** Asks for a verdict. Where the linter fails, the verdict says so. */
async function judge(
  linter: Linter,
  { answers, cleanupOptions, convention }: Pick<Form, 'answers' | 'cleanupOptions' | 'convention'>,
): Promise<Verdict> {
  try {
    return await linter.judge(answers, cleanupOptions).catch((error: unknown) => {
      // The linter may have been stopped over another text, so this one gets its own try.
      if (error instanceof Error && error.cause === PASSED_LIMIT) throw error;
      return linter.judge(answers, cleanupOptions);
    });
  } catch (error) {
    const message = describeError(error);
    return {
      text: compose(answers, convention.style, cleanupOptions),
      problems: [{ rule: 'linter', level: 2, field: FIELD.commit, message, broken: true }],
      fixes: [],
    };
  }
}

/** Has the linter judge the message after each change. */
export function useVerdict(form: Form, isReady: boolean, dispatch: Dispatch<Action>): void {
  const { linter } = useServices().project;
  const enqueue = useTaskQueue(MOST_AT_ONCE);
  const { answers, cleanupOptions, convention } = form;
  const isNeeded = isReady && !isJudged(form);

  useEffect(() => {
    if (!isNeeded) return undefined;
    return enqueue(async (signal) => {
      const verdict = await judge(linter, { answers, cleanupOptions, convention });
      // A failure of the linter over earlier text says nothing about the text on the screen.
      if (signal.aborted && verdict.problems.some(({ broken }) => broken)) return;
      dispatch({ kind: 'verdict', answers, verdict });
    });
  }, [isNeeded, answers, cleanupOptions, convention, linter, enqueue, dispatch]);
}
