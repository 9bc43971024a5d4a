import { createDraftSaver } from '../drafts/draft-saver.ts';
import type { StoredDraft } from '../drafts/draft-store.ts';
import { restoreAnswers } from '../drafts/draft.ts';
import { listPaths } from '../files/changed-file.ts';
import { filterMarked } from '../files/marks.ts';
import type { Change } from '../git/change.ts';
import { canLeaveToHook, filterErrors } from '../lint/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { Style } from '../message/style.ts';
import type { MessageSource } from '../options/commit.ts';
import { applyFields } from '../options/fields.ts';
import { printError } from '../runtime/output.ts';
import { Failure } from '../text/failure.ts';
import type { WorkerClient } from '../worker/client.ts';
import type { CommandContext } from './command-context.ts';
import { readInitialAnswers } from './initial-message.ts';
import type { FinishedMessage, PendingCommit } from './pending-commit.ts';
import { printVerdict, printWarnings } from './report.ts';
import { formatFileList } from './require-change.ts';
import { describeStaleFiles } from './stale-files.ts';
import { findPassingMessage } from './suggestions/guess-fix.ts';

/** Takes up the draft of `--retry`, and says what comes back with it. */
async function resumeDraft(
  found: StoredDraft,
  { initial, pipeline, change, picking }: PendingCommit,
  style: Style,
): Promise<Answers> {
  if (change && pipeline.restoredOptions) printError(`Retrying with: ${pipeline.restoredOptions}`);
  if (picking?.files)
    printError(
      `Retrying with the marked files: ${formatFileList(listPaths(filterMarked(picking.files, picking.marks)))}`,
    );
  const stale = change && (await describeStaleFiles(change, picking?.marks));
  if (stale) printError(`cz-ink: ${stale}`);
  return applyFields(restoreAnswers(found.draft, style), initial.fields ?? {}, style);
}

async function askForDraft(
  worker: WorkerClient,
  { initial, pipeline }: PendingCommit,
  change: Change,
): Promise<Answers> {
  const { askModel } = await import('../ai/ask-model.ts');
  const { signal } = new AbortController();
  const [best] = await askModel({
    worker,
    change,
    pipeline,
    fields: initial.fields ?? {},
    signal,
    onProgress: (news) => printError(`${news}.`),
    onNotice: printError,
  });
  if (!best) throw new Failure('the model gave no draft.\nTry again, or leave out --ai.');
  return best;
}

/** Lints the message that the options give, with no form, and prints what the linter says. */
export async function judgeUnattended(
  command: CommandContext,
  pending: PendingCommit,
  source: MessageSource | undefined,
): Promise<FinishedMessage> {
  const { worker, repository } = command;
  const { initial, pipeline, change, draftKey, drafts } = pending;
  const draftSaver = repository && createDraftSaver(repository, draftKey);
  const loaded = await worker.ask('load');
  printWarnings(loaded);
  const { style } = loaded.convention;
  if (drafts?.own) draftSaver?.adopt(drafts.own);
  let answers: Answers;
  if (drafts?.own) answers = await resumeDraft(drafts.own, pending, style);
  else if (source?.kind === 'model' && change) answers = await askForDraft(worker, pending, change);
  else answers = await readInitialAnswers(worker, initial, style, pipeline);
  const verdict = await worker.ask('judge', answers, pipeline);
  if (canLeaveToHook(verdict, pipeline)) {
    const rules = filterErrors(verdict.problems)
      .map(({ rule }) => rule)
      .join(', ');
    printError(
      `cz-ink: the message does not pass yet (${rules}). A hook may complete it, so git tries.`,
    );
    // If it stays refused, our own commit-msg hook must not open a form in a run that asked for none.
    process.env.CZ_INK = '0';
  } else {
    const isRefused = filterErrors(verdict.problems).length > 0;
    const fixed = isRefused
      ? await findPassingMessage(command, { answers, pipeline }, pending.change)
      : undefined;
    printVerdict(verdict, fixed);
  }
  return { answers, verdict, pipeline, marks: pending.picking?.marks, draftSaver };
}
