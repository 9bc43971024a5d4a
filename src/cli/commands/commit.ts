import { loadForm, openForm } from '../open-form.ts';
import { toNextCommit } from '../../commit/arguments/git-settings.ts';
import type { FormResult, PendingCommit } from '../../commit/pending-commit.ts';
import { prepareCommit } from '../../commit/prepare.ts';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { CommitRequest } from '../../commit/request.ts';
import { makeCommit } from '../../commit/run.ts';
import { createDraftSaver, FIXUP_KEY } from '../../drafts/draft-saver.ts';
import type { Key } from '../../form/key.ts';
import { countChangedFiles } from '../../git/status.ts';
import { canLeaveToHook } from '../../lint/verdict.ts';
import { printError, printMessage } from '../../system/output.ts';
import { openTerminal } from '../../terminal/device.ts';
import type { Device } from '../../terminal/device.ts';
import { pluralize } from '../../text/counted.ts';
import { EXIT, isFailure } from '../../text/failure.ts';
import type { Failure } from '../../text/failure.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { findAutosquashCommand, withSquashSummary } from '../branch-messages.ts';
import { describeKeptSignoff } from '../options/package-script.ts';
import { readShortId, reportCommit } from '../reports/commit.ts';
import { formatOwnCommand } from '../reports/own-command.ts';
import { chooseExitStatus, printProblems, printSummary } from '../reports/verdict.ts';

/** What the earlier forms of a run hand to the next one. */
interface EarlierForms {
  readonly madeCommits: string[];
  readonly unusedKeys: Key[];
}

/** How one form ended. */
interface FormOutcome {
  readonly status: number;
  /** Whether a commit was made, and the form is to open again. */
  readonly continues?: boolean;
}

/** Names the options that this commit will not have, although the user may expect them. */
async function listOptionNotices({ retry, settings }: PendingCommit): Promise<string[]> {
  const notices = [
    retry &&
      `The draft's options (${retry.commandLine}) are not used here. To commit with them, run: ${await formatOwnCommand(['--retry'])}`,
    !settings?.signoff && describeKeptSignoff(),
  ];
  return notices.filter((notice) => typeof notice === 'string');
}

/** Takes the terminal, prepares the commit, and shows the form. */
async function showForm(
  request: CommitRequest,
  earlier: EarlierForms,
): Promise<{ project: Project; pending: PendingCommit; result: FormResult | string }> {
  const { printOnly, source, pathspecFile } = request;
  const opening = openProject(request.config);
  const takeTerminal = (): Device | Failure => openTerminal(printOnly ? [2] : [2, 1]);
  // The terminal is taken at once, so that early keys are neither echoed nor taken for flow
  // control. With `-F -` that must wait, since standard input still holds the message.
  const readsInput = (source?.kind === 'file' && source.path === '-') || pathspecFile?.path === '-';
  const early = readsInput ? undefined : takeTerminal();
  const project = await opening;
  const hasTerminal = early !== undefined && !isFailure(early);
  if (hasTerminal) loadForm(project, source !== undefined || request.amend);
  const prepared = await prepareCommit(project, request, hasTerminal);
  const notices = await listOptionNotices(prepared);
  const pending = { ...(await withSquashSummary(project, prepared)), ...earlier, notices };
  const device = early ?? takeTerminal();
  if (isFailure(device)) throw device;
  return { project, pending, result: await openForm(project, device, pending) };
}

/** Shows one form, and commits or prints its message. */
async function commitOnce(request: CommitRequest, earlier: EarlierForms): Promise<FormOutcome> {
  const { project, pending, result } = await showForm(request, earlier);
  if (typeof result === 'string')
    return { status: earlier.madeCommits.length > 0 ? EXIT.done : EXIT.cancelled };
  const { verdict, cleanupOptions } = result;
  const lintStatus = pending.fixup === 'given' ? EXIT.done : chooseExitStatus(verdict.problems);
  if (lintStatus !== EXIT.done && !canLeaveToHook(verdict, cleanupOptions))
    return { status: lintStatus };
  if (request.printOnly) {
    if (!process.stdout.isTTY) printSummary(verdict);
    printMessage(verdict.text);
    return { status: EXIT.done };
  }

  const repository = project.requireRepository();
  // A fixup gets a draft of its own where the form keeps a typed message for later.
  const draftSaver = result.draftSaver ?? createDraftSaver(repository, FIXUP_KEY);
  const autosquashCommand = await findAutosquashCommand(repository, request, result);
  const committing = makeCommit(project, pending, { ...result, draftSaver });
  const report = { text: verdict.text, draftSaver, hasForm: true, autosquashCommand };
  const { status, commit, stored = verdict.text } = await reportCommit(committing, report);
  if (!commit) return { status };
  if (stored === verdict.text) printProblems(verdict.problems);

  const length = await countChangedFiles(repository).catch(() => 0);
  if (length === 0) return { status };
  const continues = status === 0 && (request.repeat || result.continues);
  if (continues)
    earlier.madeCommits.push(`${await readShortId(commit)} ${splitFirstLine(stored)[0]}`);
  else printError(`${pluralize(length, 'changed file')} ${length === 1 ? 'remains' : 'remain'}.`);
  return { status, continues };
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
export async function commitInForm(request: CommitRequest): Promise<number> {
  const earlier: EarlierForms = { madeCommits: [], unusedKeys: [] };
  let outcome = await commitOnce(request, earlier);
  while (outcome.continues) outcome = await commitOnce(toNextRequest(request), earlier);
  return outcome.status;
}
