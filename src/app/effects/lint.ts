import type { Form } from '../../form/state.ts';
import type { Verdict } from '../../lint/verdict.ts';
import { sameAnswers } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { compose } from '../../message/compose.ts';
import { FIELD } from '../../message/fields.ts';
import { describeError } from '../../text/failure.ts';
import { LINT_SECONDS } from '../../text/limits.ts';
import type { Linter } from '../../linter/linter.ts';
import type { Store } from '../store.ts';

/** A slow rule is asked about the newest text, and not about every text on the way to it. */
const MOST_AT_ONCE = 3;

async function judge(
  linter: Linter,
  { answers, cleanupOptions, convention }: Form,
): Promise<Verdict> {
  const asked = Date.now();
  try {
    return await linter.judge(answers, cleanupOptions).catch((error: unknown) => {
      // The linter may have been stopped over another text, so this one gets its own try.
      if (Date.now() - asked >= (LINT_SECONDS - 0.1) * 1000) throw error;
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

/** Has the linter judge each change. */
export function lintLive(store: Store, linter: Linter): void {
  const pending = new Set<Answers>();
  const receive = (answers: Answers, verdict: Verdict): void => {
    pending.delete(answers);
    const isCurrent = sameAnswers(answers, store.state().settled.answers);
    // A failure of the linter over earlier text says nothing about the text on the screen.
    if (!isCurrent && verdict.problems.some(({ broken }) => broken)) store.dispatch();
    else store.dispatch({ kind: 'verdict', answers, verdict });
  };

  store.watch(({ settled }) => {
    const isCurrent = (answers?: Answers): boolean =>
      !!answers && sameAnswers(answers, settled.answers);
    if (!settled.started || isCurrent(settled.verdict?.answers)) return;
    if (pending.size >= MOST_AT_ONCE || [...pending].some(isCurrent)) return;
    pending.add(settled.answers);
    void judge(linter, settled).then((verdict) => receive(settled.answers, verdict));
  });
}
