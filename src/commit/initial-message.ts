import { NO_ANSWERS } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import type { Route } from '../message/pipeline.ts';
import type { Style } from '../message/style.ts';
import { applyFields } from '../options/fields.ts';
import type { Project } from '../worker/client.ts';
import { Failure } from '../text/failure.ts';
import { isTooLarge, TOO_LARGE } from '../text/limits.ts';
import type { Seed } from '../app/form-context.ts';

/** The answers that a seed gives. */
export async function readSeed(
  project: Project,
  seed: Seed,
  style: Style,
  route: Route,
): Promise<Answers> {
  const { text = '', fields = {} } = seed;
  if (isTooLarge(text.trimEnd())) throw new Failure(`${TOO_LARGE}.`);
  return applyFields(text ? await project.ask('read', text, route) : NO_ANSWERS, fields, style);
}
