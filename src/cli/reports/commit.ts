import { adviseRestaging } from '../../changes/unstaged-file.ts';
import { formatFileList } from '../../commit/selection-notices.ts';
import type { CommitOutcome } from '../../git/commit-outcome.ts';
import { readShortId } from '../../git/short-id.ts';
import type { DraftSaver } from '../../commit/drafts/draft-saver.ts';
import { printError, printJson } from '../../system/output.ts';
import { deferSignals } from '../../system/signals.ts';
import { describeError } from '../../system/failure.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { formatOwnCommand } from '../advice/own-command.ts';

/** What a report needs to know of the run, apart from git's outcome. */
export interface CommitReport {
  /** The message as it was given to git. */
  readonly text: string;
  readonly draftSaver: DraftSaver | undefined;
  readonly hasForm: boolean;
  /** For a fixup: the command that folds it in. */
  readonly autosquashCommand: string | undefined;
}

export function printUnstaged({ unstaged = [] }: CommitOutcome): void {
  const names = unstaged.map(({ path, isPartial }) => (isPartial ? `part of ${path}` : path));
  if (names.length > 0) printError(`No longer staged: ${formatFileList(names)}.`);
  adviseRestaging(unstaged).forEach((line) => printError(line));
}

/** Prints what git's own summary, with its header, does not say about a new commit. */
async function printMadeCommit(
  commit: string,
  outcome: CommitOutcome,
  { text: shown, autosquashCommand }: CommitReport,
): Promise<void> {
  const { status, stored, addedByHook = [], continueCommand } = outcome;
  const [before, after] = [shown, stored ?? shown].map((text) =>
    splitFirstLine(text.trimEnd())[1].trim(),
  );
  if (status !== 0)
    printError(
      `The commit ${await readShortId(commit)} was made, although git then ended with status ${status}.`,
    );
  if (after && after !== before)
    printError(
      `A hook changed the message. Below the header it is:\n${after.replace(/^(?=.)/gm, '  ')}`,
    );
  if (addedByHook.length > 0)
    printError(
      `A hook staged more than was marked. The commit has all of: ${formatFileList(addedByHook)}.`,
    );
  printUnstaged(outcome);
  if (autosquashCommand) printError(`To fold it in, run: ${autosquashCommand}`);
  if (continueCommand) printError(`To go on, run: ${continueCommand}`);
}

/** How to go on. After a hook has rewritten files, `--retry` alone would commit their old versions. */
async function adviseRetry(
  { rewritten = [], partlyRewritten = [] }: Partial<CommitOutcome>,
  hasForm: boolean,
): Promise<string> {
  const [form, retry] = await Promise.all([formatOwnCommand(), formatOwnCommand(['--retry'])]);
  const step = hasForm
    ? `open the form, and press Ctrl-R: ${form}`
    : `stage them with git add, and run: ${retry}`;
  const advice = [
    rewritten.length > 0 &&
      `A hook rewrote ${formatFileList(rewritten)}.\nTo commit the new versions, ${step}`,
    partlyRewritten.length > 0 &&
      `A hook rewrote ${formatFileList(partlyRewritten)}, of which only a part is staged.\nTo mark the new hunks, open the form: ${form}`,
  ];
  return advice.filter(Boolean).join('\n') || `Commit it with: ${retry}`;
}

/** Prints what came of a commit. Where none was made, it says what is no longer staged and how to go on. */
export async function printOutcome(outcome: CommitOutcome, report: CommitReport): Promise<void> {
  if (outcome.commit) return printMadeCommit(outcome.commit, outcome, report);
  printUnstaged(outcome);
  report.draftSaver?.reportSaved(await adviseRetry(outcome, report.hasForm));
  printError(`No commit was made: git ended with status ${outcome.status}.`);
}

/**
 * Waits for a commit, and prints its outcome, unless that is a refusal after which a form goes on.
 * A signal that stopped git ends the program only after that.
 */
export async function reportCommit(
  committing: Promise<CommitOutcome>,
  report: CommitReport,
): Promise<CommitOutcome> {
  const outcome = await committing.catch(async (error: unknown) => {
    report.draftSaver?.reportSaved(await adviseRetry({}, report.hasForm));
    throw error;
  });
  if (!report.hasForm || !outcome.attempt) await deferSignals(() => printOutcome(outcome, report));
  return outcome;
}

/** Prints the object of `--json` for a run that could not go on, as when nothing is staged. */
export function printFailureJson(message: string, error: unknown): void {
  const [reason] = splitFirstLine(describeError(error));
  printJson({ commit: null, message, valid: false, problems: [], release: null, error: reason });
}
