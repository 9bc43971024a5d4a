import { formatAutosquash, isFixupMessage, matchFixups } from '../../branch/fixups.ts';
import { findSharedCommits, readRemoteBranches } from '../../branch/remote-branches.ts';
import type { SharedCommits } from '../../branch/remote-branches.ts';
import type { CommitSelection, SelectedCommits } from '../../branch/select-commits.ts';
import { shortenRef } from '../../git/branches.ts';
import type { LoggedCommit } from '../../git/log.ts';
import { findCommitId, isAncestor } from '../../git/revisions.ts';
import { formatCommandLine } from '../../system/shell.ts';
import { adviseFromHistory } from './history-style.ts';
import { formatOwnCommand } from './own-command.ts';
import { isRefused } from '../../branch/check-commits.ts';
import { printError } from '../../system/output.ts';
import type { RangeCheck } from '../commands/check-range.ts';

/** The arguments that make `reword` select the same commits, less those that are shared. */
function listSelectionArguments(check: RangeCheck, shared: SharedCommits): string[] {
  const { project, selection, selected } = check;
  const { commits, tip, bases, baseName } = selected;
  if (selection.kind === 'one') return commits.map(({ shortId }) => shortId);
  // Without arguments, `reword` leaves every other remote branch's commits alone.
  const [from, second] = shared.refs.map(shortenRef);
  if (selection.kind === 'branch' || second !== undefined || bases.length > 1) return [];
  // Ids stay right on another machine and after a `git switch`, which `HEAD~3` would not.
  const isAtHead = tip === project.repository?.head;
  const isRelative = !isAtHead && /HEAD|@/.test(baseName ?? '');
  const start = from ?? (isRelative ? bases[0] : baseName);
  const end = isAtHead && start !== undefined ? undefined : commits.at(-1)?.shortId;
  return [...(start ? ['--from', start] : []), ...(end ? ['--to', end] : [])];
}

/** The local branch that a range ends at, if its end was given as one. */
async function findEndBranch(selection: CommitSelection, tip: string): Promise<string | undefined> {
  const name = selection.kind === 'range' ? selection.to : undefined;
  if (name === undefined) return undefined;
  return (await findCommitId(`refs/heads/${name}`)) === tip ? name : undefined;
}

/** Prints the `reword` command that repairs some commits, or why there is none. */
async function adviseReword(check: RangeCheck, refused: readonly LoggedCommit[]): Promise<void> {
  const { project, line, selection, selected } = check;
  const { head, branch: current } = project.requireRepository();
  const { tip } = selected;
  const isCheckedOut = tip === head || (head !== undefined && (await isAncestor(tip, head)));
  const branch = isCheckedOut ? current : await findEndBranch(selection, tip);
  const { others } = await readRemoteBranches(branch, tip);
  const shared = await findSharedCommits(refused, tip, others);
  const sharedCount = shared.commits.length;
  const ownCount = refused.length - sharedCount;
  if (sharedCount > 0) {
    const refs = shared.refs.map(shortenRef).join(' or ');
    const all = sharedCount === 1 ? 'this one' : 'all of these';
    printError(
      `What is on ${refs} cannot be reworded: ${ownCount === 0 ? all : `${sharedCount} of these`}.`,
    );
  }
  if (ownCount === 0) return;
  const command = await formatOwnCommand([
    'reword',
    ...listSelectionArguments(check, shared),
    ...(line.strict ? ['--strict'] : []),
    ...(line.config ? ['--config', line.config] : []),
  ]);
  const checkOut = formatCommandLine(['git', 'switch', ...(branch ? [branch] : ['--detach', tip])]);
  const which = sharedCount > 0 ? 'the rest' : ownCount === 1 ? 'it' : 'them';
  printError(`To repair ${which}, run: ${isCheckedOut ? command : `${checkOut} && ${command}`}`);
}

/** The rebase that folds in the fixups that a check has refused, if each one's target is in the range. */
function adviseAutosquash({ commits }: SelectedCommits, fixups: readonly LoggedCommit[]): string {
  const targets = matchFixups(commits);
  if (!fixups.every(({ id }) => targets.has(id))) {
    return 'Fold each fixup into its commit with git rebase -i --autosquash, or else reword it.';
  }
  const awaited = new Set(targets.values());
  const oldest = commits.findIndex((commit) => awaited.has(commit));
  return `To fold the fixups in, run: ${formatAutosquash(commits, oldest)}`;
}

/** Prints the lines that end a failed check, and say how to repair it. */
export async function adviseRepair(check: RangeCheck): Promise<void> {
  const { project, line, selected, checked } = check;
  const refused = checked.filter(isRefused);
  const isLeftOver = ({ message }: LoggedCommit): boolean =>
    line['no-fixups'] && isFixupMessage(message);
  const fixups = refused.filter(isLeftOver);
  const rest = refused.filter((commit) => !isLeftOver(commit));
  if (fixups.length > 0) printError(adviseAutosquash(selected, fixups));
  if (rest.length > 0 && !(await adviseFromHistory(project))) await adviseReword(check, rest);
}
