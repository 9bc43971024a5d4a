import type { Change } from '../git/change.ts';
import type { Answers } from '../message/answers.ts';
import { refit } from '../message/read.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import type { Style } from '../message/style.ts';
import type { Verdict } from '../lint/verdict.ts';
import type { CommitOptions } from '../options/commit.ts';
import { applyFields } from '../options/fields.ts';
import { printError } from '../runtime/output.ts';
import { Failure } from '../text/failure.ts';
import type { InitialMessage } from '../app/form-context.ts';
import { openDrafts } from '../drafts/draft-saver.ts';
import type { DraftSaver } from '../drafts/draft-saver.ts';
import { printVerdict, printWarnings } from './report.ts';
import { readInitialAnswers } from './initial-message.ts';
import type { CommandContext } from './command-context.ts';

/** A commit for which nobody is asked. */
export interface UnattendedCommit {
  readonly command: CommandContext;
  readonly options: CommitOptions;
  readonly initial: InitialMessage;
  readonly pipeline: CommitPipeline;
  readonly change: Change | undefined;
  readonly draftSaver: DraftSaver | undefined;
}

async function fromDraft(
  { command, options, draftSaver }: UnattendedCommit,
  style: Style,
): Promise<Answers> {
  const { drafts, notices } = await openDrafts(command.requireRepository());
  notices.forEach(printError);
  const amending = options.has('amend');
  const found = drafts.find(({ draft }) => amending || draft.origin !== 'amend');
  if (!found) {
    const advice =
      drafts.length > 0 ? 'There is one for --amend.' : 'Run cz-ink to write a message.';
    throw new Failure(`there is no draft to retry on this branch.\n${advice}`);
  }
  draftSaver?.adopt(found);
  return applyFields(refit(found.draft.answers, found.draft.text, style), options.fields, style);
}

async function fromModel(
  { command: { worker }, options: { fields }, pipeline }: UnattendedCommit,
  change: Change,
): Promise<Answers> {
  const { askModel } = await import('../ai/ask-model.ts');
  const { signal } = new AbortController();
  const [best] = await askModel({
    worker,
    change,
    pipeline,
    fields,
    signal,
    onProgress: (news) => printError(`${news}.`),
  });
  if (!best) throw new Failure('the model gave no draft.');
  return best;
}

/** Lints the message that the options give, and prints what the linter says. */
export async function judgeUnattended(
  commit: UnattendedCommit,
): Promise<{ answers: Answers; verdict: Verdict }> {
  const {
    command: { worker },
    options: { source },
    initial,
    pipeline,
    change,
  } = commit;
  const loaded = await worker.ask('load');
  printWarnings(loaded);
  const { style } = loaded.convention;
  let answers: Answers;
  if (source?.kind === 'draft') answers = await fromDraft(commit, style);
  else if (source?.kind === 'model' && change) answers = await fromModel(commit, change);
  else answers = await readInitialAnswers(worker, initial, style, pipeline);
  const verdict = await worker.ask('judge', answers, pipeline);
  const [fix] = verdict.fixes;
  printVerdict(
    verdict.text,
    verdict.problems,
    fix && (await worker.ask('judge', fix.answers, pipeline)),
  );
  return { answers, verdict };
}
