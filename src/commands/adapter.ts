import { writeFileSync } from 'node:fs';
import { openForm } from '../app/open-form.ts';
import { openCommandContext } from '../commit/command-context.ts';
import { readChange } from '../git/change.ts';
import { preparedMessage, trailerLines } from '../git/messages.ts';
import { findStrippedPrefix } from '../git/repository.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import type { AdapterRequest } from '../options/adapter.ts';
import { openTerminal } from '../terminal/device.ts';
import { EXIT, Failure, isFailure } from '../text/failure.ts';
import { fingerprint } from '../text/fingerprint.ts';

/** What `prompter` passes to commitizen's `commit`. */
export interface Delivery {
  readonly template: string;
  readonly overrides?: { readonly args: readonly string[] };
}

/** commitizen strips the indent that all indented lines share. With this one, that is all it strips. */
const indent = (text: string): string => ` ${text.replaceAll('\n', '\n ')}`;

/** The commitizen adapter: shows the form, and hands the message to commitizen. */
export async function runAdapter(request: AdapterRequest): Promise<number> {
  const { deliveryFile, major, inHook, commit: options } = request;
  const messageFile = deliveryFile ?? process.env.CZ_MESSAGE_FILE;
  if (!messageFile) throw new Failure('this program is for commitizen to run.\nRun: cz-ink');
  const device = openTerminal([2, 1]);
  if (isFailure(device)) throw device;
  const command = await openCommandContext();
  const repository = command.requireRepository();
  const [change, trailers, prepared] = await Promise.all([
    readChange(repository, { all: options.all }),
    trailerLines(options.signoff, options.trailers),
    preparedMessage(repository),
  ]);

  // Only `prompter` can give git arguments of its own, and a hook runs no git to give them to.
  const exact = deliveryFile !== undefined && !inHook;
  const dropped = findStrippedPrefix(repository, inHook);
  const lossy: CommitPipeline = { tidied: true, dropped, unescaped: major === '4' };
  const pipeline = { trailers, ...(exact ? { tidied: true } : lossy) };
  const text = options.source?.kind === 'text' ? options.source.text : prepared;
  const draftKey = { seed: text && fingerprint(text) };
  const result = await openForm(command, device, { initial: { text }, draftKey, pipeline, change });
  if (typeof result === 'string') return EXIT.cancelled;

  // The draft stays until HEAD carries it: git may yet fail.
  const message = result.verdict.text;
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
