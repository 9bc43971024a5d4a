import { adviseRestaging } from '../../changes/unstaged-file.ts';
import { formatFileList } from '../../commit/selection-notices.ts';
import type { CommitOutcome } from '../../git/commit-outcome.ts';
import { readShortId } from '../../git/short-id.ts';
import type { DraftSaver } from '../../commit/drafts/draft-saver.ts';
import { printError } from '../../system/output.ts';
import { deferSignals } from '../../system/signals.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { formatOwnCommand } from '../advice/own-command.ts';
import type { PreparedCommit } from '../../commit/prepare.ts';
import type { Project } from '../../commit/project.ts';
import type { CommitRequest } from '../../commit/request.ts';
import { makeCommit } from '../../commit/run.ts';
import type { ChosenCommit } from '../../commit/run.ts';
import { findAutosquashCommand } from '../branch-messages.ts';

export function printUnstaged({ unstaged = [] }: CommitOutcome): void {
  const names = unstaged.map(({ path, isPartial }) => (isPartial ? `part of ${path}` : path));
  if (names.length > 0) printError(`No longer staged: ${formatFileList(names)}.`);
  adviseRestaging(unstaged).forEach((line) => printError(line));
}

/** Prints what git's own summary, with its header, does not say about a new commit. */
async function printMadeCommit(
  commit: string,
  outcome: CommitOutcome,
  shown: string,
  autosquashCommand: string | undefined,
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

/** Says that git made no commit, what is no longer staged, and how to go on. */
export async function printGitRefusal(
  outcome: CommitOutcome,
  saver: DraftSaver,
  hasForm: boolean,
): Promise<void> {
  printUnstaged(outcome);
  saver.reportSaved(await adviseRetry(outcome, hasForm));
  printError(`No commit was made: git ended with status ${outcome.status}.`);
}

/**
 * Makes a commit, and prints its outcome, unless that is a refusal after which a form goes on.
 * A signal that stopped git ends the program only after that.
 */
export async function commitAndReport(
  project: Project,
  request: CommitRequest,
  prepared: PreparedCommit,
  chosen: ChosenCommit,
): Promise<CommitOutcome> {
  const { message } = chosen;
  const { saver } = prepared.draft;
  const hasForm = !request.unattended;
  const autosquash = await findAutosquashCommand(project.requireRepository(), request, message);
  const committing = makeCommit(project, prepared, chosen, request.json);
  if (request.dryRun) return committing;
  const outcome = await committing.catch(async (error: unknown) => {
    saver.reportSaved(await adviseRetry({}, hasForm));
    throw error;
  });
  if (hasForm && outcome.attempt) return outcome;
  await deferSignals(() =>
    outcome.commit
      ? printMadeCommit(outcome.commit, outcome, message.verdict.text, autosquash)
      : printGitRefusal(outcome, saver, hasForm),
  );
  return outcome;
}
