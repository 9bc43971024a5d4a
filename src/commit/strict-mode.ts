import { filterErrors } from '../lint/verdict.ts';
import type { Problem } from '../lint/verdict.ts';
import { printError } from '../runtime/output.ts';
import { EXIT } from '../text/failure.ts';
import type { CommandContext } from './command-context.ts';
import { chooseExitStatus } from './report.ts';

/** The exit statuses of `commitlint --strict`. */
const STRICT_EXIT = { warnings: 2, errors: 3 } as const;

/** The problems at the levels that the config gives them. In strict mode, all arrive as errors. */
async function restoreLevels(
  { worker, place }: CommandContext,
  problems: readonly Problem[],
): Promise<Problem[]> {
  const raised = place.strict ? await worker.ask('strictRules') : [];
  return problems.map((problem) =>
    raised.includes(problem.rule) && !problem.broken ? { ...problem, level: 1 } : problem,
  );
}

/** Problems as `check --json` prints them: with the config's own levels, and only the public keys. */
export async function toJsonProblems(
  command: CommandContext,
  problems: readonly Problem[],
): Promise<Problem[]> {
  const restored = problems.length > 0 ? await restoreLevels(command, problems) : [];
  return restored.map(({ rule, level, field, message }) => ({ rule, level, field, message }));
}

async function isRefusedForWarnings(
  command: CommandContext,
  problems: readonly Problem[],
): Promise<boolean> {
  if (filterErrors(problems).length === 0) return false;
  return filterErrors(await restoreLevels(command, problems)).length === 0;
}

/** Says why a message is refused, where the config alone would only warn. */
export async function explainStrictMode(
  command: CommandContext,
  problems: readonly Problem[],
): Promise<void> {
  if (!(await isRefusedForWarnings(command, problems))) return;
  const cause = command.place.hook?.strict ? "the commit-msg hook's --strict" : '--strict';
  printError(`The config only warns of this, but ${cause} refuses warnings too.`);
}

/** The exit status that some problems call for under `--strict`. */
export async function chooseStrictStatus(
  command: CommandContext,
  problems: readonly Problem[],
): Promise<number> {
  const status = chooseExitStatus(problems);
  if (status !== EXIT.refused) return status;
  return STRICT_EXIT[(await isRefusedForWarnings(command, problems)) ? 'warnings' : 'errors'];
}
