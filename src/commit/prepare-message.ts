import { createReadStream } from 'node:fs';
import { FIXUP_KEY } from './drafts/draft-saver.ts';
import type { DraftKey } from './drafts/draft-saver.ts';
import { parsePathspecFile } from '../git/pathspecs.ts';
import { describeTrailers } from '../git/trailers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { describeError, Failure } from '../system/failure.ts';
import { prependOptions } from './arguments/git-settings.ts';
import type { GitSettings } from './arguments/git-settings.ts';
import { makeDraftKey } from './initial-message.ts';
import type { InitialMessage } from './initial-message.ts';
import { readSourceMessage } from './message-source.ts';
import type { Project } from './project.ts';
import type { CommitRequest } from './request.ts';

const MAX_PATHSPEC_MB = 64;

/** What a command line asks for, once the files and the commits that it names have been read. */
export interface RequestedMessage {
  readonly initial: InitialMessage;
  readonly draftKey: DraftKey;
  /** git's settings, with the author of `-C` and the paths of `--pathspec-from-file`. */
  readonly settings: GitSettings;
}

async function readPaths({ pathspecFile, paths }: CommitRequest): Promise<readonly string[]> {
  if (!pathspecFile) return paths;
  const { path, nul } = pathspecFile;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = path === '-' ? process.stdin : createReadStream(path);
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > MAX_PATHSPEC_MB * 2 ** 20) throw new Error(`it has over ${MAX_PATHSPEC_MB} MB.`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new Failure(`--pathspec-from-file cannot read ${path}: ${describeError(error)}`);
  }
  return parsePathspecFile(Buffer.concat(chunks).toString(), nul);
}

/** Finds the message that a run starts from. It needs no repository, unless an option does. */
export async function readRequestedMessage(
  project: Project,
  request: CommitRequest,
): Promise<RequestedMessage> {
  const { source, fields, amend, resetAuthor } = request;
  const amended = amend ? project.requireRepository().head : undefined;
  if (amend && !amended) throw new Failure('there is no commit to amend yet.\nLeave out --amend.');
  const { authorship = [], ...message } = await readSourceMessage(project, request);
  const typed =
    Object.keys(fields).length > 0 || source?.kind === 'text' || source?.kind === 'file';
  const initial = { ...message, fields, typed };
  const key = makeDraftKey(initial, amended);
  return {
    initial,
    draftKey: request.fixup ? { ...FIXUP_KEY, ...key } : key,
    settings: prependOptions(resetAuthor ? [] : authorship, request, await readPaths(request)),
  };
}

/** What git's options and settings will do to the message. */
export async function describeCleanup(
  { repository }: Project,
  { printOnly }: CommitRequest,
  { signoff, trailers }: GitSettings,
): Promise<CleanupOptions> {
  return {
    ...(await describeTrailers(signoff, trailers)),
    comment: repository?.comment ?? '#',
    encoding: printOnly ? undefined : repository?.encoding,
  };
}
