import { openForm } from '../open-form.ts';
import { openProject } from '../../commit/project.ts';
import { readPreparedFile, writeBack } from '../hook/message-file.ts';
import { openHookTerminal } from '../hook/terminal.ts';
import { splitComments } from '../../message/cleanup.ts';
import type { HookCall } from '../options/hook.ts';
import { readSavedMessage } from '../../system/message-file.ts';
import { exitOnSignals } from '../../system/signals.ts';
import { EXIT } from '../../system/failure.ts';

/** `cz-ink hook prepare-commit-msg`: opens the form on a plain `git commit`. */
export async function runPrepareCommitMsg(call: HookCall): Promise<number> {
  exitOnSignals();
  const { source, path, config, settings } = call;
  const device = source === '' || source === 'template' ? openHookTerminal(call) : undefined;
  if (!device) return EXIT.done;
  const project = await openProject(config, settings);
  const repository = project.requireRepository();
  // With `commit.template` set, a plain commit comes as this source. Otherwise it was asked for.
  if (source === 'template' && !repository.hasTemplate) return EXIT.done;

  const file = readSavedMessage(path, repository.encoding).text;
  const input = await readPreparedFile(file, repository);
  const setup = { ...input.setup, escape: 'skip to the editor' };
  const outcome = await openForm(project, device, { ...input, setup });
  if (outcome.kind === 'cancel') return EXIT.cancelled;
  if (outcome.kind === 'commit') {
    const { notes } = splitComments(file, setup.cleanupOptions.comment ?? repository.comment);
    writeBack(path, `${outcome.message.verdict.text}\n\n${notes}`.trimEnd(), repository);
  }
  return EXIT.done;
}
