import { createReadStream } from 'node:fs';
import {
  findDraftToRetry,
  findOwnDraft,
  openDrafts,
  toChosenDraft,
} from './drafts/choose-draft.ts';
import type { ChosenDraft } from './drafts/choose-draft.ts';
import { createDraftSaver, FIXUP_KEY } from './drafts/draft-saver.ts';
import type { DraftKey } from './drafts/draft-saver.ts';
import type { DraftListing, StoredDraft } from './drafts/draft-store.ts';
import type { Draft } from './drafts/draft.ts';
import { mayHookComplete } from '../git-hooks/completing-hook.ts';
import { keepIfGitRuns } from '../git/configured-hooks.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { describeError, Failure } from '../system/failure.ts';
import { readStream } from '../system/files.ts';
import { prependOptions } from './arguments/git-settings.ts';
import type { GitSettings } from './arguments/git-settings.ts';
import { restoreArguments, toSavedArguments } from './arguments/saved-arguments.ts';
import { readContents, requireChange } from './contents.ts';
import type { Contents } from './contents.ts';
import { makeDraftKey } from './initial-message.ts';
import type { InitialMessage } from './initial-message.ts';
import type { Project } from './project.ts';
import type { CommitRequest } from './request.ts';
import { parsePathspecFile } from '../git/pathspecs.ts';
import { describeTrailers } from '../git/trailers.ts';
import { readSourceMessage } from './message-source.ts';

/** A commit whose message is still to be judged. The form and `--yes` both start from one. */
export interface PreparedCommit {
  readonly initial: InitialMessage;
  readonly cleanupOptions: CleanupOptions;
  readonly draft: ChosenDraft;
  readonly contents: Contents;
  /** The options for `git commit`, which under `--retry` include the draft's. */
  readonly settings: GitSettings;
  /** The draft's options and paths that this run was not given, as a command line. */
  readonly draftOptions?: string;
  /** A team's hook may add to the message, and the commit-msg hook will then have the last word. */
  readonly hookMayComplete: boolean;
}

const MAX_PATHSPEC_BYTES = 64 * 1024 * 1024;
const NO_DRAFTS: DraftListing = { drafts: [], notices: [] };

async function readPaths({ pathspecFile, paths }: CommitRequest): Promise<readonly string[]> {
  if (!pathspecFile) return paths;
  const { path, nul } = pathspecFile;
  const fail = (reason: unknown): never => {
    throw new Failure(`--pathspec-from-file cannot read ${path}: ${describeError(reason)}`);
  };
  const stream = path === '-' ? process.stdin : createReadStream(path);
  const bytes = await readStream(stream, MAX_PATHSPEC_BYTES).catch(fail);
  if (bytes.length > MAX_PATHSPEC_BYTES) fail('it has over 64 MB.');
  return parsePathspecFile(bytes.toString(), nul);
}

/**
 * Finds the message that a run starts from, and git's settings with the author of `-C` and the paths
 * of `--pathspec-from-file`. It needs no repository, unless an option does.
 */
export async function readRequestedMessage(
  project: Project,
  request: CommitRequest,
): Promise<Pick<PreparedCommit, 'initial' | 'settings'>> {
  const { source, fields, amend, resetAuthor } = request;
  if (amend && !project.requireRepository().head)
    throw new Failure('there is no commit to amend yet.\nLeave out --amend.');
  const { authorship = [], ...message } = await readSourceMessage(project, request);
  const typed =
    Object.keys(fields).length > 0 || source?.kind === 'text' || source?.kind === 'file';
  return {
    initial: { ...message, fields, typed },
    settings: prependOptions(resetAuthor ? [] : authorship, request, await readPaths(request)),
  };
}

/** What git's options and settings will do to the message. */
export async function describeCleanup(
  { repository }: Project,
  { printOnly, signoff, trailers }: CommitRequest,
): Promise<CleanupOptions> {
  return {
    ...(await describeTrailers(signoff, trailers)),
    comment: repository?.comment ?? '#',
    encoding: printOnly ? undefined : repository?.encoding,
  };
}

