import { preparedMessage, readCommit } from '../git/messages.ts';
import type { CommitRequest } from '../options/commit.ts';
import { readMessageFile } from '../runtime/message-file.ts';
import { Failure } from '../text/failure.ts';
import { nearest } from '../text/nearest.ts';
import { own } from '../text/own.ts';
import type { CommandContext } from './command-context.ts';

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

/** Finds the message that the options name, or that git has prepared. */
export async function readSourceMessage(
  command: CommandContext,
  { source, amend }: CommitRequest,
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
      if (amend) return { text: (await readCommit('HEAD')).text };
      return { text: repository && (await preparedMessage(repository)) };
  }
}
