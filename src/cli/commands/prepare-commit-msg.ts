import { openForm } from '../open-form.ts';
import { openProject } from '../../commit/project.ts';
import { readPreparedFile, writeBack } from '../hook/message-file.ts';
import { locateHookRun } from '../hook/locate.ts';
import { openHookTerminal } from '../hook/terminal.ts';
import { splitComments } from '../../message/cleanup.ts';
import type { HookRequest } from '../options/hook.ts';
import { readStart } from '../../system/message-file.ts';
import { decodeLeniently } from '../../text/encoding.ts';
import { EXIT } from '../../text/failure.ts';

/** `cz-ink hook prepare-commit-msg`: opens the form on a plain `git commit`. */
export async function runPrepareCommitMsg(request: HookRequest): Promise<number> {
  const { source } = request;
  const device = source === '' || source === 'template' ? openHookTerminal(request) : undefined;
  if (!device) return EXIT.done;
  const { path, config, settings } = locateHookRun(request);
  const project = await openProject(config, settings);
  const repository = project.requireRepository();
  // With `commit.template` set, a plain commit comes as this source. Otherwise it was asked for.
  if (source === 'template' && !repository.hasTemplate) return EXIT.done;

  const file = decodeLeniently(readStart(path), repository.encoding);
  const pending = {
    ...(await readPreparedFile(file, repository)),
    draftKey: {},
    escape: 'skip to the editor',
  };
  const result = await openForm(project, device, pending);
  if (result === 'cancel') return EXIT.cancelled;
  if (result !== 'escape') {
    const { notes } = splitComments(file, pending.cleanupOptions.comment ?? repository.comment);
    writeBack(path, `${result.verdict.text}\n\n${notes}`.trimEnd(), repository);
  }
  return EXIT.done;
}
