import { createDraftSaver, openDrafts } from '../drafts/draft-saver.ts';
import type { DraftSaver } from '../drafts/draft-saver.ts';
import { restoreAnswers } from '../drafts/draft.ts';
import type { Change } from '../git/change.ts';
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

async function readDraft(
  command: CommandContext,
  { initial, draftKey }: PendingCommit,
  style: Style,
  draftSaver?: DraftSaver,
): Promise<Answers> {
  const { drafts, notices } = await openDrafts(command.requireRepository());
  notices.forEach(printError);
  const amending = draftKey.origin === 'amend';
  const found = drafts.find(({ draft }) => amending || draft.origin !== 'amend');
  if (!found) {
    const advice =
      drafts.length > 0 ? 'There is one for --amend.' : 'Run cz-ink to write a message.';
    throw new Failure(`there is no draft to retry on this branch.\n${advice}`);
  }
  draftSaver?.adopt(found);
  const answers = restoreAnswers(found.draft, style);
  return applyFields(answers, initial.fields ?? {}, style);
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
  if (!best) throw new Failure('the model gave no draft.');
  return best;
}

/** Lints the message that the options give, with no form, and prints what the linter says. */
export async function judgeUnattended(
  command: CommandContext,
  pending: PendingCommit,
  source: MessageSource | undefined,
): Promise<FinishedMessage> {
  const { worker, repository } = command;
  const { initial, pipeline, change, draftKey } = pending;
  const draftSaver = repository && createDraftSaver(repository, draftKey);
  const loaded = await worker.ask('load');
  printWarnings(loaded);
  const { style } = loaded.convention;
  let answers: Answers;
  if (source?.kind === 'draft') answers = await readDraft(command, pending, style, draftSaver);
  else if (source?.kind === 'model' && change) answers = await askForDraft(worker, pending, change);
  else answers = await readInitialAnswers(worker, initial, style, pipeline);
  const verdict = await worker.ask('judge', answers, pipeline);
  const fixed =
    verdict.fixes.length > 0 ? await worker.ask('fixAll', answers, pipeline) : undefined;
  printVerdict(verdict.text, verdict.problems, fixed);
  return { answers, verdict, draftSaver };
}
