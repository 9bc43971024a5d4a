import type { InitialMessage } from '../commit/initial-message.ts';
import type { Project } from '../commit/project.ts';
import { getEncoding, readCommitter } from '../git/commit-objects.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { trimBlankLines, unifyLineEnds } from '../text/lines.ts';
import { isSettingOn } from '../git/config.ts';
import { getObject, readBranchHistory, restoreStoredText } from './branch-history.ts';
import type { BranchHistory } from './branch-history.ts';
import { checkCommits, isRefused } from './check-commits.ts';
import type { CheckedCommit, OnProgress } from './check-commits.ts';
import { requireNoOperation, requireParents, requireRewordable } from './guards.ts';
import { findSharedCommits, readRemoteBranches } from './remote-branches.ts';
import type { RemoteBranches, SharedCommits } from './remote-branches.ts';
import { selectCommits } from './select-commits.ts';
import type { CommitSelection, SelectedCommits } from './select-commits.ts';

/** What a command line changes in each message that is reworded. */
export interface MessageEdit {
  /** The values of the field options, by field. */
  readonly fields: Readonly<Record<string, string>>;
  /** The text of `-m`, which takes the old message's place. */
  readonly message: string | undefined;
}

/** The commits that a run of `reword` is about. */
export interface RewordChoice {
  readonly selected: SelectedCommits;
  /** The commits to reword, oldest first. */
  readonly chosen: readonly CheckedCommit[];
  /** Refused commits that are not chosen, because other remote branches have them. */
  readonly leftAlone: SharedCommits;
  /** Chosen commits that other remote branches have. The user asked for them by name. */
  readonly shared: SharedCommits;
  readonly remoteBranches: RemoteBranches;
}

/** All that a run of `reword` knows before the first message is written. */
export interface RewordPlan extends RewordChoice {
  readonly edit: MessageEdit;
  readonly history: BranchHistory;
  /** The bytes of the new commits' `committer` header. */
  readonly committer: string;
  readonly signs: boolean;
}

const NOT_SHARED: SharedCommits = { commits: [], refs: [] };

/** Finds the commits to reword, and fails if one may not be. */
export async function chooseCommits(
  project: Project,
  selection: CommitSelection,
  onProgress?: OnProgress,
): Promise<RewordChoice> {
  const repository = project.requireRepository();
  await requireNoOperation(repository);
  const selected = await selectCommits(repository, selection);
  const { tip } = selected;
  const [remoteBranches, checked] = await Promise.all([
    readRemoteBranches(repository.branch, repository.head ?? tip),
    checkCommits(project.linter, selected.commits, { onProgress }),
  ]);
  const wanted = selection.kind === 'one' ? checked : checked.filter(isRefused);
  const shared = await findSharedCommits(wanted, tip, remoteBranches.others);
  if (selection.kind === 'branch') {
    const sharedCommits = new Set(shared.commits);
    const chosen = wanted.filter((commit) => !sharedCommits.has(commit));
    return { selected, chosen, leftAlone: shared, shared: NOT_SHARED, remoteBranches };
  }
  await requireRewordable(repository, tip, wanted, remoteBranches.defaults.published);
  return { selected, chosen: wanted, leftAlone: NOT_SHARED, shared, remoteBranches };
}

/** Reads the commits that will be written anew, and how they will be signed. */
export async function planReword(
  project: Project,
  choice: RewordChoice,
  edit: MessageEdit,
): Promise<RewordPlan> {
  const { head = 'HEAD' } = project.requireRepository();
  const [history, committer, gitSigns, { convention }] = await Promise.all([
    readBranchHistory(head, choice.selected, choice.chosen, choice.remoteBranches.defaults),
    readCommitter(),
    isSettingOn('commit.gpgSign'),
    project.linter.load(),
  ]);
  await requireParents(history);
  const chosen = choice.chosen.map((commit) => restoreStoredText(commit, history.objects));
  const signs = gitSigns || Boolean(convention.formOptions.sign);
  return { ...choice, chosen, edit, history, committer, signs };
}

/** A commit's message as the form shows it. */
export function readOldText({ message }: CheckedCommit): string {
  return trimBlankLines(unifyLineEnds(message));
}

/** The message that a commit's rewording starts from, and the encoding that it must fit. */
export function describeStart(
  { edit, history }: RewordPlan,
  commit: CheckedCommit,
): { initial: InitialMessage; cleanupOptions: CleanupOptions } {
  const { message, fields } = edit;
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
