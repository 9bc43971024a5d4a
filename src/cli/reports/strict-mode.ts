import { filterErrors } from '../../lint/verdict.ts';
import type { Problem } from '../../lint/verdict.ts';
import { printError } from '../../system/output.ts';
import { EXIT } from '../../text/failure.ts';
import type { Project } from '../../commit/project.ts';
import { chooseExitStatus } from './verdict.ts';

/** The exit statuses of `commitlint --strict`. */
const STRICT_EXIT = { warnings: 2, errors: 3 } as const;

/** The problems at the levels that the config gives them. In strict mode, all arrive as errors. */
async function restoreLevels(
  { linter, place }: Project,
  problems: readonly Problem[],
): Promise<Problem[]> {
  const raised = place.strict ? (await linter.load()).strictRules : [];
  return problems.map((problem) =>
    raised.includes(problem.rule) && !problem.broken ? { ...problem, level: 1 } : problem,
  );
}

/** Problems as `check --json` prints them: with the config's own levels, and only the public keys. */
export async function toJsonProblems(
  project: Project,
  problems: readonly Problem[],
): Promise<Problem[]> {
  const restored = problems.length > 0 ? await restoreLevels(project, problems) : [];
  return restored.map(({ rule, level, field, message }) => ({ rule, level, field, message }));
}

async function isRefusedForWarnings(
  project: Project,
  problems: readonly Problem[],
): Promise<boolean> {
  if (filterErrors(problems).length === 0) return false;
  return filterErrors(await restoreLevels(project, problems)).length === 0;
}

/** Says why a message is refused, where the config alone would only warn. */
export async function explainStrictMode(
  project: Project,
  problems: readonly Problem[],
): Promise<void> {
  if (!(await isRefusedForWarnings(project, problems))) return;
  const cause = project.place.hook?.strict ? "the commit-msg hook's --strict" : '--strict';
  printError(`The config only warns of this, but ${cause} refuses warnings too.`);
}

/** The exit status that some problems call for under `--strict`. */
export async function chooseStrictStatus(
  project: Project,
  problems: readonly Problem[],
): Promise<number> {
  const status = chooseExitStatus(problems);
  if (status !== EXIT.refused) return status;
  return STRICT_EXIT[(await isRefusedForWarnings(project, problems)) ? 'warnings' : 'errors'];
}
