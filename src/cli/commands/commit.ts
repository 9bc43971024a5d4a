import { toNextCommit } from '../../commit/arguments/git-settings.ts';
import type { FormInput, Submission } from '../../commit/form-input.ts';
import { prepareCommit } from '../../commit/prepare.ts';
import type { PreparedCommit } from '../../commit/prepare.ts';
import { openProject, refreshProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { CommitRequest } from '../../commit/request.ts';
import { makeCommit } from '../../commit/run.ts';
import { listDraftWarnings } from '../../commit/selection-notices.ts';
import { createDraftSaver, FIXUP_KEY } from '../../drafts/draft-saver.ts';
import type { Key } from '../../form/key.ts';
import type { FormSetup } from '../../form/state.ts';
import type { CommitOutcome } from '../../git/commit-outcome.ts';
import { readShortId } from '../../git/short-id.ts';
import { countChangedFiles } from '../../git/status.ts';
import { printError, printMessage } from '../../system/output.ts';
import { openTerminal } from '../../terminal/device.ts';
import type { Device } from '../../terminal/device.ts';
import { turnFlowControlOff } from '../../terminal/flow-control.ts';
import { pluralize } from '../../text/counted.ts';
import { EXIT, isFailure } from '../../text/failure.ts';
import type { Failure } from '../../text/failure.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { findAutosquashCommand, withSquashSummary } from '../branch-messages.ts';
import { loadForm, openForm } from '../open-form.ts';
import { describeKeptSignoff } from '../options/package-script.ts';
import { reportCommit } from '../reports/commit.ts';
import { formatOwnCommand } from '../advice/own-command.ts';
import { printProblems, printSummary } from '../reports/verdict.ts';

/** Says what became of the draft's files, and names the options that this commit will not have. */
async function listNotices({
  draft,
  contents,
  draftOptions,
  settings,
}: PreparedCommit): Promise<string[]> {
  const notices = [
    draftOptions &&
      `The draft's options (${draftOptions}) are not used here. To commit with them, run: ${await formatOwnCommand(['--retry'])}`,
    !settings.signoff && describeKeptSignoff(),
    ...(draft.own ? listDraftWarnings(contents, draft.own.draft, contents.rewrittenFiles) : []),
  ];
  return notices.filter((notice) => typeof notice === 'string');
}

function describeFixup(
  { fixup, printOnly, amend }: CommitRequest,
  { initial }: PreparedCommit,
): FormSetup['fixup'] {
  if (fixup) return fixup.revision === undefined ? 'open' : 'given';
  return amend || printOnly || initial.isPrepared ? undefined : 'offered';
}

async function toFormInput(
  project: Project,
  request: CommitRequest,
  prepared: PreparedCommit,
  madeCommits: readonly string[],
): Promise<FormInput> {
  const { initial, draft, contents, cleanupOptions, hookMayComplete, settings } = prepared;
  return {
    initial: await withSquashSummary(project, initial),
    draft,
    contents,
    verbose: settings.verbose,
    setup: {
      cleanupOptions,
      hookMayComplete,
      madeCommits,
      guidance: initial.guidance,
      notices: await listNotices(prepared),
      fixup: describeFixup(request, prepared),
      withModel: request.source?.kind === 'model',
      canContinue: !request.printOnly,
    },
  };
}

/** Runs git on what the form has ended with, and says what came of it. */
async function commitSubmission(
  project: Project,
  request: CommitRequest,
  prepared: PreparedCommit,
  submission: Submission,
): Promise<CommitOutcome> {
  const repository = project.requireRepository();
  const { text, problems } = submission.message.verdict;
  let draftSaver = prepared.draft.saver;
  // A fixup gets a draft of its own where a typed message is kept for later.
  if (submission.keepsDraft) {
    draftSaver.reportUnsaved();
    draftSaver = createDraftSaver(repository, FIXUP_KEY);
  }
  const autosquashCommand = await findAutosquashCommand(repository, request, submission.message);
  const committing = makeCommit(
    project,
    { ...prepared, draft: { ...prepared.draft, saver: draftSaver } },
    submission,
  );
  const outcome = await reportCommit(committing, {
    text,
    draftSaver,
    hasForm: true,
    autosquashCommand,
  });
  if (outcome.commit && (outcome.stored ?? text) === text) printProblems(problems);
  return outcome;
}

/** The same command for a further commit. The message, the files and `--amend` were the first one's. */
function toNextRequest(request: CommitRequest): CommitRequest {
  return {
    ...request,
    ...toNextCommit(request),
    source: undefined,
    fields: {},
    fixup: request.fixup?.revision === undefined ? request.fixup : undefined,
    pathspecFile: undefined,
  };
}

/** `cz-ink`: opens the form and commits, and does so again for as long as the user asks. */
export async function commitInForm(first: CommitRequest): Promise<number> {
  const { printOnly, source, pathspecFile, repeat } = first;
  const opening = openProject(first.config);
  const takeTerminal = (): Device | Failure => openTerminal(printOnly ? [2] : [2, 1]);
  // The terminal is taken at once, so that early keys are neither echoed nor taken for flow
  // control. With `-F -` that must wait, since standard input still holds the message.
  const readsInput = (source?.kind === 'file' && source.path === '-') || pathspecFile?.path === '-';
  let hasTerminal = !readsInput && !isFailure(takeTerminal());
  let project = await opening;
  let keys: readonly Key[] = [];
  const madeCommits: string[] = [];
  if (hasTerminal) loadForm(project, source !== undefined || first.amend);

  for (let request = first; ; request = toNextRequest(first)) {
    const prepared = await prepareCommit(project, request, hasTerminal);
    const device = takeTerminal();
    if (isFailure(device)) throw device;
    const input = await toFormInput(project, request, prepared, madeCommits);
    const outcome = await openForm(project, device, { ...input, keys });
    if (outcome.kind !== 'commit') return madeCommits.length > 0 ? EXIT.done : EXIT.cancelled;
    turnFlowControlOff(device);
    const { verdict } = outcome.message;
    if (printOnly) {
      if (!process.stdout.isTTY) printSummary(verdict);
      printMessage(verdict.text);
      return EXIT.done;
    }

    const {
      status,
      commit,
      stored = verdict.text,
    } = await commitSubmission(project, request, prepared, outcome);
    const left = commit ? await countChangedFiles(project.requireRepository()).catch(() => 0) : 0;
    if (!commit || left === 0) return status;
    if (status !== 0 || !(repeat || outcome.continues)) {
      printError(`${pluralize(left, 'changed file')} ${left === 1 ? 'remains' : 'remain'}.`);
      return status;
    }
    device.grab();
    madeCommits.push(`${await readShortId(commit)} ${splitFirstLine(stored)[0]}`);
    [project, keys, hasTerminal] = [await refreshProject(project), outcome.unusedKeys, true];
  }
}
