import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';

/** One thing that is wrong with a message. Level 2 blocks the commit; level 1 warns. */
export interface Problem {
  readonly rule: string;
  readonly level: 1 | 2;
  readonly field: string;
  readonly message: string;
  /** The rule did not answer: it threw, or hung. */
  readonly broken?: boolean;
  /** The problem is cz-ink's finding and not the linter's, so no hook would catch it. */
  readonly ours?: boolean;
}

/** Answers that the linter likes better. */
export interface Fix {
  readonly field: string;
  readonly label: string;
  readonly answers: Answers;
}

/** The message that some answers give, and what the linter says of it. */
export interface Verdict {
  readonly text: string;
  readonly problems: readonly Problem[];
  /** At most one for each field. */
  readonly fixes: readonly Fix[];
  /** The page on which the team describes its convention, if its config names one. */
  readonly helpUrl?: string;
}

/** The problems that block the commit. */
export function filterErrors(problems: readonly Problem[]): Problem[] {
  return problems.filter((problem) => problem.level === 2);
}

/** The problems with those that say the same thing as one, under all their rules' names. */
export function mergeAlike(problems: readonly Problem[]): Problem[] {
  const merged = new Map<string, Problem>();
  for (const problem of problems) {
    const key = `${problem.level} ${problem.field} ${problem.message}`;
    const first = merged.get(key);
    merged.set(key, first ? { ...first, rule: `${first.rule}, ${problem.rule}` } : problem);
  }
  return [...merged.values()];
}

/** Whether a refused message may go to git all the same, because a hook may complete it and lint it again. */
export function canLeaveToHook(
  { problems }: Verdict,
  { hookMayComplete }: CleanupOptions,
): boolean {
  const errors = filterErrors(problems);
  return (
    hookMayComplete === true &&
    errors.length > 0 &&
    !errors.some(({ broken, ours }) => broken || ours)
  );
}
