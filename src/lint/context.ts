import type { Prompt } from '../config/prompt.ts';
import type { Answers } from '../message/answers.ts';
import { listFields } from '../message/layout.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import type { Style } from '../message/style.ts';
import type { Linter } from './linter.ts';

/** A project's linter, with what is needed to write a message for it and to explain its findings. */
export interface LintContext {
  readonly linter: Linter;
  readonly prompt: Prompt;
  readonly style: Style;
  /** Answers whose header has the right shape. */
  readonly sample: Answers;
  /** A header that passes, for error messages. It is empty while the convention is being probed. */
  readonly example: string;
  /** Asks git to place the trailers of `-s` and `--trailer`. Without it, git's defaults are assumed. */
  readonly addTrailers?: (message: string, pipeline: CommitPipeline) => Promise<string>;
}

/** The names of the header's fields, in order. */
export const headerFields = (context: LintContext): string[] => listFields(context.style.layout);
