import { listByOthers, listLostSignatures } from '../../branch/branch-history.ts';
import type { RewordChoice, RewordPlan } from '../../branch/prepare-reword.ts';
import type { Rewording } from '../../branch/rebuild-commits.ts';
import type { SharedCommits } from '../../branch/remote-branches.ts';
import type { Rewrite } from '../../branch/rewrite-branch.ts';
import { shortenRef } from '../../git/branches.ts';
import type { Repository } from '../../git/repository.ts';
import type { RefMove } from '../../git/rewrite.ts';
import { supportsUnicode } from '../../system/locale.ts';
import { print, printError } from '../../system/output.ts';
import { pluralize } from '../../text/pluralize.ts';
import { formatCommandLine } from '../../system/shell.ts';
import { formatShortHeader } from './checks.ts';

/** Long enough to stay unambiguous until the command is needed. */
const UNDO_ID_LENGTH = 12;
const MAX_NAMED = 5;

/** Names the first few of some things. */
function formatFew(names: readonly string[]): string {
  return [...names.slice(0, MAX_NAMED), ...(names.length > MAX_NAMED ? ['...'] : [])].join(', ');
}

/** Says, for example: 2 commits (1a2b3c4, 5d6e7f8) are also on origin/develop */
function describeShared({ commits, refs }: SharedCommits, noun: string): string {
  const ids = formatFew(commits.map(({ shortId }) => shortId));
  const verb = commits.length === 1 ? 'is' : 'are';
  return `${pluralize(commits.length, noun)} (${ids}) ${verb} also on ${formatFew(refs.map(shortenRef))}`;
}

/** Says which commits belong to other branches too, and why there is nothing to do, if that is so. */
export function reportChoice({ selected, chosen, leftAlone, shared }: RewordChoice): void {
  if (leftAlone.commits.length > 0) {
    printError(`${describeShared(leftAlone, 'refused commit')}, and will be left alone.`);
  }
  if (shared.commits.length > 0) {
    printError(
      `Warning: ${describeShared(shared, 'commit')}.\n` +
        'Only your branch gets the new messages, so a later merge will bring both versions.',
    );
  }
  if (chosen.length > 0) return;
  const { commits, baseName } = selected;
  if (leftAlone.commits.length > 0) return printError('There is nothing of your own to reword.');
  const reason =
    commits.length > 0
      ? `the linter accepts ${pluralize(commits.length, 'commit')}.`
      : `${baseName} has every commit. To go further back, use --from.`;
  printError(`There is nothing to reword: ${reason}`);
}

/** Says whose messages will change besides the user's own, and which signatures will be lost. */
export function reportPlan({ chosen, history, committer, signs }: RewordPlan): void {
  // Two people may push to one branch.
  const theirs = listByOthers(chosen, history, committer);
  const authors = formatFew([...new Set(theirs.map(({ author }) => author))]);
  if (theirs.length > 0)
    printError(`Note: this includes ${pluralize(theirs.length, 'commit')} by ${authors}.`);
  const ids = listLostSignatures(history, committer, signs).map(({ shortId }) => shortId);
  if (ids.length === 0) return;
  const loss = `Rewording loses the signature of ${pluralize(ids.length, 'commit')} (${formatFew(ids)}).`;
  printError(
    signs
      ? `${loss} The new commits get yours.\n`
      : `${loss}\nTo sign the new commits, first run: git config commit.gpgSign true\n`,
  );
}

/** Prints each old header above the new one, on standard output. A dry run has no new ids. */
export function printRewordings(
  rewordings: readonly Rewording[],
  newIds?: ReadonlyMap<string, string>,
): void {
  const arrow = supportsUnicode() ? '→' : '>';
  for (const { commit, message } of rewordings) {
    const { id, shortId } = commit;
    const newId = (newIds?.get(id) ?? '').slice(0, shortId.length).padEnd(shortId.length);
    print(`  ${shortId} ${formatShortHeader(commit.message)}`);
    print(`${arrow} ${newId} ${formatShortHeader(message)}`);
  }
}

function formatUndo({ ref, from, to }: RefMove): string {
  const ids = [from, to].map((id) => id.slice(0, UNDO_ID_LENGTH));
  return formatCommandLine(['git', 'update-ref', ref, ...ids]);
}

/** Prints what has changed, and how to undo it. */
export function reportRewrite(
  { branch }: Repository,
  { rewordings, newIds, moves }: Rewrite,
): void {
  const place = branch ?? 'the detached HEAD';
  printError(`Reworded ${pluralize(rewordings.length, 'commit')} on ${place}:\n`);
  printRewordings(rewordings, newIds);
  const stacked = moves.slice(1).map(({ ref }) => shortenRef(ref));
  if (stacked.length > 0) printError(`\nAlso moved, by rebase.updateRefs: ${stacked.join(', ')}`);
  printError(`\nTo undo: ${moves.map(formatUndo).join(' && ')}`);
}
