import { checkCommits, isRefused, refuseFixup, toLastText } from '../../branch/check-commits.ts';
import type { CheckedCommit } from '../../branch/check-commits.ts';
import { narrowCommits, selectCommits, selectOwnCommits } from '../../branch/select-commits.ts';
import type { CommitSelection, SelectedCommits } from '../../branch/select-commits.ts';
import type { Project } from '../../commit/project.ts';
import type { LoadedConvention } from '../../commitlint/convention/convention.ts';
import {
  describeTool,
  readRelease,
  summarizeRelease,
  toReleaseJson,
} from '../../release/report.ts';
import type { ReleaseReport } from '../../release/release.ts';
import { printError, printJson } from '../../system/output.ts';
import { pluralize } from '../../text/pluralize.ts';
import { trimBlankLines } from '../../text/lines.ts';
import type { CheckLine } from '../options/check.ts';
import { adviseRepair } from '../advice/repair-commits.ts';
import { printCommitProblems, printHelpUrl } from '../reports/checks.ts';
import { showProgress } from '../reports/progress.ts';
import { chooseCheckStatus, explainStrictMode, toJsonProblems } from '../reports/strict-mode.ts';
import { printWarnings } from '../reports/verdict.ts';
import type { Problem } from '../../commitlint/verdict/verdict.ts';

/** What a check of commits has found. */
export interface RangeCheck {
  readonly project: Project;
  readonly line: CheckLine;
  readonly selection: CommitSelection;
  readonly loaded: LoadedConvention;
  readonly selected: SelectedCommits;
  /** The selected commits that were not skipped. */
  readonly checked: readonly CheckedCommit[];
  /** For all the selected commits, since a skipped one is released too. */
  readonly release: ReleaseReport;
}

const listProblems = ({ checked }: RangeCheck): Problem[] =>
  checked.flatMap((each) => each.problems);

function printAsJson({ line, loaded, selected, checked, release }: RangeCheck): void {
  const places = new Map(selected.commits.map(({ id }, at) => [id, at]));
  const commits = checked.map((commit) => ({
    commit: commit.id,
    valid: !isRefused(commit),
    problems: toJsonProblems(commit.problems, loaded),
    fixed: commit.fixed?.text ?? trimBlankLines(commit.message),
    release: toReleaseJson(release, places.get(commit.id)),
  }));
  const helpUrl = line['help-url'] ?? checked.find((commit) => commit.helpUrl)?.helpUrl;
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

async function printAsText(found: RangeCheck): Promise<void> {
  const { project, line, selection, loaded, selected, checked, release } = found;
  const warnings = new Map(
    selected.commits.map(({ id }, at) => [id, release.messages[at]?.warnings]),
  );
  const reported = checked.map((each) => ({ ...each, releaseWarnings: warnings.get(each.id) }));
  printCommitProblems(reported, line.verbose);
  printError(describeCounts(found));
  explainStrictMode(listProblems(found), loaded, project.place);
  printHelpUrl(checked, line['help-url']);
  await adviseRepair(found);
  if (release.problem) printError(`cz-ink: ${release.problem}`);
  const summary = summarizeRelease(release, selected.commits);
  if (selection.kind !== 'branch' || summary === undefined) return;
  if (release.assumedVersion) printError(`Release (${describeTool(release)}):`);
  printError(summary);
}

/** `cz-ink check --from`, `--last` and `--branch`: lints commits, and says how to repair them. */
export async function checkRange(
  project: Project,
  line: CheckLine,
  selection: CommitSelection,
): Promise<number> {
  const { json, quiet } = line;
  const { linter } = project;
  const repository = project.requireRepository();
  // A config in this process may leave the working folder, so only a child loads it while git runs.
  if (json) linter.load().catch(() => undefined);
  const selected = await (selection.kind === 'branch'
    ? selectOwnCommits(repository)
    : selectCommits(repository, selection));
  const loaded = await linter.load();
  if (!quiet) printWarnings(loaded);
  const logArguments = line['git-log-args'].flatMap((each) => each.match(/\S+/g) ?? []);
  const commits = await narrowCommits(selected, logArguments, line['skip-author']);
  const linting = showProgress('Checking', (onProgress) =>
    checkCommits(linter, commits, {
      fix: json ? 'all' : quiet ? 'none' : 'refused',
      toText: selection.kind === 'one' ? toLastText : undefined,
      onProgress: quiet ? undefined : onProgress,
    }),
  );
  const messages =
    quiet && !json ? [] : selected.commits.map(({ id, message }) => ({ id, message }));
  // An idle child would keep Node from noticing a rule whose promise never settles.
  const releasing = readRelease(project, messages).finally(() => project.release.close());
  const [linted, release] = await Promise.all([linting, releasing]);
  const checked = line['no-fixups'] ? linted.map(refuseFixup) : linted;
  const found = { project, line, selection, loaded, selected, checked, release };
  if (json) printAsJson(found);
  else if (!quiet) await printAsText(found);
  return chooseCheckStatus(listProblems(found), loaded, line.strict);
}
