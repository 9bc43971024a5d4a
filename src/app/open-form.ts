import { tell } from '../runtime/output.ts';
import type { Outcome, Sitting } from './form-context.ts';
import { tellSummary } from '../commit/report.ts';

/** Loads Ink, runs the form, and leaves a line or two in its place. */
export async function openForm(sitting: Sitting): Promise<Outcome> {
  const { keeper, workplace } = sitting;
  // Asked before Ink loads, so that the two processes work side by side. The form reports a failure.
  workplace.project.ask('load').catch(() => undefined);
  try {
    const outcome = await (await import('./run-form.ts')).runForm(sitting);
    if (outcome.kind === 'commit') tellSummary(outcome.verdict);
    if (outcome.kind === 'cancel') tell('Cancelled.');
    if (outcome.kind !== 'commit') keeper.account('');
    return outcome;
  } catch (error) {
    keeper.account('');
    throw error;
  }
}
