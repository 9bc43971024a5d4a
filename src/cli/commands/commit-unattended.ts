import { listChangedPaths } from '../../changes/changed-file.ts';
import type { ChangedPaths } from '../../changes/changed-file.ts';
import { AS_STAGED, listSelected } from '../../changes/selection.ts';
import { applyFields } from '../../commit/apply-fields.ts';
import type { JudgedMessage } from '../../commit/run.ts';
import { readInitialAnswers } from '../../commit/initial-message.ts';
import { describeCleanup, prepareCommit, readRequestedMessage } from '../../commit/prepare.ts';
import type { PreparedCommit } from '../../commit/prepare.ts';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { CommitRequest } from '../../commit/request.ts';
import { formatRestoredFiles, listDraftWarnings } from '../../commit/selection-notices.ts';
import { restoreAnswers } from '../../commit/drafts/draft.ts';
import type { Draft } from '../../commit/drafts/draft.ts';
import type { CommitOutcome } from '../../git/commit-outcome.ts';
import { canLeaveToHook, filterErrors } from '../../commitlint/verdict/verdict.ts';
import type { Verdict } from '../../commitlint/verdict/verdict.ts';
import { createChildLinter } from '../../commitlint/process/child-linter.ts';
import type { LoadedConvention } from '../../commitlint/convention/convention.ts';
import type { Answers } from '../../message/answers.ts';
import type { Style } from '../../message/style.ts';
import { readRelease, toReleaseJson } from '../../release/report.ts';
import { printError, printJson, printMessage } from '../../system/output.ts';
import { describeError, EXIT, Failure } from '../../system/failure.ts';
import { formatCommandLine } from '../../system/shell.ts';
import { requireFixupTarget, withSquashSummary } from '../branch-messages.ts';
import { adviseFromHistory } from '../advice/history-style.ts';
import { explainRefusal } from '../advice/repair-options.ts';
import { commitAndReport } from '../reports/commit.ts';
import { toJsonProblems } from '../reports/strict-mode.ts';
import {
  chooseExitStatus,
  printAdvice,
  printAppliedFixes,
  printVerdict,
  printWarnings,
  warnOfGuess,
} from '../reports/verdict.ts';
import { splitFirstLine } from '../../text/lines.ts';

/** One run of the command. */
interface Run extends Pick<PreparedCommit, 'initial' | 'cleanupOptions'> {
  readonly project: Project;
  readonly request: CommitRequest;
  /** Undefined for `--yes --print`, which has only a message, and so works outside a repository too. */
  readonly prepared?: PreparedCommit;
  readonly files?: ChangedPaths;
}

async function openRun(request: CommitRequest): Promise<Run> {
  const { config, printOnly, source } = request;
  const project = await openProject(config, {}, createChildLinter({ startsNow: true }));
  if (printOnly && source?.kind !== 'draft' && source?.kind !== 'model') {
    const { initial } = await readRequestedMessage(project, request);
    return { project, request, initial, cleanupOptions: await describeCleanup(project, request) };
  }
  const prepared = await prepareCommit(project, request, false);
  const { initial, cleanupOptions, contents, draft } = prepared;
  for (const notice of draft.notices) printError(notice);
  const files = listChangedPaths(listSelected(contents.snapshot, contents.selection));
  return { project, request, initial, cleanupOptions, prepared, files };
}

/** Says what comes back with the draft of `--retry`. */
function reportRestored({ contents, draftOptions }: PreparedCommit, draft: Draft): void {
  const marked = formatRestoredFiles(contents);
  if (draftOptions) printError(`Retrying with: ${draftOptions}`);
  if (marked) printError(`Retrying with the marked files: ${marked}`);
  for (const warning of listDraftWarnings(contents, draft)) printError(`cz-ink: ${warning}`);
}

async function askForProposal(
  { linter }: Project,
  { initial, cleanupOptions, contents }: PreparedCommit,
): Promise<Answers> {
  const { askModel } = await import('../../ai/ask-model.ts');
  const [best] = await askModel({
    linter,
    changes: contents.changes,
    snapshot: contents.snapshot,
    selection: AS_STAGED,
    cleanupOptions,
    fields: initial.fields ?? {},
    signal: new AbortController().signal,
    onProgress: (step) => printError(`${step}.`),
    onNotice: printError,
  });
  if (!best) throw new Failure('the model gave no draft.\nTry again, or leave out --ai.');
  return best;
}

/** The fields that the options give: from the draft, a model, a fixup's target or the initial message. */
async function readAnswers(run: Run, style: Style): Promise<Omit<JudgedMessage, 'verdict'>> {
  const { project, request, initial, cleanupOptions, prepared } = run;
  const { linter } = project;
  if (prepared?.draft.own) {
    const { saver, own } = prepared.draft;
    saver.adopt(own);
    if (!request.printOnly) reportRestored(prepared, own.draft);
    return { answers: applyFields(restoreAnswers(own.draft, style), request.fields, style) };
  }
  if (prepared && request.source?.kind === 'model')
    return { answers: await askForProposal(project, prepared) };
  if (prepared && request.fixup && request.fixup.revision === undefined) {
    const { diffArguments } = prepared.contents.snapshot;
    const target = await requireFixupTarget(project.requireRepository(), diffArguments);
    return { answers: await linter.read(target.message, cleanupOptions), fixupTarget: target.id };
  }
  const summarized = await withSquashSummary(project, initial);
  return { answers: await readInitialAnswers(linter, summarized, style, cleanupOptions) };
}

