import { isSplit, readSetting } from '../../lint/configured-linter.ts';
import type { Report } from '../../lint/configured-linter.ts';
import { withBreaking } from '../../message/answers.ts';
import { listParts } from '../../message/header-shape.ts';
import type { Style } from '../../message/style.ts';
import { addsError, lintSample, rulesFor } from './trial.ts';
import type { ProbeContext } from './trial.ts';

/** Finds out whether a breaking note brings `!` to the header. */
export async function probeExclamation(probe: ProbeContext): Promise<Style['exclamation']> {
  if (!listParts(probe.style.headerShape).some((part) => part.kind === 'exclamation'))
    return 'never';
  const rules = rulesFor(probe.linter, 'subject-exclamation-mark', 'breaking-change-');
  const lint = (isBreaking: boolean, breaking: string): Promise<Report> =>
    lintSample({ ...probe, sample: withBreaking(probe.sample, isBreaking) }, { breaking }, rules);
  const note = 'the old page is gone';
  const [plain, marked, noted, both] = await Promise.all([
    lint(false, ''),
    lint(true, ''),
    lint(false, note),
    lint(true, note),
  ]);
  if (isSplit(plain) && !isSplit(both)) return 'never';
  // A plugin may waive something for breaking changes. That is no reason to call every commit one.
  const demanded = readSetting(probe.linter, 'subject-exclamation-mark');
  if (demanded?.always && addsError(plain, marked) && !addsError(marked, plain)) return 'always';
  if (addsError(both, noted)) return 'never';
  return probe.prompt.breakingMark === false && !addsError(noted, both) ? 'never' : 'with-note';
}
