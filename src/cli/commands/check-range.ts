import { checkCommits, isRefused, refuseFixup, toLastText } from '../../branch/check-commits.ts';
import type { CheckedCommit } from '../../branch/check-commits.ts';
import { narrowCommits, selectCommits, selectOwnCommits } from '../../branch/select-commits.ts';
import type { SelectedCommits } from '../../branch/select-commits.ts';
import type { Project } from '../../commit/project.ts';
import {
  describeTool,
  readRelease,
  summarizeRelease,
  toReleaseJson,
} from '../../release/report.ts';
import type { ReleaseReport } from '../../release/report.ts';
import { printError, printJson } from '../../system/output.ts';
import { pluralize } from '../../text/counted.ts';
import { trimBlankLines } from '../../text/lines.ts';
import type { CheckRangeRequest } from '../options/check.ts';
import { adviseRepair } from '../reports/advise-reword.ts';
import { printCommitProblems, printHelpUrl } from '../reports/checks.ts';
import { showProgress } from '../reports/progress.ts';
import { explainStrictMode, toJsonProblems } from '../reports/strict-mode.ts';
import { printWarnings } from '../reports/verdict.ts';
import { chooseCheckStatus, openCheckedProject } from './check.ts';

/** What a check of commits has found. */
interface RangeCheck {
  readonly selected: SelectedCommits;
  /** The selected commits that were not skipped. */
  readonly checked: readonly CheckedCommit[];
  /** For all the selected commits, since a skipped one is released too. */
  readonly release: ReleaseReport;
}

async function checkRange(project: Project, request: CheckRangeRequest): Promise<RangeCheck> {
  const { selection, json, report, refusesFixups } = request;
  const { linter } = project;
  const repository = project.requireRepository();
  // A config in this process may leave the working folder, so only a child loads it while git runs.
  if (json) linter.load().catch(() => undefined);
  const selected = await (selection.kind === 'branch'
    ? selectOwnCommits(repository)
    : selectCommits(repository, selection));
  const loaded = await linter.load();
  const isQuiet = report === 'quiet';
  if (!isQuiet) printWarnings(loaded);
  const commits = await narrowCommits(selected, request.gitLogArguments, request.skippedAuthors);
  const linting = showProgress('Checking', (onProgress) =>
    checkCommits(linter, commits, {
      fix: json ? 'all' : isQuiet ? 'none' : 'refused',
      toText: selection.kind === 'one' ? toLastText : undefined,
      onProgress: isQuiet ? undefined : onProgress,
    }),
  );
  const messages =
    isQuiet && !json ? [] : selected.commits.map(({ id, message }) => ({ id, message }));
  // An idle child would keep Node from noticing a rule whose promise never settles.
  const releasing = readRelease(project, messages).finally(() => project.release.close());
  const [linted, release] = await Promise.all([linting, releasing]);
  return { selected, checked: refusesFixups ? linted.map(refuseFixup) : linted, release };
}

async function printAsJson(
  project: Project,
  request: CheckRangeRequest,
  { selected, checked, release }: RangeCheck,
): Promise<void> {
  const places = new Map(selected.commits.map(({ id }, at) => [id, at]));
  const commits: object[] = [];
  for (const commit of checked) {
    commits.push({
      commit: commit.id,
      valid: !isRefused(commit),
      problems: await toJsonProblems(project, commit.problems),
      fixed: commit.fixed?.text ?? trimBlankLines(commit.message),
      release: toReleaseJson(release, places.get(commit.id)),
    });
  }
  const helpUrl = request.helpUrl ?? checked.find((commit) => commit.helpUrl)?.helpUrl;
  printJson({ valid: !checked.some(isRefused), commits, helpUrl, release: toReleaseJson(release) });
}

function describeCounts({ selected: { commits, baseName }, checked }: RangeCheck): string {
  if (commits.length === 0) {
    return `There is no commit to check: ${baseName ? `${baseName} has them all` : 'there is no tag'}.`;
  }
  const all = pluralize(checked.length, 'commit');
  const [refused, skipped] = [checked.filter(isRefused).length, commits.length - checked.length];
  const verdict = refused === 0 ? `accepts ${all}` : `refuses ${refused} of ${all}`;
  return `The linter ${verdict}.${skipped > 0 ? ` ${skipped} more ${skipped === 1 ? 'was' : 'were'} skipped.` : ''}`;
}

async function printAsText(
  project: Project,
  request: CheckRangeRequest,
  found: RangeCheck,
): Promise<void> {
  const { selected, checked, release } = found;
  const warnings = new Map(
    selected.commits.map(({ id }, at) => [id, release.messages[at]?.warnings]),
  );
  printCommitProblems(checked, { warnings, namesAll: request.report === 'verbose' });
  printError(describeCounts(found));
  await explainStrictMode(
    project,
    checked.flatMap(({ problems }) => problems),
  );
  printHelpUrl(checked, request.helpUrl);
  const refused = checked.filter(isRefused);
  for (const line of await adviseRepair(project, request, selected, refused)) printError(line);
  if (release.problem) printError(`cz-ink: ${release.problem}`);
  const summary = summarizeRelease(release, selected.commits);
  if (request.selection.kind !== 'branch' || summary === undefined) return;
  if (release.assumedVersion) printError(`Release (${describeTool(release)}):`);
  printError(summary);
}

/** `cz-ink check --from`, `--last` and `--branch`: lints commits, and says how to repair them. */
export async function runCheckRange(request: CheckRangeRequest): Promise<number> {
  const project = await openCheckedProject(request);
  const found = await checkRange(project, request);
  if (request.json) await printAsJson(project, request, found);
  else if (request.report !== 'quiet') await printAsText(project, request, found);
  return chooseCheckStatus(
    project,
    request,
    found.checked.flatMap(({ problems }) => problems),
  );
}
