import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import { chooseExitStatus, printWarnings } from '../reports/verdict.ts';
import { chooseStrictStatus, explainStrictMode, toJsonProblems } from '../reports/strict-mode.ts';
import type { CheckRangeRequest } from '../options/range.ts';
import { printError, printJson } from '../../system/output.ts';
import { adviseReword } from '../reports/advise-reword.ts';
import { showProgress } from '../reports/progress.ts';
import { checkCommits, isRefused, toLastText } from '../../branch/check-commits.ts';
import type { CheckedCommit } from '../../branch/check-commits.ts';
import { printCommitProblems, printHelpUrl } from '../reports/checks.ts';
import { selectCommits } from '../../branch/select-commits.ts';
import type { SelectedCommits } from '../../branch/select-commits.ts';
import { createThreadLinter } from '../../linter/child-linter.ts';
import { pluralize } from '../../text/counted.ts';
import { trimBlankLines } from '../../text/lines.ts';

async function printAsJson(project: Project, checked: readonly CheckedCommit[]): Promise<void> {
  const commits: object[] = [];
  for (const commit of checked) {
    commits.push({
      commit: commit.id,
      valid: !isRefused(commit),
      problems: await toJsonProblems(project, commit.problems),
      fixed: commit.fixed?.text ?? trimBlankLines(commit.message),
    });
  }
  const helpUrl = checked.find((commit) => commit.helpUrl)?.helpUrl;
  printJson({ valid: !checked.some(isRefused), commits, helpUrl });
}

function summarize({ commits, baseName }: SelectedCommits, refused: number): string {
  const all = pluralize(commits.length, 'commit');
  if (commits.length === 0) return `There is no commit to check: ${baseName} has them all.`;
  return refused === 0 ? `The linter accepts ${all}.` : `The linter refuses ${refused} of ${all}.`;
}

/** `cz-ink check --from`, `--last` and `--branch`: lints commits, and says how to repair them. */
export async function runCheckRange(request: CheckRangeRequest): Promise<number> {
  const { selection, json, strict, config } = request;
  const project = await openProject(config, { strict }, createThreadLinter());
  const repository = project.requireRepository();
  const [selected, loaded] = await Promise.all([
    selectCommits(repository, selection),
    project.linter.load(),
  ]);
  printWarnings(loaded);
  const toText = selection.kind === 'one' ? toLastText : undefined;
  const checked = await showProgress('Checking', (onProgress) =>
    checkCommits(project.linter, selected.commits, {
      fix: json ? 'all' : 'refused',
      toText,
      onProgress,
    }),
  );
  const refused = checked.filter(isRefused);
  const problems = checked.flatMap((commit) => commit.problems);

  if (json) await printAsJson(project, checked);
  else {
    printCommitProblems(checked);
    printError(summarize(selected, refused.length));
    await explainStrictMode(project, problems);
    printHelpUrl(checked);
    if (refused.length > 0) {
      printError((await adviseReword(repository, request, selected, refused)).join('\n'));
    }
  }
  return strict ? chooseStrictStatus(project, problems) : chooseExitStatus(problems);
}
