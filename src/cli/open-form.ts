import { openDraftSaver, readEarlierDrafts } from '../commit/form-start.ts';
import type { FormResult, PendingCommit } from '../commit/pending-commit.ts';
import type { Project } from '../commit/project.ts';
import { readCachedConvention } from '../linter/convention-cache.ts';
import type { LoadedConvention } from '../linter/linter.ts';
import { printError } from '../system/output.ts';
import type { Device } from '../terminal/device.ts';
import { turnFlowControlOff } from '../terminal/flow-control.ts';
import { memoizeLast } from '../text/memoize.ts';

/** `loadForm` may run twice for one form, and the cache's stamp takes many looks at the disk. */
const readCachedOnce = memoizeLast(readCachedConvention);

/**
 * Starts to load what the form needs to open, and gives the last run's convention if that will do.
 * The linter then starts only once the form is up, and takes no processor from it. A message must be
 * read by the real convention. The form reports any failure to load.
 */
export function loadForm(project: Project, hasMessage: boolean): LoadedConvention | undefined {
  const cached = hasMessage ? undefined : readCachedOnce(project.place);
  if (!cached) project.linter.load().catch(() => undefined);
  // Loading blocks this process, so the caller's next git is started first, and runs meanwhile.
  setImmediate(() => void import('../../components/render-form.tsx').catch(() => undefined));
  return cached;
}

/** Shows the form until it ends. Every way of committing opens it through this function. */
export async function openForm(
  project: Project,
  device: Device,
  given: PendingCommit,
): Promise<FormResult | 'cancel' | 'escape'> {
  const { text, fields = {} } = given.initial;
  const cached = loadForm(project, Boolean(text) || Object.keys(fields).length > 0);
  device.grab();
  const pending = { ...given, drafts: await readEarlierDrafts(project, given) };
  const draftSaver = openDraftSaver(project, pending);
  const { renderForm } = await import('../../components/render-form.tsx');
  const result = await renderForm({ project, pending, draftSaver, device }, cached).catch(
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
