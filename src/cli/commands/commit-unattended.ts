import { listChangedPaths } from '../../changes/changed-file.ts';
import { AS_STAGED, listSelected } from '../../changes/selection.ts';
import { applyFields } from '../../commit/apply-fields.ts';
import { openDraftSaver } from '../../commit/form-start.ts';
import { readInitialAnswers } from '../../commit/initial-message.ts';
import type { FormResult, PendingCommit } from '../../commit/pending-commit.ts';
import { prepareCommit } from '../../commit/prepare.ts';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { CommitRequest } from '../../commit/request.ts';
import { makeCommit } from '../../commit/run.ts';
import {
  describeStaleFiles,
  formatRestoredFiles,
  repeatRestagingAdvice,
} from '../../commit/selection-notices.ts';
import type { StoredDraft } from '../../drafts/draft-store.ts';
import { restoreAnswers } from '../../drafts/draft.ts';
import type { Change } from '../../git/change.ts';
import type { CommitOutcome } from '../../git/commit-outcome.ts';
import { canLeaveToHook, filterErrors } from '../../lint/verdict.ts';
import type { Verdict } from '../../lint/verdict.ts';
import type { Linter } from '../../linter/linter.ts';
import type { Answers } from '../../message/answers.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import type { Style } from '../../message/style.ts';
import { readRelease } from '../../release/report.ts';
import { findPassingMessage } from '../../suggest/passing-message.ts';
import type { ChangedPaths } from '../../suggest/ranking.ts';
import { printError, printMessage } from '../../system/output.ts';
import { EXIT, Failure } from '../../text/failure.ts';
import { formatCommandLine } from '../../text/shell.ts';
import {
  findAutosquashCommand,
  requireFixupTarget,
  withSquashSummary,
} from '../branch-messages.ts';
import { adviseFromHistory } from '../reports/checks.ts';
import { findRepairOptions, warnOfGuess } from '../reports/repair.ts';
import { printCommitJson, printFailureJson, reportCommit } from '../reports/commit.ts';
import {
  chooseExitStatus,
  printAdvice,
  printAppliedFixes,
  printVerdict,
  printWarnings,
} from '../reports/verdict.ts';

/** The files of the commit. `--print` has none. */
function listFiles({ snapshot, selection = AS_STAGED }: PendingCommit): ChangedPaths | undefined {
  return snapshot && listChangedPaths(listSelected(snapshot, selection));
}

/** Takes up the draft of `--retry`, and says what comes back with it. */
function resumeDraft({ draft }: StoredDraft, pending: PendingCommit, style: Style): Answers {
  const { initial, snapshot, retry } = pending;
  if (snapshot && retry) printError(`Retrying with: ${retry.commandLine}`);
  const marked = formatRestoredFiles(pending);
  if (marked) printError(`Retrying with the marked files: ${marked}`);
  for (const warning of [describeStaleFiles(pending), ...repeatRestagingAdvice(pending)])
    if (warning) printError(`cz-ink: ${warning}`);
  return applyFields(restoreAnswers(draft, style), initial.fields ?? {}, style);
}

async function askForProposal(
  linter: Linter,
  { initial, cleanupOptions }: PendingCommit,
  change: Change,
): Promise<Answers> {
  const { askModel } = await import('../../ai/ask-model.ts');
  const { signal } = new AbortController();
  const [best] = await askModel({
    linter,
    change,
    cleanupOptions,
    fields: initial.fields ?? {},
    signal,
    onProgress: (step) => printError(`${step}.`),
    onNotice: printError,
  });
  if (!best) throw new Failure('the model gave no draft.\nTry again, or leave out --ai.');
  return best;
}

/** The fields that the options give: from the draft, a model, a fixup's target or the initial message. */
async function readAnswers(
  project: Project,
  pending: PendingCommit,
  { source }: CommitRequest,
  style: Style,
): Promise<Pick<FormResult, 'answers' | 'fixupTarget'>> {
  const { linter } = project;
  const { initial, cleanupOptions, changes, snapshot, drafts, fixup } = pending;
  if (drafts?.own) return { answers: resumeDraft(drafts.own, pending, style) };
  const change = snapshot && (await changes?.readChange(snapshot, AS_STAGED));
  if (source?.kind === 'model' && change)
    return { answers: await askForProposal(linter, pending, change) };
  if (fixup === 'open' && change) {
    const target = await requireFixupTarget(project.requireRepository(), change.selection);
    return { answers: await linter.read(target.message, cleanupOptions), fixupTarget: target.id };
  }
  return { answers: await readInitialAnswers(linter, initial, style, cleanupOptions) };
}