/** Lints some answers. `--autofix` applies the safe fixes, but only if the message then passes. */
async function judge(run: Run, answers: Answers): Promise<JudgedMessage> {
  const { project, request, cleanupOptions, prepared } = run;
  const { linter } = project;
  const verdict = await linter.judge(answers, cleanupOptions);
  if (!request.autofix || verdict.problems.length === 0) return { answers, verdict };
  const fixed = await linter.fixAll(answers, cleanupOptions);
  const passes =
    filterErrors(fixed.problems).length === 0 || canLeaveToHook(fixed, prepared?.hookMayComplete);
  if (!fixed.applied?.length || !passes) return { answers, verdict };
  printAppliedFixes(fixed);
  // The draft must hold the fixes too, but not the lines that -s and --trailer add.
  const { text } = await linter.fixAll(answers, { encoding: cleanupOptions.encoding });
  return { answers: await linter.read(text, cleanupOptions), verdict: fixed };
}

/** Explains a refusal. A message that `--autofix` could not repair is kept as a draft. */
async function refuse(run: Run, message: JudgedMessage): Promise<CommitOutcome> {
  const { project, request, cleanupOptions, prepared, files } = run;
  const { answers, verdict } = message;
  const repair = await explainRefusal(project, message, cleanupOptions, files);
  await adviseFromHistory(project);
  if (repair) printError(`To get that message, add ${formatCommandLine(repair)}`);
  warnOfGuess(repair);
  if (request.autofix && !request.printOnly && !request.dryRun && prepared && !prepared.draft.own) {
    prepared.draft.saver.save({ answers, text: verdict.text });
    prepared.draft.saver.reportSaved('');
  }
  return { status: chooseExitStatus(verdict.problems) };
}

/** Prints what is worth knowing about a message that may go to git, and commits or prints it. */
async function accept(run: Run, message: JudgedMessage): Promise<CommitOutcome> {
  const { project, request, prepared, files } = run;
  const { verdict } = message;
  const rules = filterErrors(verdict.problems).map(({ rule }) => rule);
  if (rules.length > 0) {
    printError(
      `cz-ink: the message does not pass yet (${rules.join(', ')}). A hook may complete it, so git tries.`,
    );
    // If the message stays refused, our own hook must not open a form in a run that asked for none.
    process.env.CZ_INK = '0';
  } else printVerdict(verdict);
  const release = await readRelease(project, [{ message: verdict.text, paths: files?.paths }]);
  printAdvice(release.messages[0]?.warnings);
  if (release.problem) printError(`cz-ink: ${release.problem}`);
  if (!prepared || request.printOnly) {
    if (!request.json) printMessage(verdict.text);
    return { status: EXIT.done };
  }
  // Nothing was shown, but the marks of `--retry` were restored on the first snapshot.
  const { snapshot, selection } = prepared.contents;
  const chosen = { message, selection, snapshot: selection.size > 0 ? snapshot : undefined };
  return commitAndReport(project, request, prepared, chosen);
}

/** Prints the one object of `--json`. Where a hook has changed the message, it tells of the stored one. */
async function printCommitJson(
  { project, files }: Run,
  loaded: LoadedConvention,
  verdict: Verdict,
  { commit, stored }: CommitOutcome,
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
    release: toReleaseJson(await readRelease(project, [{ message, paths: files?.paths }])),
  });
}

/** `cz-ink --yes` and its kin: lints the message that the options give, and commits or prints it. */
export async function commitUnattended(request: CommitRequest): Promise<number> {
  try {
    const run = await openRun(request);
    const loaded = await run.project.linter.load();
    printWarnings(loaded);
    const given = await readAnswers(run, loaded.convention.style);
    const message = { ...given, ...(await judge(run, given.answers)) };
    const { verdict } = message;
    const passes = chooseExitStatus(verdict.problems) === EXIT.done;
    const mayGoToGit = passes || canLeaveToHook(verdict, run.prepared?.hookMayComplete);
    const outcome = await (mayGoToGit ? accept(run, message) : refuse(run, message));
    if (request.json) await printCommitJson(run, loaded, verdict, outcome);
    return outcome.status;
  } catch (error) {
    if (!request.json) throw error;
    const message = request.source?.kind === 'text' ? request.source.text : '';
    const [reason] = splitFirstLine(describeError(error));
    printJson({ commit: null, message, valid: false, problems: [], release: null, error: reason });
    throw error;
  }
}
