import { openForm } from '../open-form.ts';
import { isRefused } from '../../branch/check-commits.ts';
import type { CheckedCommit } from '../../branch/check-commits.ts';
import { describeStart, toNewMessage } from '../../branch/prepare-reword.ts';
import type { RewordPlan } from '../../branch/prepare-reword.ts';
import { chooseCommitDraft } from '../../branch/reword-drafts.ts';
import { readFixedContents } from '../../commit/contents.ts';
import type { Project } from '../../commit/project.ts';
import type { DraftSaver } from '../../commit/drafts/draft-saver.ts';
import type { Key } from '../../form/key.ts';
import { shortenRef } from '../../git/branches.ts';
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
  const repository = project.requireRepository();
  let keys: readonly Key[] = [];
  const messages = new Map<string, string>();
  const skipped: CheckedCommit[] = [];
  for (const [at, commit] of chosen.entries()) {
    const { initial, cleanupOptions } = describeStart(plan, commit);
    const draft = chooseCommitDraft(repository, plan, commit);
    savers.set(commit.id, draft.saver);
    // The warning that was printed may have scrolled out of sight.
    const isShared = shared.commits.some(({ id }) => id === commit.id);
    const alsoOn = isShared ? [`also on ${shared.refs.map(shortenRef).join(' or ')}`] : [];
    const outcome = await openForm(project, device, {
      initial,
      draft,
      contents: await readFixedContents(repository, { commit }),
      keys,
      setup: {
        cleanupOptions,
        guidance: `Was: ${formatShortHeader(commit.message)}`,
        heading: [`reword ${at + 1} of ${chosen.length}`, commit.shortId, ...alsoOn],
        escape: 'skip',
        repairing: isRefused(commit) && !draft.own,
      },
    });
    keys = outcome.unusedKeys;
    if (outcome.kind === 'cancel') return 'cancel';
    if (outcome.kind !== 'commit') {
      skipped.push(commit);
      printError(`- ${formatShortHeader(commit.message)} (skipped)`);
      continue;
    }
    printSummary(outcome.message.verdict);
    const message = toNewMessage(commit, outcome.message.verdict.text);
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
