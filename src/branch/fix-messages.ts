import { isUtf8 } from 'node:buffer';
import { readInitialAnswers } from '../commit/initial-message.ts';
import type { Verdict } from '../commitlint/verdict/verdict.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { Failure } from '../system/failure.ts';
import { getObject } from './branch-history.ts';
import type { CheckedCommit } from './check-commits.ts';
import { describeStart } from './prepare-reword.ts';
import type { RewordPlan } from './prepare-reword.ts';

/** A commit, and the verdict on the message that it would get. */
export interface FixedCommit {
  readonly commit: CheckedCommit;
  readonly verdict: Verdict;
}

/** Applies the field options and the safe fixes to each chosen commit's message, with no form. */
export async function fixMessages(linter: Linter, plan: RewordPlan): Promise<FixedCommit[]> {
  const { style } = (await linter.load()).convention;
  const all: FixedCommit[] = [];
  for (const commit of plan.chosen) {
    const { initial, cleanupOptions } = describeStart(plan, commit);
    const answers = await readInitialAnswers(linter, initial, style, cleanupOptions);
    const verdict = await linter.fixAll(answers, cleanupOptions);
    const bytes = Buffer.from(getObject(plan.history, commit.id).message, 'latin1');
    // Bytes that could not be read show as U+FFFD. Only a person can say what they stood for.
    if (verdict.text.includes('\ufffd') && !isUtf8(bytes)) {
      throw new Failure(
        `the message of ${commit.shortId} has bytes that are not valid text.\nRepair it in the form:`,
        { ownCommand: ['reword', commit.shortId] },
      );
    }
    all.push({ commit, verdict });
  }
  return all;
}
