import { formatOwnCommand } from '../cli/reports/own-command.ts';
import { findDefaultBranches, shortenRef } from '../git/branches.ts';
import type { Repository } from '../git/repository.ts';
import { findCommitId, isAncestor, listCommitIds } from '../git/revisions.ts';
import type { LoggedCommit } from '../git/log.ts';
import type { CheckRangeRequest, CommitSelection } from '../cli/options/range.ts';
import { formatCommandLine } from '../text/shell.ts';
import type { SelectedCommits } from './select-commits.ts';

/** The arguments that make `reword` select the same commits. `from` replaces the range's start. */
function listSelectionArguments(
  selection: CommitSelection,
  { commits, tip, bases }: SelectedCommits,
  head: string | undefined,
  from?: string,
): string[] {
  if (selection.kind === 'branch') return [];
  if (selection.kind === 'one') return commits.map(({ shortId }) => shortId);
  // Ids stay right on another machine and after a `git switch`, which `HEAD~3` would not.
  const isRelative = tip !== head && /HEAD|@/.test(selection.from ?? '');
  const start = from ?? (isRelative ? bases[0] : selection.from);
  const end = tip === head && start !== undefined ? undefined : commits.at(-1)?.shortId;
  return [...(start ? ['--from', start] : []), ...(end ? ['--to', end] : [])];
}

/** The command that checks out the end of a range: its branch, or else the commit itself. */
async function formatSwitch(selection: CommitSelection, tip: string): Promise<string> {
  const name = selection.kind === 'range' ? selection.to : undefined;
  const isBranch = name !== undefined && (await findCommitId(`refs/heads/${name}`)) === tip;
  return formatCommandLine(['git', 'switch', ...(isBranch ? [name] : ['--detach', tip])]);
}

/** The lines that end a failed check: the `reword` command that repairs it, or why there is none. */
export async function adviseReword(
  { head }: Repository,
  { selection, strict, config }: CheckRangeRequest,
  selected: SelectedCommits,
  refused: readonly LoggedCommit[],
): Promise<string[]> {
  const { published } = await findDefaultBranches();
  const unpublished = await listCommitIds([selected.tip, '--not', ...published, ...selected.bases]);
  const open = refused.filter(({ id }) => unpublished.has(id));
  const names = published.map(shortenRef);
  const describeClosed = (which: string): string =>
    `What is on ${names.join(' or ')} cannot be reworded: ${which}.`;
  if (open.length === 0)
    return [describeClosed(refused.length === 1 ? 'this one' : 'all of these')];

  const closed = refused.length - open.length;
  const command = await formatOwnCommand([
    'reword',
    ...listSelectionArguments(selection, selected, head, closed > 0 ? names[0] : undefined),
    ...(strict ? ['--strict'] : []),
    ...(config ? ['--config', config] : []),
  ]);
  const isCheckedOut = head !== undefined && (await isAncestor(selected.tip, head));
  const steps = isCheckedOut ? [command] : [await formatSwitch(selection, selected.tip), command];
  const which = closed > 0 ? 'the rest' : open.length === 1 ? 'it' : 'them';
  return [
    ...(closed > 0 ? [describeClosed(`${closed} of these`)] : []),
    `To repair ${which}, run: ${steps.join(' && ')}`,
  ];
}
