// In strict mode every problem arrives as an error, and the convention names the rules that only warn.
import { filterErrors } from '../../commitlint/verdict/verdict.ts';
import type { Problem } from '../../commitlint/verdict/verdict.ts';
import type { LoadedConvention } from '../../commitlint/convention/convention.ts';
import type { ProjectLocation } from '../../commitlint/load/project-location.ts';
import { printError } from '../../system/output.ts';
import { EXIT } from '../../system/failure.ts';
import { chooseExitStatus } from './verdict.ts';

/** The exit statuses of `commitlint --strict`. */
const STRICT_EXIT = { warnings: 2, errors: 3 } as const;

/** Problems as `--json` prints them: with the config's own levels, and only the public keys. */
export function toJsonProblems(
  problems: readonly Problem[],
  { strictRules }: LoadedConvention,
): Problem[] {
  return problems.map(({ rule, level, field, message, broken }) => {
    return { rule, level: strictRules.includes(rule) && !broken ? 1 : level, field, message };
  });
}

const isRefusedForWarnings = (problems: readonly Problem[], loaded: LoadedConvention): boolean =>
  filterErrors(problems).length > 0 && filterErrors(toJsonProblems(problems, loaded)).length === 0;

/** Says why a message is refused, where the config alone would only warn. */
export function explainStrictMode(
  problems: readonly Problem[],
  loaded: LoadedConvention,
  { hook }: ProjectLocation,
): void {
  if (!isRefusedForWarnings(problems, loaded)) return;
  const cause = hook?.strict ? "the commit-msg hook's --strict" : '--strict';
  printError(`The config only warns of this, but ${cause} refuses warnings too.`);
}

/** The exit status of `check` and of the hook. With their own `--strict`, it is commitlint's. */
export function chooseCheckStatus(
  problems: readonly Problem[],
  loaded: LoadedConvention,
  strict: boolean,
): number {
  const status = chooseExitStatus(problems);
  if (!strict || status !== EXIT.refused) return status;
  return STRICT_EXIT[isRefusedForWarnings(problems, loaded) ? 'warnings' : 'errors'];
}
