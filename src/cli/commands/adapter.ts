import { writeFileSync } from 'node:fs';
import { openForm } from '../open-form.ts';
import { openProject } from '../../commit/project.ts';
import { describeSkippedHooks } from '../../git-hooks/skipped-hooks.ts';
import { describeDelivery, prepareForCommitizen } from '../commitizen/exchange.ts';
import type { AdapterRequest } from '../options/adapter.ts';
import { describeKeptSignoff } from '../options/package-script.ts';
import { openTerminal } from '../../terminal/device.ts';
import { EXIT, Failure, isFailure } from '../../system/failure.ts';

/** The commitizen adapter: shows the form, and hands the message to commitizen. */
export async function runAdapter(request: AdapterRequest): Promise<number> {
  const { deliveryFile, inHook, commit } = request;
  const messageFile = deliveryFile ?? process.env.CZ_MESSAGE_FILE;
  if (!messageFile)
    throw new Failure('this program is for commitizen to run.\nRun:', { ownCommand: [] });
  const device = openTerminal([2, 1]);
  if (isFailure(device)) throw device;
  const project = await openProject();
  const input = await prepareForCommitizen(project, request);
  const notices = [
    !inHook && !commit.signoff && describeKeptSignoff(),
    describeSkippedHooks(commit.verify),
  ].filter((notice) => typeof notice === 'string');
  const setup = { ...input.setup, notices };
  const outcome = await openForm(project, device, { ...input, setup });
  if (outcome.kind !== 'commit') return EXIT.cancelled;

  // The draft stays until its text is in a commit, since git may yet fail.
  const delivery = await describeDelivery(project, request, outcome.message);
  writeFileSync(messageFile, deliveryFile ? JSON.stringify(delivery) : delivery.template);
  return EXIT.done;
}
