import type { Answers } from './answers.ts';
import { tidy, trimHeader } from './cleanup.ts';
import type { CommitPipeline } from './pipeline.ts';
import { joinSections, writeSections } from './sections.ts';
import type { Style } from './style.ts';
import { appendTrailer } from './trailers.ts';

/** Cleans up a message's white space as its pipeline will. Trailers are still to be added. */
export function cleanUp(message: string, pipeline: CommitPipeline): string {
  return pipeline.tidied ? tidy(message) : trimHeader(message);
}

/** The message with the trailers of `-s` and `--trailer`, placed as git places them by default. */
export function addTrailers(message: string, { signoff, trailers = [] }: CommitPipeline): string {
  return [...(signoff ? [signoff] : []), ...trailers].reduce(
    (text, line) => appendTrailer(text, line),
    message,
  );
}

/** The message for some answers, with no final line break. */
export function compose(answers: Answers, style: Style, pipeline: CommitPipeline = {}): string {
  const message = joinSections(writeSections(answers, style), style, answers.original);
  return addTrailers(cleanUp(message, pipeline), pipeline);
}