/** The draft that a run goes on with. `--retry` fails without one. */
function findDraft(
  { drafts }: DraftListing,
  { source }: CommitRequest,
  key: DraftKey,
  head?: string,
): StoredDraft | undefined {
  if (source?.kind === 'model') return undefined;
  if (source?.kind !== 'draft') return findOwnDraft(drafts, key, head);
  const found = findDraftToRetry(drafts, key, head);
  if (found) return found;
  const [advice, ownCommand] = findDraftToRetry(drafts, { origin: 'amend' }, head)
    ? ['There is one for --amend. Run:', ['--retry', '--amend']]
    : ['To write a message, run:', []];
  throw new Failure(`there is no draft to retry on this branch.\n${advice}`, { ownCommand });
}

/** A retry that fails again must leave the draft as the first command will look for it. */
function toRetryKey({ seed, origin }: Draft, { amend }: GitSettings): DraftKey {
  if (amend) return { seed, origin: 'amend' };
  return { seed, origin: origin === 'prepared' || origin === 'fixup' ? origin : undefined };
}

async function hasCompletingHook(project: Project, request: CommitRequest): Promise<boolean> {
  const { repository, hooks } = project;
  const { printOnly, config, verify, dryRun } = request;
  // With --config, the commit-msg hook would judge by another convention.
  if (!repository || !hooks || !verify || dryRun || printOnly || config) return false;
  return mayHookComplete(hooks, {
    preparing: await keepIfGitRuns(repository.configuredPrepareHooks, 'prepare-commit-msg'),
    linting: await keepIfGitRuns(repository.configuredHooks, 'commit-msg'),
  });
}

/** Finds the message that a run starts from, its draft, and the options that git gets. */
async function prepareMessage(
  project: Project,
  request: CommitRequest,
): Promise<Pick<PreparedCommit, 'initial' | 'draft' | 'settings' | 'draftOptions'>> {
  const repository = project.requireRepository();
  const isRetry = request.source?.kind === 'draft';
  const [{ initial, settings: given }, listing] = await Promise.all([
    readRequestedMessage(project, request),
    request.unattended && !isRetry ? NO_DRAFTS : openDrafts(repository),
  ]);
  const key = makeDraftKey(initial, request.amend ? repository.head : undefined);
  const draftKey = request.fixup ? { ...FIXUP_KEY, ...key } : key;
  const own = findDraft(listing, request, draftKey, repository.head);
  const restored = own && restoreArguments(own.draft, given, repository);
  // A form never takes up a draft's options, since it would commit what nobody has asked for now.
  const settings = isRetry && restored ? restored.settings : given;
  const savedKey = isRetry && own ? toRetryKey(own.draft, settings) : draftKey;
  const saver = createDraftSaver(repository, savedKey, {
    givenText: initial.typed ? undefined : initial.text,
    git: toSavedArguments(settings, repository),
    gitOfAdopted: restored && toSavedArguments(restored.settings, repository),
  });
  const draft = toChosenDraft(listing, own, saver, repository.head);
  return { initial, draft, settings, draftOptions: restored?.commandLine };
}

/** Asks git what a request would commit, and finds the message or the draft that it starts from. */
export async function prepareCommit(
  project: Project,
  given: CommitRequest,
  hasForm: boolean,
): Promise<PreparedCommit> {
  const message = await prepareMessage(project, given);
  const request = { ...given, ...message.settings };
  const { printOnly, source } = request;
  // A model describes what is staged, so there are no files to pick.
  const canPick = hasForm && !printOnly && source?.kind !== 'model';
  const draft = printOnly ? undefined : message.draft.own?.draft;
  const [contents, cleanupOptions, hookMayComplete] = await Promise.all([
    readContents(project.requireRepository(), message.settings, canPick, draft),
    describeCleanup(project, request),
    hasCompletingHook(project, request),
  ]);
  // With a part of the draft's marks, `--retry` would make a commit that nobody chose.
  if (source?.kind === 'draft' && contents.selectionNotice) {
    const problem = `nothing was committed. ${contents.selectionNotice}`;
    throw new Failure(`${problem}\nTo mark the files again, open the form:`, { ownCommand: [] });
  }
  // A message that is only printed needs no change.
  if (!printOnly) requireChange(contents, request, canPick);
  const mayBeEmpty = printOnly || contents.mayBeEmpty;
  return { ...message, contents: { ...contents, mayBeEmpty }, cleanupOptions, hookMayComplete };
}
