import { isSplit, readSetting } from '../../lint/linter.ts';
import type { Report } from '../../lint/linter.ts';
import { withMarkValue } from '../../message/answers.ts';
import { listParts } from '../../message/layout.ts';
import type { Style } from '../../message/style.ts';
import { addsError, lintSample, rulesFor } from './trial.ts';
import type { ProbeContext } from './trial.ts';

/** Finds out whether a breaking note brings `!` to the header. */
export async function probeMark(probe: ProbeContext): Promise<Style['mark']> {
  if (!listParts(probe.style.layout).some((part) => part.kind === 'mark')) return 'never';
  const rules = rulesFor(probe.linter, 'subject-exclamation-mark', 'breaking-change-');
  const lint = (mark: boolean, breaking: string): Promise<Report> =>
    lintSample({ ...probe, sample: withMarkValue(probe.sample, mark) }, { breaking }, rules);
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
