import { printAdvice, printProblems } from './verdict.ts';
import type { ReleaseWarning } from '../../release/release.ts';
import { printError } from '../../system/output.ts';
import { splitFirstLine, trimBlankLines } from '../../text/lines.ts';
import { isRefused } from '../../branch/check-commits.ts';
import type { CheckedCommit } from '../../branch/check-commits.ts';

const MAX_HEADER_LENGTH = 200;

/** A message's first line, cut where it would flood the screen. */
export function formatShortHeader(message: string): string {
  const header = splitFirstLine(trimBlankLines(message))[0].trimEnd() || '(no message)';
  return header.length > MAX_HEADER_LENGTH ? `${header.slice(0, MAX_HEADER_LENGTH)}...` : header;
}

function describeFix(commit: CheckedCommit): string | undefined {
  const { fixed, message } = commit;
  if (!fixed || !isRefused(commit) || isRefused(fixed)) return undefined;
  const header = formatShortHeader(fixed.text);
  return header === formatShortHeader(message)
    ? 'This can be fixed for you, and the header stays.'
    : `This would pass: ${header}`;
}

/** A checked commit, with what the release tool has said of it. */
interface ReportedCommit extends CheckedCommit {
  readonly releaseWarnings?: readonly ReleaseWarning[];
}

/** Prints each commit that has a problem: its id and header, the problems, and the fix. `verbose` names the others too. */
export function printCommitProblems(commits: readonly ReportedCommit[], verbose = false): void {
  // A terminal takes one long write much sooner than a thousand lines.
  process.stderr.cork();
  for (const commit of commits) {
    const released = commit.releaseWarnings ?? [];
    const isFlawless = commit.problems.length + released.length === 0;
    if (verbose || !isFlawless)
      printError(`${commit.shortId} ${formatShortHeader(commit.message)}`);
    if (isFlawless) continue;
    printProblems(commit.problems);
    printAdvice(released);
    const fix = describeFix(commit);
    printError(fix ? `  ${fix}\n` : '');
  }
  process.stderr.uncork();
}

/** Prints the team's page about its convention, if one is known and a commit is refused. */
export function printHelpUrl(commits: readonly CheckedCommit[], given?: string): void {
  const refused = commits.filter(isRefused);
  const helpUrl = given ?? refused.find((commit) => commit.helpUrl)?.helpUrl;
  if (helpUrl && refused.length > 0) printError(`Get help: ${helpUrl}`);
}
