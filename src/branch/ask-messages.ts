import type { FormBehavior } from '../app/form-context.ts';
import { openForm } from '../app/open-form.ts';
import type { DraftSaver } from '../drafts/draft-saver.ts';
import { readCommitChange } from '../git/change.ts';
import { printError } from '../system/output.ts';
import type { Device } from '../terminal/device.ts';
import { isRefused } from './check-commits.ts';
import type { CheckedCommit } from './check-commits.ts';
import { describeStart, toNewMessage } from './prepare-reword.ts';
import type { RewordContext } from './prepare-reword.ts';
import { formatHeader } from '../cli/reports/checks.ts';
import { openCommitDrafts } from './reword-drafts.ts';
import { shareDevice } from './share-device.ts';

const MOST_NAMED_FILES = 4;

/** What the user has written in the forms. */
export interface AskedMessages {
  /** The new messages, by the id of their commit. */
  readonly messages: ReadonlyMap<string, string>;
  readonly skipped: readonly CheckedCommit[];
}

/** Names the first few of a commit's files, on one line, and counts the rest. */
function formatFiles(paths: readonly string[]): string {
  const named = paths.slice(0, MOST_NAMED_FILES).map((path) => path.replace(/[\n\t]/g, ' '));
  const more = paths.length > named.length ? ` and ${paths.length - named.length} more` : '';
  return paths.length > 0 ? named.join(', ') + more : 'no files';
}

/** Opens the form on each chosen commit in turn. `savers` gets each commit's saver, by its id. */
export async function askMessages(
  context: RewordContext,
  terminal: Device,
  savers: Map<string, DraftSaver>,
): Promise<AskedMessages | 'cancel'> {
  const { project, chosen } = context;
  const takeDevice = shareDevice(terminal);
  const unusedKeys: FormBehavior['unusedKeys'] = [];
  const messages = new Map<string, string>();
  const skipped: CheckedCommit[] = [];
  for (const [at, commit] of chosen.entries()) {
    const device = takeDevice();
    const change = await readCommitChange(commit);
    const { initial, cleanupOptions } = describeStart(context, commit);
    const drafts = openCommitDrafts(context, commit);
    savers.set(commit.id, drafts.draftSaver);
    const guidance = `Was: ${formatHeader(commit.message)}`;
    const result = await openForm(
      project,
      device,
      { ...drafts, initial: { ...initial, guidance }, cleanupOptions, change },
      {
        heading: `reword ${at + 1} of ${chosen.length}\t${commit.shortId}\t${formatFiles(change.paths)}`,
        escape: 'skip',
        unusedKeys,
        repairing: isRefused(commit) && !drafts.drafts.own,
      },
    );
    if (result === 'cancel') return result;
    if (result === 'escape') {
      skipped.push(commit);
      printError(`- ${formatHeader(commit.message)} (skipped)`);
      continue;
    }
    const message = toNewMessage(commit, result.verdict.text);
    if (message !== undefined) messages.set(commit.id, message);
  }
  return { messages, skipped };
}
