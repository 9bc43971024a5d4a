import { openForm } from '../open-form.ts';
import { isRefused } from '../../branch/check-commits.ts';
import type { CheckedCommit } from '../../branch/check-commits.ts';
import { describeStart, toNewMessage } from '../../branch/prepare-reword.ts';
import type { RewordPlan } from '../../branch/prepare-reword.ts';
import { openCommitDrafts } from '../../branch/reword-drafts.ts';
import type { Project } from '../../commit/project.ts';
import type { DraftSaver } from '../../drafts/draft-saver.ts';
import type { Key } from '../../form/key.ts';
import { shortenRef } from '../../git/branches.ts';
import { openChanges } from '../../git/changes.ts';
import { printError } from '../../system/output.ts';
import type { Device } from '../../terminal/device.ts';
import { formatShortHeader } from '../reports/checks.ts';
import { printSummary } from '../reports/verdict.ts';

/** What the user has written in the forms. */
export interface AskedMessages {
  /** The new messages, by the id of their commit. */
  readonly messages: ReadonlyMap<string, string>;
  readonly skipped: readonly CheckedCommit[];
}

/** Opens the form on each chosen commit in turn. `savers` gets each commit's saver, by its id. */
export async function askMessages(
  project: Project,
  plan: RewordPlan,
  device: Device,
  savers: Map<string, DraftSaver>,
): Promise<AskedMessages | 'cancel'> {
  const { chosen, shared } = plan;
  const unusedKeys: Key[] = [];
  const messages = new Map<string, string>();
  const skipped: CheckedCommit[] = [];
  for (const [at, commit] of chosen.entries()) {
    const changes = openChanges(project.requireRepository(), { commit });
    const { initial, cleanupOptions } = describeStart(plan, commit);
    const drafts = openCommitDrafts(project.requireRepository(), plan, commit);
    savers.set(commit.id, drafts.draftSaver);
    const guidance = `Was: ${formatShortHeader(commit.message)}`;
    // The warning that was printed may have scrolled out of sight.
    const isShared = shared.commits.some(({ id }) => id === commit.id);
    const alsoOn = isShared ? `\talso on ${shared.refs.map(shortenRef).join(' or ')}` : '';
    const result = await openForm(project, device, {
      ...drafts,
      initial: { ...initial, guidance },
      cleanupOptions,
      changes,
      heading: `reword ${at + 1} of ${chosen.length}\t${commit.shortId}${alsoOn}`,
      escape: 'skip',
      unusedKeys,
      repairing: isRefused(commit) && !drafts.drafts.own,
    });
    if (result === 'cancel') return result;
    if (result === 'escape') {
      skipped.push(commit);
      printError(`- ${formatShortHeader(commit.message)} (skipped)`);
      continue;
    }
    printSummary(result.verdict);
    const message = toNewMessage(commit, result.verdict.text);
    if (message !== undefined) messages.set(commit.id, message);
  }
  return { messages, skipped };
}

/** Says how to get the typed messages back, and prints those that could not be saved. */
export function reportDrafts(savers: readonly DraftSaver[], command: string): void {
  for (const saver of savers) saver.reportUnsaved();
  const count = savers.filter((saver) => saver.hasDraft()).length;
  if (count === 0) return;
  const kept = count === 1 ? 'Your message is kept' : `Your ${count} messages are kept`;
  printError(`${kept}. To go on, run: ${command}`);
}
