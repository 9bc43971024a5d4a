import { findKnownConvention } from '../../components/form-conventions.ts';
import type { FormInput, FormOutcome } from '../../components/form-input.ts';
import type { Project } from '../commit/project.ts';
import type { LoadedConvention } from '../commitlint/convention/convention.ts';
import { printError } from '../system/output.ts';
import type { Device } from '../terminal/device.ts';

/**
 * Starts to load what the form needs to open, and gives the last run's convention if that will do.
 * The linter then starts only once the form is up, and takes no processor from it. A message must be
 * read by the real convention. The form reports any failure to load.
 */
export function loadForm(project: Project, hasMessage: boolean): LoadedConvention | undefined {
  const cached = hasMessage ? undefined : findKnownConvention(project);
  if (!cached) project.linter.load().catch(() => undefined);
  // Loading blocks this process, so the caller's next git is started first, and runs meanwhile.
  setImmediate(() => void import('../../components/render-form.tsx').catch(() => undefined));
  return cached;
}

/** Shows the form until it ends. Every way of committing opens it through this function. */
export async function showForm(
  project: Project,
  device: Device,
  input: FormInput,
): Promise<FormOutcome> {
  const { text, fields = {} } = input.initial;
  const { saver } = input.draft;
  const hasMessage = !input.start && (Boolean(text) || Object.keys(fields).length > 0);
  const cached = loadForm(project, hasMessage);
  device.grab();
  const { renderForm } = await import('../../components/render-form.tsx');
  return renderForm({ project, input, device }, cached?.convention).catch((error: unknown) => {
    saver.reportSaved('');
    throw error;
  });
}

/** Shows a form that is a run's only one, or one of several alike. Where it is left, this says so. */
export async function openForm(
  project: Project,
  device: Device,
  input: FormInput,
): Promise<FormOutcome> {
  const outcome = await showForm(project, device, input);
  if (outcome.kind === 'cancel') printError('Cancelled.');
  if (outcome.kind !== 'commit') input.draft.saver.reportSaved('');
  return outcome;
}
