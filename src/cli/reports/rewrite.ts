import { listPushTargets, listRefsContaining, shortenRef } from '../../git/branches.ts';
import { isAncestor } from '../../git/revisions.ts';
import { getCurrentRef } from '../../git/rewrite.ts';
import { supportsUnicode } from '../../system/locale.ts';
import { print, printError } from '../../system/output.ts';
import { pluralize } from '../../text/counted.ts';
import { formatCommandLine } from '../../text/shell.ts';
import type { RewordContext } from '../../branch/prepare-reword.ts';
import type { RebuiltCommits, Rewording } from '../../branch/rebuild-commits.ts';
import { formatHeader } from './checks.ts';

/** Long enough to stay unambiguous until the command is needed. */
const UNDO_ID_LENGTH = 12;

/** Prints each old header above the new one, on standard output. A dry run has no new ids. */
export function printRewordings(
  rewordings: readonly Rewording[],
  newIds?: ReadonlyMap<string, string>,
): void {
  const arrow = supportsUnicode() ? '→' : '>';
  for (const { commit, message } of rewordings) {
    const { id, shortId } = commit;
    const newId = (newIds?.get(id) ?? '').slice(0, shortId.length).padEnd(shortId.length);
    print(`  ${shortId} ${formatHeader(commit.message)}`);
    print(`${arrow} ${newId} ${formatHeader(message)}`);
  }
}

/** The command that replaces the pushed commits. It is withheld where it would drop others' work. */
async function advisePush(
  { repository: { branch }, head }: RewordContext,
  holders: readonly string[],
): Promise<{ ref: string; advice: string } | undefined> {
  if (branch === undefined) return undefined;
  const target = (await listPushTargets(branch)).find(({ ref }) => holders.includes(ref));
  if (!target) return undefined;
  const refspec = target.branch === branch ? branch : `${branch}:${target.branch}`;
  const push = formatCommandLine(['git', 'push', '--force-with-lease', target.remote, refspec]);
  const advice = (await isAncestor(target.ref, head))
    ? `To push: ${push}`
    : `${shortenRef(target.ref)} has commits that ${branch} lacks, and a forced push would drop them.\n` +
      `To push all the same: ${push}`;
  return { ref: target.ref, advice };
}

/** Prints what has changed, how to undo it, how to push it, and what still has the old commits. */
export async function reportRewrite(
  context: RewordContext,
  { rewordings, newIds }: RebuiltCommits,
): Promise<void> {
  const { repository, head } = context;
  const place = repository.branch ?? 'the detached HEAD';
  printError(`Reworded ${pluralize(rewordings.length, 'commit')} on ${place}:\n`);
  printRewordings(rewordings, newIds);
  const ids = [head, newIds.get(head) ?? head].map((id) => id.slice(0, UNDO_ID_LENGTH));
  const undo = formatCommandLine(['git', 'update-ref', getCurrentRef(repository), ...ids]);
  printError(`\nTo undo: ${undo}`);

  const oldest = rewordings.filter(({ commit }) => !commit.parents.some((id) => newIds.has(id)));
  const holders = await listRefsContaining(oldest.map(({ commit }) => commit.id));
  const push = await advisePush(context, holders);
  if (push) printError(push.advice);
  const others = holders
    .filter((ref) => ref !== push?.ref)
    .map((ref) => `${ref.startsWith('refs/tags/') ? 'tag ' : ''}${shortenRef(ref)}`);
  if (others.length > 0) printError(`Still on the old commits: ${others.join(', ')}`);
}
