import type { Project } from '../commit/project.ts';
import type { InitialMessage } from '../commit/initial-message.ts';
import { printWarnings } from '../cli/reports/verdict.ts';
import { findDefaultBranches } from '../git/branches.ts';
import { getEncoding, readCommitter, signsCommits } from '../git/commit-objects.ts';
import type { Repository } from '../git/repository.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { RewordRequest } from '../cli/options/reword.ts';
import { printError } from '../system/output.ts';
import { pluralize } from '../text/counted.ts';
import { trimBlankLines, unifyLineEnds } from '../text/lines.ts';
import { getObject, readBranchHistory } from './branch-history.ts';
import type { BranchHistory } from './branch-history.ts';
import { checkCommits, isRefused } from './check-commits.ts';
import type { CheckedCommit } from './check-commits.ts';
import { requireNoOperation, requireRewordable } from './guards.ts';
import { selectCommits } from './select-commits.ts';
import type { SelectedCommits } from './select-commits.ts';

/** All that a run of `reword` knows before the first message is written. */
export interface RewordContext {
  readonly project: Project;
  readonly request: RewordRequest;
  readonly repository: Repository;
  /** The id that the branch had when the run began. */
  readonly head: string;
  /** The commits to reword, oldest first. */
  readonly chosen: readonly CheckedCommit[];
  readonly history: BranchHistory;
  /** The bytes of the new commits' `committer` header. */
  readonly committer: string;
  readonly signs: boolean;
}

function describeNothingToDo({ commits, baseName }: SelectedCommits): string {
  return commits.length === 0
    ? `There is nothing to reword: ${baseName} has every commit. To go further back, use --from.`
    : `There is nothing to reword: the linter accepts ${pluralize(commits.length, 'commit')}.`;
}

/** Finds the commits to reword, and fails if one may not be. Where there is none, it says so. */
export async function prepareReword(
  project: Project,
  request: RewordRequest,
): Promise<RewordContext | undefined> {
  const repository = project.requireRepository();
  requireNoOperation(repository);
  const [selected, defaults, loaded] = await Promise.all([
    selectCommits(repository, request.selection),
    findDefaultBranches(),
    project.linter.load(),
  ]);
  if (request.unattended) printWarnings(loaded);
  const checked = await checkCommits(project.linter, selected.commits);
  const chosen = request.selection.kind === 'one' ? checked : checked.filter(isRefused);
  if (chosen.length === 0) return void printError(describeNothingToDo(selected));

  await requireRewordable(repository, selected.tip, chosen, defaults.published);
  const { head = 'HEAD' } = repository;
  const [history, committer, gitSigns] = await Promise.all([
    readBranchHistory(head, selected, chosen, defaults),
    readCommitter(),
    signsCommits(),
  ]);
  const signs = gitSigns || Boolean(loaded.convention.formOptions.sign);
  return { project, request, repository, head, chosen, history, committer, signs };
}

/** A commit's message as the form shows it. */
export function readOldText({ message }: CheckedCommit): string {
  return trimBlankLines(unifyLineEnds(message));
}

/** The message that a commit's rewording starts from, and the encoding that it must fit. */
export function describeStart(
  { request, history }: RewordContext,
  commit: CheckedCommit,
): { initial: InitialMessage; cleanupOptions: CleanupOptions } {
  const { message, fields } = request;
  const typed = message !== undefined || Object.keys(fields).length > 0;
  return {
    initial: { text: trimBlankLines(message ?? readOldText(commit)), fields, typed },
    cleanupOptions: { encoding: getEncoding(getObject(history, commit.id)) },
  };
}

/** The message to store for an accepted text, or undefined where the commit can stay as it is. */
export function toNewMessage(commit: CheckedCommit, text: string): string | undefined {
  const isSame = isRefused(commit) ? `${text}\n` === commit.message : text === readOldText(commit);
  return isSame ? undefined : `${text}\n`;
}
