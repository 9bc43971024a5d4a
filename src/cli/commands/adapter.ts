import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openForm } from '../open-form.ts';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import { describeSkippedHooks } from '../../git-hooks/skipped-hooks.ts';
import type { AdapterRequest } from '../options/adapter.ts';
import { describeKeptSignoff } from '../options/package-script.ts';
import { openTerminal } from '../../terminal/device.ts';
import { EXIT, Failure, isFailure } from '../../system/failure.ts';
import { keepVerbatim } from '../../git/interactive.ts';
import { findStrippedPrefix } from '../../git/repository.ts';
import type { Repository } from '../../git/repository.ts';
import { describeTrailers } from '../../git/trailers.ts';
import { SCISSORS } from '../../message/cleanup.ts';
import { readSavedMessage } from '../../system/message-file.ts';
import { makeDraftKey } from '../../commit/initial-message.ts';
import { readPreparedFile } from '../hook/message-file.ts';
import { readSourceMessage } from '../../commit/message-source.ts';
import type { FormInput } from '../../../components/form-input.ts';
import type { JudgedMessage } from '../../commit/run.ts';
import { chooseDraft } from '../../commit/drafts/choose-draft.ts';
import { readContents, requireCommittable } from '../../commit/contents.ts';

/** What `prompter` passes to commitizen's `commit`. */
export interface Delivery {
  readonly template: string;
  readonly overrides?: { readonly args: readonly string[] };
}

/** commitizen strips the indent that all indented lines share. With this one, that is all it strips. */
const indent = (text: string): string => ` ${text.replaceAll('\n', '\n ')}`;

/** Only `prompter` can give git arguments of its own, and that helps only if git opens no editor. */
const canPassExactText = ({ deliveryFile, inHook, commit }: AdapterRequest): boolean =>
  deliveryFile !== undefined && !inHook && !commit.edit;

function findDroppedPrefix(
  { commit }: AdapterRequest,
  { cleanup, comment, autoComment }: Repository,
): string | undefined {
  return autoComment
    ? undefined
    : findStrippedPrefix({ cleanup: commit.cleanup ?? cleanup, comment }, commit.edit);
}

/** What a commit through commitizen starts from, and what will happen to its message on the way. */
async function prepareForm(project: Project, request: AdapterRequest): Promise<FormInput> {
  const { commit, inHook, major } = request;
  const repository = project.requireRepository();
  const { comment } = repository;
  const readsEscapes = major === '4' && !canPassExactText(request);
  if (inHook) {
    // commitizen overwrites git's message file, so what is in it now must start the form.
    // Outside a hook, the file holds the message of an earlier commit.
    const path = process.env.GIT_INDEX_FILE && join(repository.gitFolder, 'COMMIT_EDITMSG');
    const file = path ? readSavedMessage(path, repository.encoding).text : '';
    const input = await readPreparedFile(file, repository);
    const cleanupOptions = { ...input.setup.cleanupOptions, trimsWhiteSpace: true, readsEscapes };
    return { ...input, setup: { ...input.setup, cleanupOptions } };
  }
  // commitizen takes -m out of git's arguments, and leaves every other source to git.
  const source = commit.source?.kind === 'text' ? commit.source : undefined;
  const [contents, trailers, initial] = await Promise.all([
    readContents(repository, commit, false),
    describeTrailers(commit.signoff, commit.trailers),
    readSourceMessage(project, { ...commit, source, unattended: false }),
  ]);
  requireCommittable(contents.snapshot, commit);
  const droppedPrefix = canPassExactText(request)
    ? undefined
    : findDroppedPrefix(request, repository);
  return {
    initial: { ...initial, typed: source !== undefined },
    draft: await chooseDraft(repository, makeDraftKey(initial), source ? undefined : initial.text),
    contents: { ...contents, mayBeEmpty: true },
    setup: {
      cleanupOptions: { ...trailers, trimsWhiteSpace: true, comment, droppedPrefix, readsEscapes },
      guidance: initial.guidance,
    },
  };
}

/** What to give commitizen, so that git ends up storing the message that the form showed. */
async function describeDelivery(
  project: Project,
  request: AdapterRequest,
  { answers, verdict }: JudgedMessage,
): Promise<Delivery> {
  const { commit, inHook } = request;
  const { text } = verdict;
  const isFragile =
    text.includes('\\') ||
    text.includes(SCISSORS) ||
    commit.trailers.length > 0 ||
    findDroppedPrefix(request, project.requireRepository()) !== undefined;
  if (canPassExactText(request) && isFragile) {
    const paths = commit.paths.length > 0 ? ['--', ...commit.paths] : [];
    return {
      template: '',
      overrides: { args: ['-m', text, ...commit.forGit, ...keepVerbatim(text), ...paths] },
    };
  }
  // git gets -s and --trailer from commitizen, and would add their lines a second time.
  const bare =
    !inHook && commit.trailers.length > 0
      ? await project.linter.judge(answers, { trimsWhiteSpace: true })
      : verdict;
  return { template: /\n[ \t]/.test(bare.text) ? indent(bare.text) : bare.text };
}

/** The commitizen adapter: shows the form, and hands the message to commitizen. */
export async function runAdapter(request: AdapterRequest): Promise<number> {
  const { deliveryFile, inHook, commit } = request;
  const messageFile = deliveryFile ?? process.env.CZ_MESSAGE_FILE;
  if (!messageFile)
    throw new Failure('this program is for commitizen to run.\nRun:', { ownCommand: [] });
  const device = openTerminal([2, 1]);
  if (isFailure(device)) throw device;
  const project = await openProject();
  const input = await prepareForm(project, request);
  const notices = [
    !inHook && !commit.signoff && describeKeptSignoff(),
    describeSkippedHooks(commit.verify),
  ].filter((notice) => typeof notice === 'string');
  const setup = { ...input.setup, notices };
  const outcome = await openForm(project, device, { ...input, setup });
  if (outcome.kind !== 'commit') return EXIT.cancelled;

  // The draft stays until its text is in a commit, since git may yet fail.
  const delivery = await describeDelivery(project, request, outcome.message);
  writeFileSync(messageFile, deliveryFile ? JSON.stringify(delivery) : delivery.template);
  return EXIT.done;
}
