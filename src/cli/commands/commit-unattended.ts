import { listChangedPaths } from '../../changes/changed-file.ts';
import type { ChangedPaths } from '../../changes/changed-file.ts';
import { AS_STAGED, listSelected } from '../../changes/selection.ts';
import { applyFields } from '../../commit/apply-fields.ts';
import type { JudgedMessage } from '../../commit/run.ts';
import { readInitialAnswers } from '../../commit/initial-message.ts';
import { describeCleanup, readRequestedMessage } from '../../commit/prepare-message.ts';
import { prepareCommit } from '../../commit/prepare.ts';
import type { PreparedCommit } from '../../commit/prepare.ts';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { CommitRequest } from '../../commit/request.ts';
import { makeCommit } from '../../commit/run.ts';
import { formatRestoredFiles, listDraftWarnings } from '../../commit/selection-notices.ts';
import type { StoredDraft } from '../../commit/drafts/draft-store.ts';
import { restoreAnswers } from '../../commit/drafts/draft.ts';
import type { CommitOutcome } from '../../git/commit-outcome.ts';
import { canLeaveToHook, filterErrors } from '../../commitlint/verdict/verdict.ts';
import type { Verdict } from '../../commitlint/verdict/verdict.ts';
import { createChildLinter } from '../../commitlint/process/child-linter.ts';
import type { LoadedConvention } from '../../commitlint/convention/convention.ts';
import type { Answers } from '../../message/answers.ts';
import type { Style } from '../../message/style.ts';
import { readRelease, toReleaseJson } from '../../release/report.ts';
import { findPassingMessage } from '../../suggest/passing-message.ts';
import { printError, printJson, printMessage } from '../../system/output.ts';
import { EXIT, Failure } from '../../system/failure.ts';
import { formatCommandLine } from '../../system/shell.ts';
import {
  findAutosquashCommand,
  requireFixupTarget,
  withSquashSummary,
} from '../branch-messages.ts';
import { adviseFromHistory } from '../advice/history-style.ts';
import { findRepairOptions } from '../advice/repair-options.ts';
import { printFailureJson, reportCommit } from '../reports/commit.ts';
import { toJsonProblems } from '../reports/strict-mode.ts';
import {
  chooseExitStatus,
  printAdvice,
  printAppliedFixes,
  printVerdict,
  printWarnings,
  warnOfGuess,
} from '../reports/verdict.ts';

/** `--yes --print` has only a message, and so works outside a repository too. */
type Prepared =
  | PreparedCommit
  | (Pick<PreparedCommit, 'initial' | 'cleanupOptions'> & {
      contents?: undefined;
      hookMayComplete?: false;
    });

async function prepare(project: Project, request: CommitRequest): Promise<Prepared> {
  const { printOnly, source } = request;
  if (!printOnly || source?.kind === 'draft' || source?.kind === 'model')
    return prepareCommit(project, request, false);
  const { initial, settings } = await readRequestedMessage(project, request);
  return { initial, cleanupOptions: await describeCleanup(project, request, settings) };
}

function listFiles({ contents }: Prepared): ChangedPaths | undefined {
  return contents && listChangedPaths(listSelected(contents.snapshot, contents.selection));
}

/** Takes up the draft of `--retry`, and says what comes back with it. */
function resumeDraft(
  own: StoredDraft,
  { initial, draft, contents, draftOptions }: PreparedCommit,
  { printOnly }: CommitRequest,
  style: Style,
): Answers {
  draft.saver.adopt(own);
  const marked = formatRestoredFiles(contents);
  const notes = [
    draftOptions && `Retrying with: ${draftOptions}`,
    marked && `Retrying with the marked files: ${marked}`,
    ...listDraftWarnings(contents, own.draft).map((warning) => `cz-ink: ${warning}`),
  ];
  for (const note of notes) if (note && !printOnly) printError(note);
  return applyFields(restoreAnswers(own.draft, style), initial.fields ?? {}, style);
}

