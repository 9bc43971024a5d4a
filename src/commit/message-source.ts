import { preparedMessage, readCommit } from '../git/messages.ts';
import type { CommitOptions } from '../options/commit.ts';
import { readMessageFile } from '../runtime/message-file.ts';
import { Failure } from '../text/failure.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { nearest } from '../text/nearest.ts';
import { own } from '../text/own.ts';
import type { InitialMessage } from '../app/form-context.ts';
import type { DraftKey } from '../drafts/draft-saver.ts';
import type { CommandContext } from './command-context.ts';

/** What a commit starts from. */
export interface Origin {
  readonly seed: InitialMessage;
  readonly draftKey: DraftKey;
  /** git's options for the author of a commit whose message is reused. */
  readonly authorship: readonly string[];
}

async function readAlias({ worker }: CommandContext, name: string): Promise<string> {
  const { aliases = {} } = (await worker.ask('load')).convention.formOptions;
  const text = own(aliases, name);
  if (text !== undefined) return text;
  const names = Object.keys(aliases);
  const [close] = nearest(name, names);
  const listed =
    names.length > 0 ? `It has: ${names.join(', ')}.` : 'Add one under "alias" in the cz config.';
  throw new Failure(
    `the config has no alias "${name}".\n${close ? `Did you mean "${close}"?` : listed}`,
  );
}

async function readText(
  command: CommandContext,
  { source, has }: CommitOptions,
): Promise<{ text?: string; authorship?: string[] }> {
  const { repository } = command;
  switch (source?.kind) {
    case 'text':
      return { text: source.text };
    case 'file':
      return { text: await readMessageFile(source.path, repository?.encoding) };
    case 'alias':
      return { text: await readAlias(command, source.name) };
    case 'commit':
      return readCommit(source.revision);
    case 'draft':
    case 'model':
      return {};
    case undefined:
      if (has('amend')) return { text: (await readCommit('HEAD')).text };
      return { text: repository && (await preparedMessage(repository)) };
  }
}

/** Finds the message that the options name, or that git has prepared. */
export async function readOrigin(command: CommandContext, options: CommitOptions): Promise<Origin> {
  const { source, fields, has } = options;
  const amending = has('amend');
  if (amending && !command.requireRepository().head)
    throw new Failure('there is no commit to amend yet.');
  const { text, authorship = [] } = await readText(command, options);
  const filled = Object.keys(fields).length > 0;
  const amended = amending ? command.repository?.head : undefined;
  const seed =
    text || filled || amended ? fingerprint(JSON.stringify([text, fields, amended])) : undefined;
  return {
    seed: { text, fields, typed: filled || source?.kind === 'text' || source?.kind === 'file' },
    draftKey: { seed, origin: amending ? 'amend' : undefined },
    authorship: has('reset-author') ? [] : authorship,
  };
}
