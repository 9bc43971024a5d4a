import { printProblems } from './verdict.ts';
import { printError } from '../../system/output.ts';
import { splitFirstLine, trimBlankLines } from '../../text/lines.ts';
import { isRefused } from '../../branch/check-commits.ts';
import type { CheckedCommit } from '../../branch/check-commits.ts';

const LONGEST_HEADER = 200;

/** A message's first line, cut where it would flood the screen. */
export function formatHeader(message: string): string {
  const header = splitFirstLine(trimBlankLines(message))[0].trimEnd() || '(no message)';
  return header.length > LONGEST_HEADER ? `${header.slice(0, LONGEST_HEADER)}...` : header;
}

function describeFix(commit: CheckedCommit): string | undefined {
  const { fixed, message } = commit;
  if (!fixed || !isRefused(commit) || isRefused(fixed)) return undefined;
  const header = formatHeader(fixed.text);
  return header === formatHeader(message)
    ? 'This can be fixed for you, and the header stays.'
    : `This would pass: ${header}`;
}

/** Prints each commit that has a problem: its id and header, the problems, and the fix. */
export function printCommitProblems(commits: readonly CheckedCommit[]): void {
  for (const commit of commits.filter(({ problems }) => problems.length > 0)) {
    printError(`${commit.shortId} ${formatHeader(commit.message)}`);
    printProblems(commit.problems);
    const fix = describeFix(commit);
    printError(fix ? `  ${fix}\n` : '');
  }
}

/** Prints the team's page about its convention, if the config names one and a commit is refused. */
export function printHelpUrl(commits: readonly CheckedCommit[]): void {
  const helpUrl = commits.filter(isRefused).find((commit) => commit.helpUrl)?.helpUrl;
  if (helpUrl) printError(`Get help: ${helpUrl}`);
}
