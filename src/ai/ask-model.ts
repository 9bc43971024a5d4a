import type { Convention } from '../convention/convention.ts';
import type { Change } from '../git/change.ts';
import { readDiff } from '../git/diff.ts';
import { filterErrors } from '../lint/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import { applyFields } from '../options/fields.ts';
import type { WorkerClient } from '../worker/client.ts';
import { draftMessages, TRIES } from './draft.ts';
import { readModelSettings } from './read-settings.ts';
import { describeRules } from './rules.ts';
import { describeHost } from './settings.ts';

/** What a model is asked to describe. */
export interface AiRequest {
  readonly worker: WorkerClient;
  readonly change: Change;
  readonly pipeline: CommitPipeline;
  /** From the command line. They win over the model's. */
  readonly fields: Readonly<Record<string, string>>;
  readonly onProgress: (news: string) => void;
  readonly signal: AbortSignal;
}

async function readAnswer(
  text: string,
  { worker, pipeline, fields }: AiRequest,
  { style }: Convention,
): Promise<Answers> {
  // Read as fields and written anew, so that the body wraps as a typed one does.
  const { fields: read, mark } = await worker.ask('read', text, pipeline);
  return applyFields({ fields: read, mark }, fields, style);
}

/** A model's drafts for a change, the best first. */
export async function askModel(request: AiRequest): Promise<Answers[]> {
  const { worker, change, pipeline, fields, onProgress, signal } = request;
  const own = readModelSettings();
  const [{ convention, namedScopes }, aiOptions, rules] = await Promise.all([
    worker.ask('load'),
    worker.ask('aiOptions'),
    worker.ask('rules'),
  ]);
  const settings = { ...own, model: aiOptions.model ?? own.model };
  const host = describeHost(settings);
  const diff = await readDiff({
    cwd: process.cwd(),
    selection: change.selection,
    ignore: aiOptions.ignore,
  });
  const question = await worker.ask('modelQuestion', {
    diff,
    type: fields.type,
    defaultScope: fields.scope,
    maxSubjectLength: convention.limits.subject ?? convention.limits.header,
  });
  const byText = new Map<string, Answers>();
  const drafts = await draftMessages({
    settings,
    diff,
    question,
    signal,
    rules: describeRules(convention, namedScopes, rules),
    count: aiOptions.count ?? 1,
    onProgress: (attempt) =>
      onProgress(
        attempt === 1
          ? `Sending the diff to ${host}`
          : `Asking ${host} again (try ${attempt} of ${TRIES})`,
      ),
    judge: async (answer) => {
      const answers = await readAnswer(answer, request, convention);
      const { text, problems } = await worker.ask('judge', answers, pipeline);
      byText.set(text, answers);
      return {
        text,
        problems: filterErrors(problems).map(({ message, rule }) => `${message} (${rule})`),
      };
    },
  });
  return drafts.flatMap(({ text }) => byText.get(text) ?? []);
}
