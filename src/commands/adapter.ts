import { readFileSync, writeFileSync } from 'node:fs';
import { readChange } from '../git/change.ts';
import { preparedMessage, trailerLines } from '../git/messages.ts';
import { findStrippedPrefix } from '../git/repository.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import { parseCommitOptions } from '../options/commit.ts';
import { openTerminal } from '../terminal/device.ts';
import { EXIT, Failure, isFailure } from '../text/failure.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { createDraftSaver } from '../drafts/draft-saver.ts';
import { openForm } from '../app/open-form.ts';
import { openCommandContext } from '../commit/command-context.ts';

/** What `prompter` passes to commitizen's `commit`. */
export interface Delivery {
  readonly template: string;
  readonly overrides?: { readonly args: readonly string[] };
}

/** commitizen strips the indent that all indented lines share. With this one, that is all it strips. */
const indent = (text: string): string => ` ${text.replaceAll('\n', '\n ')}`;

/** The protocol does not pass commitizen's own arguments on, and `-s` among them changes the message. */
function parentArguments(): string[] {
  try {
    return readFileSync(`/proc/${process.ppid}/cmdline`, 'utf8').split('\0').slice(2, -1);
  } catch {
    return [];
  }
}

/**
 * The commitizen adapter. commitizen 6 runs it with no arguments. `prompter` runs it with a file
 * for the delivery, commitizen's major version, and commitizen's arguments.
 */
export async function run(args: readonly string[]): Promise<number> {
  const [deliveryFile, major, ...given] = args;
  const messageFile = deliveryFile ?? process.env.CZ_MESSAGE_FILE;
  if (!messageFile) throw new Failure('this program is for commitizen to run.\nRun: cz-ink');
  const options = parseCommitOptions(deliveryFile ? given : parentArguments());
  const device = openTerminal([2, 1]);
  if (isFailure(device)) throw device;
  const command = await openCommandContext();
  const repository = command.requireRepository();
  const [change, trailers, prepared] = await Promise.all([
    readChange(repository, { all: options.has('all') }),
    trailerLines(options.signoff, options.trailers),
    preparedMessage(repository),
  ]);

  // Only `prompter` can give git arguments of its own, and a hook runs no git to give them to.
  const hooked = options.has('hook');
  const exact = deliveryFile !== undefined && !hooked;
  const dropped = findStrippedPrefix(repository, hooked);
  const lossy: CommitPipeline = { tidied: true, dropped, unescaped: major === '4' };
  const pipeline = { trailers, ...(exact ? { tidied: true } : lossy) };
  const text = options.source?.kind === 'text' ? options.source.text : prepared;
  const draftKey = { seed: text && fingerprint(text) };
  const draftSaver = createDraftSaver(repository, draftKey);
  const outcome = await openForm({
    command,
    repository,
    device,
    change,
    pipeline,
    seed: { text },
    draftKey,
    draftSaver,
  });
  if (outcome.kind !== 'commit') return EXIT.cancelled;

  // The draft stays until HEAD carries it: git may yet fail.
  const message = outcome.verdict.text;
  const fragile = message.includes('\\') || dropped !== undefined || options.trailers.length > 0;
  const paths = options.paths.length > 0 ? ['--', ...options.paths] : [];
  const delivery: Delivery =
    exact && fragile
      ? {
          template: '',
          overrides: { args: ['-m', message, ...options.forGit, '--cleanup=verbatim', ...paths] },
        }
      : { template: /\n[ \t]/.test(message) ? indent(message) : message };
  writeFileSync(messageFile, deliveryFile ? JSON.stringify(delivery) : delivery.template);
  return EXIT.done;
}
