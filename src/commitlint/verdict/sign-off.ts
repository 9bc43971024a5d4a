import { appendTrailer } from '../../message/trailers.ts';
import { pickRules } from './configured-linter.ts';
import type { LintContext } from './context.ts';
import { LEVEL } from './verdict.ts';
import type { Problem, Verdict } from './verdict.ts';

/** A sign-off for trials. It is never written. */
export const SAMPLE_SIGN_OFF = 'Signed-off-by: Ada Lovelace <ada@example.com>';

/** A body for trials. */
export const SAMPLE_BODY = 'Guests could not keep their carts, since there was no way to log in.';

/** A trailer that is no sign-off. A rule that accepts it too wants any footer, and no signature. */
export const OTHER_TRAILER = 'Note: nothing more to say about this commit';

/** Adds the advice to use `-s` to each error that a sign-off would clear. */
export async function adviseSignOff({ linter }: LintContext, verdict: Verdict): Promise<Verdict> {
  const isSuspect = ({ rule, level, broken }: Problem): boolean =>
    level === LEVEL.error &&
    !broken &&
    (linter.pluginRules.has(rule) || rule === 'signed-off-by' || rule === 'trailer-exists');
  const suspects = verdict.problems.filter(isSuspect).map(({ rule }) => rule);
  if (suspects.length === 0 || verdict.text.trim() === '') return verdict;
  const rules = pickRules(linter, suspects);
  const listCleared = async (line: string): Promise<string[]> => {
    const { ruleProblems } = await linter.lint(`${appendTrailer(verdict.text, line)}\n`, { rules });
    return suspects.filter(
      (rule) => !ruleProblems.some((ruleProblem) => ruleProblem.rule === rule),
    );
  };
  const bySignOff = await listCleared(SAMPLE_SIGN_OFF);
  if (bySignOff.length === 0) return verdict;
  const byAnyTrailer = await listCleared(OTHER_TRAILER);
  const problems = verdict.problems.map((problem) =>
    bySignOff.includes(problem.rule) && !byAnyTrailer.includes(problem.rule)
      ? { ...problem, message: `${problem.message}; -s adds your sign-off, which would pass` }
      : problem,
  );
  return { ...verdict, problems };
}