async function askForProposal(
  { linter }: Project,
  { initial, cleanupOptions, contents }: PreparedCommit,
): Promise<Answers> {
  const { askModel } = await import('../../ai/ask-model.ts');
  const { signal } = new AbortController();
  const [best] = await askModel({
    linter,
    changes: contents.changes,
    snapshot: contents.snapshot,
    selection: AS_STAGED,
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
  prepared: Prepared,
  request: CommitRequest,
  style: Style,
): Promise<Omit<JudgedMessage, 'verdict'>> {
  const { linter } = project;
  const { cleanupOptions, contents } = prepared;
  if (contents && prepared.draft.own)
    return { answers: resumeDraft(prepared.draft.own, prepared, request, style) };
  if (contents && request.source?.kind === 'model')
    return { answers: await askForProposal(project, prepared) };
  if (contents && request.fixup && request.fixup.revision === undefined) {
    const target = await requireFixupTarget(
      project.requireRepository(),
      contents.snapshot.diffArguments,
    );
    return { answers: await linter.read(target.message, cleanupOptions), fixupTarget: target.id };
  }
  const initial = await withSquashSummary(project, prepared.initial);
  return { answers: await readInitialAnswers(linter, initial, style, cleanupOptions) };
}

/** Lints some answers. `--autofix` applies the safe fixes, but only if the message then passes. */
async function judge(
  { linter }: Project,
  { cleanupOptions, hookMayComplete }: Prepared,
  answers: Answers,
  autofix: boolean,
): Promise<JudgedMessage> {
  const verdict = await linter.judge(answers, cleanupOptions);
  if (!autofix || verdict.problems.length === 0) return { answers, verdict };
  const fixed = await linter.fixAll(answers, cleanupOptions);
  const passes =
    filterErrors(fixed.problems).length === 0 || canLeaveToHook(fixed, hookMayComplete);
  if (!fixed.applied?.length || !passes) return { answers, verdict };
  printAppliedFixes(fixed);
  // The draft must hold the fixes too, but not the lines that -s and --trailer add.
  const { text } = await linter.fixAll(answers, { encoding: cleanupOptions.encoding });
  return { answers: await linter.read(text, cleanupOptions), verdict: fixed };
}

async function printRefusal(
  project: Project,
  prepared: Prepared,
  { answers, verdict }: JudgedMessage,
): Promise<void> {
  const { cleanupOptions } = prepared;
  const passing = await findPassingMessage(
    project,
    { answers, cleanupOptions },
    listFiles(prepared),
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
  prepared: Prepared,
  verdict: Verdict,
): Promise<void> {
  const rules = filterErrors(verdict.problems).map(({ rule }) => rule);
  if (rules.length > 0) {
    printError(
      `cz-ink: the message does not pass yet (${rules.join(', ')}). A hook may complete it, so git tries.`,
    );
  } else printVerdict(verdict);
  const release = await readRelease(project, [
    { message: verdict.text, paths: listFiles(prepared)?.paths },
  ]);
  printAdvice(release.messages[0]?.warnings);
  if (release.problem) printError(`cz-ink: ${release.problem}`);
}

/** Commits a message that may go to git, and says what came of it. */
async function commitAndReport(
  project: Project,
  request: CommitRequest,
  prepared: PreparedCommit,
  message: JudgedMessage,
): Promise<CommitOutcome> {
  const { verdict } = message;
  // If the message stays refused, our own hook must not open a form in a run that asked for none.
  if (filterErrors(verdict.problems).length > 0) process.env.CZ_INK = '0';
  const autosquashCommand = await findAutosquashCommand(
    project.requireRepository(),
    request,
    message,
  );
  // Nothing was shown, but the marks of `--retry` were restored on the first snapshot.
  const { snapshot, selection } = prepared.contents;
  const chosen = { message, selection, snapshot: selection.size > 0 ? snapshot : undefined };
  const committing = makeCommit(project, prepared, chosen, request.json);
  if (request.dryRun) return committing;
  const draftSaver = prepared.draft.saver;
  return reportCommit(committing, {
    text: verdict.text,
    draftSaver,
    hasForm: false,
    autosquashCommand,
  });
}

/** Prints the one object of `--json`. Where a hook has changed the message, it tells of the stored one. */
async function printCommitJson(
  project: Project,
  loaded: LoadedConvention,
  verdict: Verdict,
  { commit, stored }: Pick<CommitOutcome, 'commit' | 'stored'>,
  paths: readonly string[] | undefined,
): Promise<void> {
  const { linter } = project;
  const message = stored ?? verdict.text;
  // The commit exists, so a linter that has broken down since must not hide its id.
  const { problems } =
    message === verdict.text ? verdict : await linter.check(`${message}\n`).catch(() => verdict);
  printJson({
    commit: commit ?? null,
    message,
    valid: filterErrors(problems).length === 0,
    problems: toJsonProblems(problems, loaded),
    release: toReleaseJson(await readRelease(project, [{ message, paths }])),
  });
}

async function lintAndCommit(request: CommitRequest): Promise<number> {
  const { autofix, json, printOnly, dryRun } = request;
  const project = await openProject(request.config, {}, createChildLinter({ startsNow: true }));
  const prepared = await prepare(project, request);
  const draft = prepared.contents && prepared.draft;
  for (const notice of draft?.notices ?? []) printError(notice);
  const loaded = await project.linter.load();
  printWarnings(loaded);
  const given = await readAnswers(project, prepared, request, loaded.convention.style);
  const message = { ...given, ...(await judge(project, prepared, given.answers, autofix)) };
  const { answers, verdict } = message;

  const lintStatus = chooseExitStatus(verdict.problems);
  let outcome: CommitOutcome = { status: EXIT.done };
  if (lintStatus !== EXIT.done && !canLeaveToHook(verdict, prepared.hookMayComplete)) {
    outcome = { status: lintStatus };
    await printRefusal(project, prepared, message);
    if (autofix && !printOnly && !dryRun && draft && !draft.own) {
      draft.saver.save({ answers, text: verdict.text });
      draft.saver.reportSaved('');
    }
  } else {
    await printAcceptance(project, prepared, verdict);
    if (prepared.contents && !printOnly)
      outcome = await commitAndReport(project, request, prepared, message);
    else if (!json) printMessage(verdict.text);
  }
  if (json) await printCommitJson(project, loaded, verdict, outcome, listFiles(prepared)?.paths);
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
