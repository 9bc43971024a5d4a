import { formatAutosquash, isFixupMessage, matchFixups } from '../../branch/fixups.ts';
import { findSharedCommits, readRemoteBranches } from '../../branch/remote-branches.ts';
import type { SharedCommits } from '../../branch/remote-branches.ts';
import type { CommitSelection, SelectedCommits } from '../../branch/select-commits.ts';
import type { Project } from '../../commit/project.ts';
import { shortenRef } from '../../git/branches.ts';
import type { LoggedCommit } from '../../git/log.ts';
import { findCommitId, isAncestor } from '../../git/revisions.ts';
import { formatCommandLine } from '../../system/shell.ts';
import type { CheckLine } from '../options/check.ts';
import { adviseFromHistory } from './history-style.ts';
import { formatOwnCommand } from './own-command.ts';

/** The arguments that make `reword` select the same commits, less those that are shared. */
function listSelectionArguments(
  selection: CommitSelection,
  { commits, tip, bases, baseName }: SelectedCommits,
  head: string | undefined,
  shared: SharedCommits,
): string[] {
  if (selection.kind === 'one') return commits.map(({ shortId }) => shortId);
  // Without arguments, `reword` leaves every other remote branch's commits alone.
  const [from, second] = shared.refs.map(shortenRef);
  if (selection.kind === 'branch' || second !== undefined || bases.length > 1) return [];
  // Ids stay right on another machine and after a `git switch`, which `HEAD~3` would not.
  const isRelative = tip !== head && /HEAD|@/.test(baseName ?? '');
  const start = from ?? (isRelative ? bases[0] : baseName);
  const end = tip === head && start !== undefined ? undefined : commits.at(-1)?.shortId;
  return [...(start ? ['--from', start] : []), ...(end ? ['--to', end] : [])];
}

/** The local branch that a range ends at, if its end was given as one. */
async function findEndBranch(selection: CommitSelection, tip: string): Promise<string | undefined> {
  const name = selection.kind === 'range' ? selection.to : undefined;
  return name !== undefined && (await findCommitId(`refs/heads/${name}`)) === tip
    ? name
    : undefined;
}

/** The `reword` command that repairs some commits, or why there is none. */
async function adviseReword(
  project: Project,
  { strict, config }: CheckLine,
  selection: CommitSelection,
  selected: SelectedCommits,
  refused: readonly LoggedCommit[],
): Promise<string[]> {
  const { head, branch: current } = project.requireRepository();
  const { tip } = selected;
  const isCheckedOut = tip === head || (head !== undefined && (await isAncestor(tip, head)));
  const branch = isCheckedOut ? current : await findEndBranch(selection, tip);
  const { others } = await readRemoteBranches(branch, tip);
  const shared = await findSharedCommits(refused, tip, others);
  const [closed, open] = [shared.commits.length, refused.length - shared.commits.length];
  const describeClosed = (which: string): string =>
    `What is on ${shared.refs.map(shortenRef).join(' or ')} cannot be reworded: ${which}.`;
  if (open === 0) return [describeClosed(closed === 1 ? 'this one' : 'all of these')];

  const command = await formatOwnCommand([
    'reword',
    ...listSelectionArguments(selection, selected, head, shared),
    ...(strict ? ['--strict'] : []),
    ...(config ? ['--config', config] : []),
  ]);
  const checkOut = formatCommandLine(['git', 'switch', ...(branch ? [branch] : ['--detach', tip])]);
  const which = closed > 0 ? 'the rest' : open === 1 ? 'it' : 'them';
  return [
    ...(closed > 0 ? [describeClosed(`${closed} of these`)] : []),
    `To repair ${which}, run: ${isCheckedOut ? command : `${checkOut} && ${command}`}`,
  ];
}

/** The rebase that folds in the fixups that a check has refused, if each one's target is in the range. */
function adviseAutosquash({ commits }: SelectedCommits, fixups: readonly LoggedCommit[]): string {
  const targets = matchFixups(commits);
  if (!fixups.every(({ id }) => targets.has(id))) {
    return 'Fold each fixup into its commit with git rebase -i --autosquash, or else reword it.';
  }
  const awaited = new Set(targets.values());
  const command = formatAutosquash(
    commits,
    commits.findIndex((commit) => awaited.has(commit)),
  );
  return `To fold the fixups in, run: ${command}`;
}

/** The lines that end a failed check, and say how to repair it. */
export async function adviseRepair(
  project: Project,
  line: CheckLine,
  selection: CommitSelection,
  selected: SelectedCommits,
  refused: readonly LoggedCommit[],
): Promise<string[]> {
  const isLeftOver = ({ message }: LoggedCommit): boolean =>
    line['no-fixups'] && isFixupMessage(message);
  const fixups = refused.filter(isLeftOver);
  const rest = refused.filter((commit) => !isLeftOver(commit));
  const folding = fixups.length > 0 ? [adviseAutosquash(selected, fixups)] : [];
  if (rest.length === 0) return folding;
  const instead = await adviseFromHistory(project);
  return [
    ...folding,
    ...(instead ? [instead] : await adviseReword(project, line, selection, selected, rest)),
  ];
}
