import { readChange } from '../git/change.ts';
import { splitComments } from '../message/cleanup.ts';
import { readStart } from '../runtime/message-file.ts';
import { decodeLeniently } from '../text/encoding.ts';
import { EXIT } from '../text/failure.ts';
import { createDraftSaver } from '../drafts/draft-saver.ts';
import { openForm } from '../app/open-form.ts';
import { openCommandContext } from '../commit/command-context.ts';
import { describeHookPipeline, openHookTerminal, writeBack } from '../commit/hook-io.ts';
import type { HookCall } from '../commit/hook-io.ts';

/** `cz-ink hook prepare-commit-msg`: opens the form on a plain `git commit`. */
export async function run(call: HookCall, source = ''): Promise<number> {
  const device = source === '' || source === 'template' ? openHookTerminal(call) : undefined;
  if (!device) return EXIT.done;
  const command = await openCommandContext(call.config);
  const repository = command.requireRepository();
  // With `commit.template` set, a plain commit comes as this source. Otherwise it was asked for.
  if (source === 'template' && !repository.hasTemplate) return EXIT.done;

  const file = decodeLeniently(readStart(call.file), repository.encoding);
  const { message, notes } = splitComments(file, repository.comment);
  // What -s and --trailer have added is there already.
  const lines = message.split('\n').filter(Boolean);
  const onlyTrailers = lines.every((line) => /^[\w-]+: \S/.test(line)) && file.startsWith('\n');
  const outcome = await openForm({
    command,
    repository,
    device,
    change: await readChange(repository),
    pipeline: { ...describeHookPipeline(repository), trailers: onlyTrailers ? lines : [] },
    seed: { text: onlyTrailers ? undefined : message },
    draftKey: {},
    draftSaver: createDraftSaver(repository, {}),
    escape: 'skip to the editor',
  });
  if (outcome.kind === 'commit')
    writeBack(call.file, `${outcome.verdict.text}\n\n${notes}`.trimEnd(), repository);
  return outcome.kind === 'cancel' ? EXIT.cancelled : EXIT.done;
}
