import type { Departure, FormEnd, Submission } from '../../../components/form-input.ts';
import { prepareCommit } from '../../commit/prepare.ts';
import { openProject, refreshProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { CommitRequest } from '../../commit/request.ts';
import { createDraftSaver, FIXUP_KEY } from '../../commit/drafts/draft-saver.ts';
import type { Key } from '../../form/key.ts';
import { truncate } from '../../form/layout/fit-text.ts';
import type { CommitOutcome } from '../../git/commit-outcome.ts';
import { readShortId } from '../../git/short-id.ts';
import { countChangedFiles } from '../../git/status.ts';
import { printError, printMessage } from '../../system/output.ts';
import { discardInput, openTerminal } from '../../terminal/device.ts';
import type { Device } from '../../terminal/device.ts';
import { turnFlowControlOff } from '../../terminal/flow-control.ts';
import { pluralize } from '../../text/pluralize.ts';
import { EXIT, isFailure } from '../../system/failure.ts';
import type { Failure } from '../../system/failure.ts';
import { splitFirstLine } from '../../text/lines.ts';
import {
  stepBack,
  stepToAmend,
  stepToNextCommit,
  stepToRetry,
  toFormInput,
} from '../form-steps.ts';
import type { Step } from '../form-steps.ts';
import { loadForm, showForm } from '../open-form.ts';
import { commitAndReport, printGitRefusal, printUnstaged } from '../reports/commit.ts';
import { printProblems, printSummary } from '../reports/verdict.ts';

/** One run of the command. */
interface Run {
  project: Project;
  readonly device: Device;
  readonly first: CommitRequest;
  /** One line for each commit that it has made and gone on from. */
  readonly madeCommits: string[];
  /** What came of the last try, while no commit has followed it. */
  refusal?: CommitOutcome;
}

const countRemaining = ({ project }: Run): Promise<number> =>
  countChangedFiles(project.requireRepository()).catch(() => 0);

const formatRemaining = (count: number, noun: string): string =>
  `${pluralize(count, noun)} ${count === 1 ? 'remains' : 'remain'}.`;

/** Runs git on what the form has ended with. A line says so meanwhile, since a hook may be silent. */
async function runGit(
  { project, device, refusal }: Run,
  { request, prepared }: Step,
  submission: Submission,
): Promise<CommitOutcome> {
  const { text, problems } = submission.message.verdict;
  const hooks = submission.skipsHooks || !prepared.settings.verify ? ' without hooks' : '';
  const notice = `Running git commit${hooks}: ${splitFirstLine(text)[0]}`;
  printError(truncate(notice, device.size().columns - 1, '...'));
  turnFlowControlOff(device);
  const chosen = { ...submission, earlier: refusal };
  const outcome = await commitAndReport(project, request, prepared, chosen);
  if (outcome.commit && (outcome.stored ?? text) === text) printProblems(problems);
  return outcome;
}

/** Commits, and gives the next form's step, or else the status with which the run ends. */
async function commit(run: Run, step: Step, submission: Submission): Promise<Step | number> {
  if (submission.keepsDraft) {
    // A fixup gets a draft of its own where a typed message is kept for later.
    step.prepared.draft.saver.setAside();
    const saver = createDraftSaver(run.project.requireRepository(), FIXUP_KEY);
    step = { ...step, prepared: { ...step.prepared, draft: { saver, notices: [] } } };
  }
  const outcome = await runGit(run, step, submission);
  const { status, commit: id, attempt, stored = submission.message.verdict.text } = outcome;
  run.refusal = attempt && outcome;
  if (attempt) {
    // The hook's last line may lack its line end.
    printError('');
    run.device.grab();
    await discardInput(run.device);
    return stepToRetry(step, submission, outcome, attempt);
  }
  const remaining = id ? await countRemaining(run) : 0;
  if (!id || remaining === 0) return status;
  if (status !== 0 || !(run.first.repeat || submission.continues)) {
    printError(formatRemaining(remaining, 'changed file'));
    return status;
  }
  run.device.grab();
  run.madeCommits.push(`${await readShortId(id)} ${splitFirstLine(stored)[0]}`);
  run.project = await refreshProject(run.project);
  return stepToNextCommit(run.project, run.first);
}

/** Says where the run has got to, and gives its status. */
async function leave(run: Run, { prepared, refused }: Step, { kind }: Departure): Promise<number> {
  const made = run.madeCommits.length;
  const draftSaver = prepared.draft.saver;
  if (made > 0)
    printError(
      `${pluralize(made, 'commit')} made, ${formatRemaining(await countRemaining(run), 'file')}`,
    );
  if (refused && kind === 'give-up') {
    await printGitRefusal(refused.outcome, draftSaver, true);
    return refused.outcome.status;
  }
  if (made === 0) printError('Cancelled.');
  if (run.refusal) printUnstaged(run.refusal);
  draftSaver.reportSaved('');
  return made > 0 ? EXIT.done : EXIT.cancelled;
}

/** Does what a form has ended on, and gives the next form's step, or else the status. */
async function handleFormEnd(run: Run, step: Step, end: FormEnd): Promise<Step | number> {
  if (end.kind === 'amend') {
    run.device.grab();
    run.project = await refreshProject(run.project);
    return stepToAmend(run.project, step, end);
  }
  if (end.kind === 'skip' && step.beforeAmend) {
    run.device.grab();
    return stepBack(step, step.beforeAmend, end);
  }
  if (end.kind !== 'commit') return leave(run, step, end);
  if (!run.first.printOnly) return commit(run, step, end);
  const { verdict } = end.message;
  if (!process.stdout.isTTY) printSummary(verdict);
  printMessage(verdict.text);
  return EXIT.done;
}

/** `cz-ink`: shows a form, runs git, and shows the next form, until the work is done or the user leaves. */
export async function commitInForm(first: CommitRequest): Promise<number> {
  const { printOnly, source, pathspecFile } = first;
  const opening = openProject(first.config);
  const takeTerminal = (): Device | Failure => openTerminal(printOnly ? [2] : [2, 1]);
  // The terminal is taken at once, so that early keys are neither echoed nor taken for flow
  // control. With `-F -` that must wait, since standard input still holds the message.
  const readsInput = (source?.kind === 'file' && source.path === '-') || pathspecFile?.path === '-';
  const hasTerminal = !readsInput && !isFailure(takeTerminal());
  const project = await opening;
  if (hasTerminal) loadForm(project, source !== undefined || first.amend);
  let next: Step | number = {
    request: first,
    prepared: await prepareCommit(project, first, hasTerminal),
  };
  const device = takeTerminal();
  if (isFailure(device)) throw device;

  const run: Run = { project, device, first, madeCommits: [] };
  let keys: readonly Key[] = [];
  while (typeof next !== 'number') {
    const input = await toFormInput(run.project, next, run.madeCommits);
    // Keys that were typed before git refused answer nothing that came after.
    if (next.refused) keys = [];
    const outcome = await showForm(run.project, device, { ...input, keys });
    keys = outcome.unusedKeys;
    next = await handleFormEnd(run, next, outcome);
  }
  return next;
}
