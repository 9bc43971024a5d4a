import { NO_ANSWERS } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import type { Style } from '../message/style.ts';
import { applyFields } from '../options/fields.ts';
import type { WorkerClient } from '../worker/client.ts';
import { Failure } from '../text/failure.ts';
import { isTooLarge, TOO_LARGE } from '../text/limits.ts';
import type { InitialMessage } from '../app/form-context.ts';

/** The answers that a seed gives. */
export async function readInitialAnswers(
  worker: WorkerClient,
  initial: InitialMessage,
  style: Style,
  pipeline: CommitPipeline,
): Promise<Answers> {
  const { text = '', fields = {} } = initial;
  if (isTooLarge(text.trimEnd())) throw new Failure(`${TOO_LARGE}.`);
  return applyFields(text ? await worker.ask('read', text, pipeline) : NO_ANSWERS, fields, style);
}
