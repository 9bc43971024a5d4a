import { printError } from '../runtime/output.ts';
import type { Outcome, FormContext } from './form-context.ts';
import { printSummary } from '../commit/report.ts';

/** Loads Ink, runs the form, and leaves a line or two in its place. */
export async function openForm(context: FormContext): Promise<Outcome> {
  const { draftSaver, command } = context;
  // Asked before Ink loads, so that the two processes work side by side. The form reports a failure.
  command.worker.ask('load').catch(() => undefined);
  try {
    const outcome = await (await import('./run-form.ts')).runForm(context);
    if (outcome.kind === 'commit') printSummary(outcome.verdict);
    if (outcome.kind === 'cancel') printError('Cancelled.');
    if (outcome.kind !== 'commit') draftSaver.reportSaved('');
    return outcome;
  } catch (error) {
    draftSaver.reportSaved('');
    throw error;
  }
}