/** Lints some answers. `--autofix` applies the safe fixes, but only if the message then passes. */
async function judge(
  { linter }: Project,
  answers: Answers,
  cleanupOptions: CleanupOptions,
  autofix: boolean,
): Promise<Pick<FormResult, 'answers' | 'verdict'>> {
  const verdict = await linter.judge(answers, cleanupOptions);
  if (!autofix || verdict.problems.length === 0) return { answers, verdict };
  const fixed = await linter.fixAll(answers, cleanupOptions);
  const passes = filterErrors(fixed.problems).length === 0 || canLeaveToHook(fixed, cleanupOptions);
  if (!fixed.applied?.length || !passes) return { answers, verdict };
  printAppliedFixes(fixed);
  // The draft must hold the fixes too, but not the lines that -s and --trailer add.
  const { text } = await linter.fixAll(answers, { encoding: cleanupOptions.encoding });
  return { answers: await linter.read(text, cleanupOptions), verdict: fixed };
}

async function printRefusal(
  project: Project,
  pending: PendingCommit,
  { answers, verdict, cleanupOptions }: FormResult,
): Promise<void> {
  const passing = await findPassingMessage(
    project,
    { answers, cleanupOptions },
    listFiles(pending),
  );
  printVerdict(verdict, passing);
  const advice = await adviseFromHistory(project);
  if (advice) printError(advice);
  const repair = await findRepairOptions(project, answers, cleanupOptions, passing).catch(
    () => undefined,
  );
  if (repair) printError(`To get that message, add ${formatCommandLine(repair)}`);
  warnOfGuess(repair);
}

/** Prints what is worth knowing about a message that goes to git. */
async function printAcceptance(
  project: Project,
  pending: PendingCommit,
  verdict: Verdict,
): Promise<void> {
  const rules = filterErrors(verdict.problems).map(({ rule }) => rule);
  if (rules.length > 0) {
    printError(
      `cz-ink: the message does not pass yet (${rules.join(', ')}). A hook may complete it, so git tries.`,
    );
  } else printVerdict(verdict);
  const release = await readRelease(project, [
    { message: verdict.text, paths: listFiles(pending)?.paths },
  ]);
  printAdvice(release.messages[0]?.warnings);
  if (release.problem) printError(`cz-ink: ${release.problem}`);
}

/** Commits a message that may go to git, and says what came of it. */
async function commitAndReport(
  project: Project,
  request: CommitRequest,
  pending: PendingCommit,
  result: FormResult,
): Promise<CommitOutcome> {
  const { verdict, draftSaver } = result;
  // If the message stays refused, our own hook must not open a form in a run that asked for none.
  if (filterErrors(verdict.problems).length > 0) process.env.CZ_INK = '0';
  const autosquashCommand = await findAutosquashCommand(
    project.requireRepository(),
    request,
    result,
  );
  const committing = makeCommit(project, pending, result, request.json);
  if (request.dryRun) return committing;
  return reportCommit(committing, {
    text: verdict.text,
    draftSaver,
    hasForm: false,
    autosquashCommand,
  });
}

async function lintAndCommit(request: CommitRequest): Promise<number> {
  const { autofix, json, printOnly, dryRun } = request;
  const project = await openProject(request.config);
  const pending = await withSquashSummary(project, await prepareCommit(project, request, false));
  const { cleanupOptions, drafts, selection } = pending;
  for (const notice of drafts?.notices ?? []) printError(notice);
  const loaded = await project.linter.load();
  printWarnings(loaded);
  const draftSaver = project.repository && openDraftSaver(project, pending);
  if (drafts?.own) draftSaver?.adopt(drafts.own);
  const given = await readAnswers(project, pending, request, loaded.convention.style);
  const { answers, verdict } = await judge(project, given.answers, cleanupOptions, autofix);
  const result = { ...given, answers, verdict, cleanupOptions, selection, draftSaver };

  const lintStatus = chooseExitStatus(verdict.problems);
  let outcome: CommitOutcome = { status: EXIT.done };
  if (lintStatus !== EXIT.done && !canLeaveToHook(verdict, cleanupOptions)) {
    outcome = { status: lintStatus };
    await printRefusal(project, pending, result);
    if (autofix && !printOnly && !dryRun && !drafts?.own) {
      draftSaver?.save({ answers, text: verdict.text, git: cleanupOptions.git });
      draftSaver?.reportSaved('');
    }
  } else {
    await printAcceptance(project, pending, verdict);
    if (!printOnly) outcome = await commitAndReport(project, request, pending, result);
    else if (!json) printMessage(verdict.text);
  }
  if (json) await printCommitJson(project, verdict, outcome, listFiles(pending)?.paths);
  return outcome.status;
}

/** `cz-ink --yes` and its kin: lints the message that the options give, and commits or prints it. */
export function commitUnattended(request: CommitRequest): Promise<number> {
  return lintAndCommit(request).catch((error: unknown) => {
    if (request.json)
      printFailureJson(request.source?.kind === 'text' ? request.source.text : '', error);
    throw error;
  });
}
