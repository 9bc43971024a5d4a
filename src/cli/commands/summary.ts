import { selectCommits, selectOwnCommits } from '../../branch/select-commits.ts';
import { summarizeCommits } from '../../branch/summary.ts';
import { openProject } from '../../commit/project.ts';
import { createChildLinter } from '../../commitlint/process/child-linter.ts';
import { printMessage } from '../../system/output.ts';
import { Failure } from '../../system/failure.ts';
import type { CommandLine } from '../options/parse.ts';
import { chooseExitStatus, printVerdict, printWarnings } from '../reports/verdict.ts';

/** `cz-ink summary`: prints one message for the branch's commits. */
export async function runSummary({ from, config }: CommandLine<'summary'>): Promise<number> {
  const project = await openProject(config, {}, createChildLinter({ startsNow: true }));
  const repository = project.requireRepository();
  const [{ commits, baseName }, loaded] = await Promise.all([
    from === undefined
      ? selectOwnCommits(repository)
      : selectCommits(repository, { kind: 'range', from, to: undefined }),
    project.linter.load(),
  ]);
  printWarnings(loaded);
  const verdict = await summarizeCommits(project.linter, commits);
  if (!verdict) {
    throw new Failure(
      `there is no commit to summarise: ${baseName} has them all.\nName another start with --from.`,
    );
  }
  printMessage(verdict.text);
  printVerdict(verdict);
  return chooseExitStatus(verdict.problems);
}
