import { openDraftSaver } from '../commit/form-start.ts';
import type { StoredDraft } from '../drafts/draft-store.ts';
import { restoreAnswers } from '../drafts/draft.ts';
import { listPaths } from '../changes/changed-file.ts';
import { filterSelected } from '../changes/selection.ts';
import type { Change } from '../git/change.ts';
import { canLeaveToHook, filterErrors } from '../lint/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { Style } from '../message/style.ts';
import type { MessageSource } from '../commit/request.ts';
import { applyFields } from '../commit/apply-fields.ts';
import { printError } from '../system/output.ts';
import { Failure } from '../text/failure.ts';
import type { Linter } from '../linter/linter.ts';
import type { Project } from '../commit/project.ts';
import { readInitialAnswers } from '../commit/initial-message.ts';
import type { FormResult, PendingCommit } from '../commit/pending-commit.ts';
import { printVerdict, printWarnings } from './reports/verdict.ts';
import { formatFileList } from '../commit/require-change.ts';
import { describeStaleFiles } from '../commit/stale-files.ts';
import { findPassingMessage } from '../suggest/passing-message.ts';

/** Takes up the draft of `--retry`, and says what comes back with it. */
async function resumeDraft(
  found: StoredDraft,
  { initial, cleanupOptions, change, picking }: PendingCommit,
  style: Style,
): Promise<Answers> {
  if (change && cleanupOptions.restoredOptions)
    printError(`Retrying with: ${cleanupOptions.restoredOptions}`);
  if (picking?.files)
    printError(
      `Retrying with the marked files: ${formatFileList(listPaths(filterSelected(picking.files, picking.selectedFiles)))}`,
    );
  const stale = change && (await describeStaleFiles(change, picking?.selectedFiles));
  if (stale) printError(`cz-ink: ${stale}`);
  return applyFields(restoreAnswers(found.draft, style), initial.fields ?? {}, style);
}

async function askForDraft(
  linter: Linter,
  { initial, cleanupOptions }: PendingCommit,
  change: Change,
): Promise<Answers> {
  const { askModel } = await import('../ai/ask-model.ts');
  const { signal } = new AbortController();
  const [best] = await askModel({
    linter,
    change,
    cleanupOptions,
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
  project: Project,
  pending: PendingCommit,
  source: MessageSource | undefined,
): Promise<FormResult> {
  const { linter, repository } = project;
  const { initial, cleanupOptions, change, drafts } = pending;
  for (const notice of drafts?.notices ?? []) printError(notice);
  const draftSaver = repository && openDraftSaver(project, pending);
  const loaded = await linter.load();
  printWarnings(loaded);
  const { style } = loaded.convention;
  if (drafts?.own) draftSaver?.adopt(drafts.own);
  let answers: Answers;
  if (drafts?.own) answers = await resumeDraft(drafts.own, pending, style);
  else if (source?.kind === 'model' && change) answers = await askForDraft(linter, pending, change);
  else answers = await readInitialAnswers(linter, initial, style, cleanupOptions);
  const verdict = await linter.judge(answers, cleanupOptions);
  if (canLeaveToHook(verdict, cleanupOptions)) {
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
      ? await findPassingMessage(project, { answers, cleanupOptions }, pending.change)
      : undefined;
    printVerdict(verdict, fixed);
  }
  return {
    answers,
    verdict,
    cleanupOptions,
    selectedFiles: pending.picking?.selectedFiles,
    draftSaver,
  };
}
