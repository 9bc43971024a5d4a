import type { Form } from '../../form/state.ts';
import type { Verdict } from '../../lint/verdict.ts';
import { getValue, sameAnswers } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { compose } from '../../message/compose.ts';
import { FIELD } from '../../message/fields.ts';
import { describeError } from '../../text/failure.ts';
import { LINT_SECONDS } from '../../text/limits.ts';
import type { WorkerClient } from '../../worker/client.ts';
import type { Store } from '../store.ts';

/** A slow rule is asked about the newest text, and not about every text on the way to it. */
const MOST_AT_ONCE = 3;
/** Between two words the text ends in a space. What that causes is shown only after a pause. */
const PAUSE_MS = 600;

async function judge(
  worker: WorkerClient,
  { answers, pipeline, convention }: Form,
): Promise<Verdict> {
  const asked = Date.now();
  try {
    return await worker.ask('judge', answers, pipeline).catch((error: unknown) => {
      // The linter may have been stopped over another text, so this one gets its own try.
      if (Date.now() - asked >= (LINT_SECONDS - 0.1) * 1000) throw error;
      return worker.ask('judge', answers, pipeline);
    });
  } catch (error) {
    const message = describeError(error);
    return {
      text: compose(answers, convention.style, pipeline),
      problems: [{ rule: 'linter', level: 2, field: FIELD.commit, message, broken: true }],
      fixes: [],
    };
  }
}

function interrupts(form: Form, verdict: Verdict): boolean {
  const known = new Set(form.verdict?.problems.map(({ rule }) => rule));
  const typed = getValue(form.answers, form.focus);
  const midSentence = typed.endsWith(' ') && form.cursor === typed.length;
  return midSentence && verdict.problems.some(({ rule }) => !known.has(rule));
}

/** Has the linter judge each change. */
export function lintLive(store: Store, worker: WorkerClient): void {
  const pending = new Set<Answers>();
  let held: { answers: Answers; verdict: Verdict; timer: NodeJS.Timeout } | undefined;

  const release = (): void => {
    if (!held) return;
    const { answers, verdict, timer } = held;
    clearTimeout(timer);
    held = undefined;
    store.dispatch({ kind: 'verdict', answers, verdict });
  };
  const receive = (answers: Answers, verdict: Verdict): void => {
    pending.delete(answers);
    const { settled, waiting } = store.state();
    const current = sameAnswers(answers, settled.answers);
    const stale =
      verdict.problems.some(({ broken }) => broken) ||
      getValue(answers, settled.focus).endsWith(' ');
    if (!current && stale) store.dispatch();
    else if (current && waiting.length === 0 && interrupts(settled, verdict)) {
      held = { answers, verdict, timer: setTimeout(release, PAUSE_MS) };
    } else store.dispatch({ kind: 'verdict', answers, verdict });
  };

  store.watch(({ settled, waiting }) => {
    const isCurrent = (answers?: Answers): boolean =>
      !!answers && sameAnswers(answers, settled.answers);
    if (held && isCurrent(held.answers)) return waiting.length > 0 ? release() : undefined;
    clearTimeout(held?.timer);
    held = undefined;
    if (!settled.started || isCurrent(settled.verdict?.answers)) return;
    if (pending.size >= MOST_AT_ONCE || [...pending].some(isCurrent)) return;
    pending.add(settled.answers);
    void judge(worker, settled).then((verdict) => receive(settled.answers, verdict));
  });
}
