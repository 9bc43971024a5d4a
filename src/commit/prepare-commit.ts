import { trailerLines } from '../git/messages.ts';
import type { CommitRequest } from '../options/commit.ts';
import { Failure } from '../text/failure.ts';
import { fingerprint } from '../text/fingerprint.ts';
import type { CommandContext } from './command-context.ts';
import { readSourceMessage } from './message-source.ts';
import type { PendingCommit } from './pending-commit.ts';
import { requireChange } from './require-change.ts';

/** A pending commit, with the options that make git commit it as it was asked for. */
export interface PreparedCommit extends PendingCommit {
  readonly gitOptions: readonly string[];
}

async function findMessage(
  command: CommandContext,
  request: CommitRequest,
): Promise<Pick<PreparedCommit, 'initial' | 'draftKey' | 'gitOptions'>> {
  const { source, fields, amend, resetAuthor, forGit } = request;
  const amended = amend ? command.requireRepository().head : undefined;
  if (amend && !amended) throw new Failure('there is no commit to amend yet.');
  const { text, authorship = [] } = await readSourceMessage(command, request);
  const filled = Object.keys(fields).length > 0;
  const seed =
    text || filled || amended ? fingerprint(JSON.stringify([text, fields, amended])) : undefined;
  return {
    initial: { text, fields, typed: filled || source?.kind === 'text' || source?.kind === 'file' },
    draftKey: { seed, origin: amend ? 'amend' : undefined },
    gitOptions: [...(resetAuthor ? [] : authorship), ...forGit],
  };
}

/** Asks git what a request would commit, and finds the message that it starts from. */
export async function prepareCommit(
  command: CommandContext,
  request: CommitRequest,
): Promise<PreparedCommit> {
  const { printOnly, unattended, source } = request;
  // `--yes --print` works outside a repository too.
  const needsNoChange = printOnly && unattended && source?.kind !== 'model';
  const repository = needsNoChange ? undefined : command.requireRepository();
  const [message, trailers, change] = await Promise.all([
    findMessage(command, request),
    trailerLines(request.signoff, request.trailers),
    repository && requireChange(repository, request),
  ]);
  const encoding = printOnly ? undefined : repository?.encoding;
  return { ...message, change, pipeline: { trailers, encoding } };
}
