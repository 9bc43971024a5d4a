import { nameFiles } from './changed-file.ts';
import {
  carrySelection,
  getChoice,
  getTakenVersion,
  listSelected,
  stampVersions,
} from './selection.ts';
import type { Selection } from './selection.ts';
import type { Snapshot } from './snapshot.ts';

const nameBranch = ({ branch }: Snapshot): string => branch ?? 'a detached HEAD';

function compareOperations(shown: Snapshot, now: Snapshot): string | undefined {
  const name = ({ operation }: Snapshot): string | undefined =>
    operation === 'am' ? 'git am session' : operation;
  if (shown.operation === now.operation) return undefined;
  return now.operation
    ? `A ${name(now)} has begun, and this commit would be part of it.`
    : `The ${name(shown)} is no longer in progress.`;
}

function compareHeads(shown: Snapshot, now: Snapshot): string | undefined {
  const head = now.head?.slice(0, 7) ?? 'no commit';
  const amends =
    now.isAmend && shown.head !== now.head
      ? `, so --amend would replace another commit: "${now.headSubject ?? ''}"`
      : '';
  if (shown.branch !== now.branch)
    return `You are now on ${nameBranch(now)}, not on ${nameBranch(shown)}${amends}.`;
  return shown.head === now.head ? undefined : `HEAD has moved to ${head}${amends}.`;
}

/** By path, a text that changes whenever what the commit holds of that file changes. */
function stampCommit(snapshot: Snapshot, selection: Selection): Map<string, string> {
  return new Map(
    listSelected(snapshot, selection).map((file) => {
      const choice = getChoice(file, selection);
      const version = choice.take === 'hunks' ? stampVersions(file) : getTakenVersion(file, choice);
      return [file.path, `${version} ${file.oldPath}`];
    }),
  );
}

function compareFiles(shown: Snapshot, now: Snapshot, selection: Selection): string | undefined {
  const before = stampCommit(shown, selection);
  const after = stampCommit(now, carrySelection(now, selection).selection);
  const describe = (paths: string[], one: string, many: string): string[] =>
    paths.length === 0 ? [] : [`${nameFiles(paths)} ${paths.length === 1 ? one : many}`];
  const added = [...after.keys()].filter((path) => !before.has(path));
  const removed = [...before.keys()].filter((path) => !after.has(path));
  const changed = [...after.keys()].filter(
    (path) => before.has(path) && before.get(path) !== after.get(path),
  );
  const parts = [
    ...describe(added, 'is now in the commit', 'are now in the commit'),
    ...describe(removed, 'is no longer in the commit', 'are no longer in the commit'),
    ...describe(changed, 'has changed', 'have changed'),
  ];
  return parts.length === 0 ? undefined : `${parts.join('; ')}.`;
}

function compareConflicts(shown: Snapshot, now: Snapshot): string | undefined {
  const added = now.conflicts.filter((path) => !shown.conflicts.includes(path));
  return added.length === 0 ? undefined : `There are now conflicts in ${nameFiles(added)}.`;
}

/**
 * Says in one sentence why a commit of `selection` would no longer be the one that was shown. It
 * gives undefined where the commit would be the same, whatever else has changed.
 */
export function describeDifference(
  shown: Snapshot,
  now: Snapshot,
  selection: Selection,
): string | undefined {
  return (
    compareOperations(shown, now) ??
    compareHeads(shown, now) ??
    compareConflicts(shown, now) ??
    compareFiles(shown, now, selection)
  );
}
