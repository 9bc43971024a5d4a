import { createReadStream } from 'node:fs';
import { FIXUP_KEY } from '../drafts/draft-saver.ts';
import type { DraftKey } from '../drafts/draft-saver.ts';
import type { StoredDraft } from '../drafts/draft-store.ts';
import type { Draft } from '../drafts/draft.ts';
import { findDraftToRetry, findOwnDraft, openDrafts } from '../drafts/find-draft.ts';
import type { OpenedDrafts } from '../drafts/find-draft.ts';
import { parsePathspecFile } from '../git/pathspecs.ts';
import { describeTrailers } from '../git/trailers.ts';
import { keepIfGitRuns } from '../git/configured-hooks.ts';
import { mayHookComplete } from '../git-hooks/completing-hook.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { CommitRequest } from './request.ts';
import { prependOptions } from './arguments/git-settings.ts';
import type { GitSettings } from './arguments/git-settings.ts';
import { describeError, Failure } from '../text/failure.ts';
import { makeDraftKey } from './initial-message.ts';
import type { InitialMessage } from './initial-message.ts';
import type { Project } from './project.ts';
import { readSourceMessage } from './message-source.ts';
import type { PendingCommit } from './pending-commit.ts';
import { readContents, requireChange, requireWholeSelection } from './require-change.ts';
import { restoreArguments, toSavedArguments } from './arguments/saved-arguments.ts';

const MAX_PATHSPEC_MB = 64;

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

/** The message that a run starts from, the key of its draft, and git's settings with `-C`'s author. */
async function findMessage(
  project: Project,
  request: CommitRequest,
): Promise<Pick<PendingCommit, 'initial' | 'draftKey'> & { ownSettings: GitSettings }> {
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
    ownSettings: prependOptions(resetAuthor ? [] : authorship, request, await readPaths(request)),
  };
}

/** The draft that a run goes on with. `--retry` fails without one. */
function chooseDraft(
  { drafts }: OpenedDrafts,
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

async function hasCompletingHook({ repository, hooks }: Project): Promise<boolean> {
  if (!repository || !hooks) return false;
  return mayHookComplete(hooks, {
    preparing: await keepIfGitRuns(repository.configuredPrepareHooks, 'prepare-commit-msg'),
    linting: await keepIfGitRuns(repository.configuredHooks, 'commit-msg'),
  });
}

async function describeCleanup(
  project: Project,
  { printOnly, config }: CommitRequest,
  settings: GitSettings,
): Promise<CleanupOptions> {
  const { repository } = project;
  // With --config, the commit-msg hook would judge by another convention.
  const runsHooks = settings.verify && !settings.dryRun && !printOnly && !config;
  return {
    ...(await describeTrailers(settings.signoff, settings.trailers)),
    hookMayComplete: runsHooks && (await hasCompletingHook(project)),
    comment: repository?.comment ?? '#',
    git: repository && toSavedArguments(settings, repository),
    encoding: printOnly ? undefined : repository?.encoding,
  };
}

/** A retry that fails again must leave the draft as the first command will look for it. */
function toRetryKey({ seed, origin }: Draft, { amend }: GitSettings): DraftKey {
  if (amend) return { seed, origin: 'amend' };
  return { seed, origin: origin === 'prepared' || origin === 'fixup' ? origin : undefined };
}

function describeFixup(
  { fixup, printOnly }: CommitRequest,
  { amend }: GitSettings,
  { isPrepared }: InitialMessage,
): PendingCommit['fixup'] {
  if (fixup) return fixup.revision === undefined ? 'open' : 'given';
  return amend || printOnly || isPrepared ? undefined : 'offered';
}

/** Asks git what a request would commit, and finds the message or the draft that it starts from. */
export async function prepareCommit(
  project: Project,
  request: CommitRequest,
  hasForm: boolean,
): Promise<PendingCommit> {
  const { printOnly, unattended, source } = request;
  const usesDrafts = !unattended || source?.kind === 'draft';
  // `--yes --print` works outside a repository too.
  const needsChange = !printOnly || !unattended || source?.kind === 'model';
  const repository = needsChange || usesDrafts ? project.requireRepository() : project.repository;
  const [{ ownSettings, ...message }, drafts] = await Promise.all([
    findMessage(project, request),
    repository && usesDrafts ? openDrafts(repository) : undefined,
  ]);
  const ownDraft = drafts && chooseDraft(drafts, request, message.draftKey, repository?.head);
  const retry = repository && ownDraft && restoreArguments(ownDraft.draft, ownSettings, repository);
  // A form never takes up a draft's options, since it would commit what nobody has asked for now.
  const settings = retry && source?.kind === 'draft' ? retry.settings : ownSettings;
  // A model describes what is staged, so there are no files to pick.
  const canPick = hasForm && !printOnly && source?.kind !== 'model';
  const draft = printOnly ? undefined : ownDraft?.draft;
  const [contents, cleanupOptions] = await Promise.all([
    repository && needsChange ? readContents(repository, settings, canPick, draft) : undefined,
    describeCleanup(project, request, settings),
  ]);
  if (contents && source?.kind === 'draft') requireWholeSelection(contents);
  if (contents && !printOnly) requireChange(contents, settings, canPick);
  return {
    ...message,
    draftKey:
      source?.kind === 'draft' && ownDraft
        ? toRetryKey(ownDraft.draft, settings)
        : message.draftKey,
    drafts: drafts && { ...drafts, own: ownDraft },
    ...contents,
    // A message that is only printed needs no change.
    mayBeEmpty: printOnly || contents?.mayBeEmpty,
    settings,
    withModel: source?.kind === 'model',
    canContinue: !printOnly,
    fixup: describeFixup(request, settings, message.initial),
    cleanupOptions,
    retry,
  };
}
