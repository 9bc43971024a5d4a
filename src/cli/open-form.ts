import { openDraftSaver, readEarlierDrafts } from '../commit/form-start.ts';
import type { FormResult, PendingCommit } from '../commit/pending-commit.ts';
import type { Project } from '../commit/project.ts';
import { printError } from '../system/output.ts';
import type { Device } from '../terminal/device.ts';
import { turnFlowControlOff } from '../terminal/flow-control.ts';

/** Starts to load Ink here, and the config in the linter. The form reports a failure of either. */
export function loadForm({ linter }: Project): void {
  linter.load().catch(() => undefined);
  // Loading blocks this process, so the caller's next git is started first, and runs meanwhile.
  setImmediate(() => void import('../../components/render-form.tsx').catch(() => undefined));
}

/** Shows the form until it ends. Every way of committing opens it through this function. */
export async function openForm(
  project: Project,
  device: Device,
  given: PendingCommit,
): Promise<FormResult | 'cancel' | 'escape'> {
  loadForm(project);
  device.grab();
  const pending = { ...given, drafts: await readEarlierDrafts(project, given) };
  const draftSaver = openDraftSaver(project, pending);
  const { renderForm } = await import('../../components/render-form.tsx');
  const result = await renderForm({ project, pending, draftSaver, device }).catch(
    (error: unknown) => {
      draftSaver.reportSaved('');
      throw error;
    },
  );
  if (result === 'cancel') printError('Cancelled.');
  if (typeof result === 'string') draftSaver.reportSaved('');
  else if (pending.settings) turnFlowControlOff(device);
  return result;
}
