import type { Project } from '../commit/project.ts';
import type { FinishedMessage, PendingCommit } from '../commit/pending-commit.ts';
import { printSummary } from '../cli/reports/verdict.ts';
import { createDraftSaver } from '../drafts/draft-saver.ts';
import { readChange } from '../git/change.ts';
import { readRecentLog } from '../git/history.ts';
import { printError } from '../system/output.ts';
import type { Device } from '../terminal/device.ts';
import type { FormBehavior } from './form-context.ts';

/** Starts to load Ink here, and the config in the worker. The form reports a failure of either. */
export function loadForm({ linter }: Project): void {
  linter.load().catch(() => undefined);
  import('./run-form.ts').catch(() => undefined);
}

/**
 * Loads Ink, runs the form, and prints a line or two in its place. Every way of committing opens
 * the form through this function.
 */
export async function openForm(
  project: Project,
  device: Device,
  pending: PendingCommit,
  behavior: FormBehavior = {},
): Promise<FinishedMessage | 'cancel' | 'escape'> {
  const repository = project.requireRepository();
  const log = readRecentLog(repository.root);
  // It is awaited later; until then a failure must not count as unhandled.
  log.catch(() => undefined);
  loadForm(project);
  const change = pending.change ?? (await readChange(repository));
  const draftSaver = pending.draftSaver ?? createDraftSaver(repository, pending.draftKey);
  const context = { ...pending, ...behavior, project, repository, device, change, log, draftSaver };
  try {
    const result = await (await import('./run-form.ts')).runForm(context);
    if (result.kind === 'commit') {
      // Where a hook may change the message, the summary waits until it is stored.
      if (!result.cleanupOptions.hookMayComplete) printSummary(result.verdict);
      return { ...result, draftSaver };
    }
    if (result.kind === 'cancel') printError('Cancelled.');
    draftSaver.reportSaved('');
    return result.kind;
  } catch (error) {
    draftSaver.reportSaved('');
    throw error;
  }
}
