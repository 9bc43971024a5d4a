import type { Prompt } from '../../prompt-config/prompt.ts';
import type { Answers } from '../../message/answers.ts';
import { listFields } from '../../message/header-shape.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import type { Style } from '../../message/style.ts';
import type { ConfiguredLinter } from './configured-linter.ts';

/** A project's linter, with what is needed to write a message for it and to explain its problems. */
export interface LintContext {
  readonly linter: ConfiguredLinter;
  readonly prompt: Prompt;
  readonly style: Style;
  /** Answers whose header has the right shape. */
  readonly sample: Answers;
  /** A header that passes, for error messages. It is empty where none is known. */
  readonly example: string;
  /** Asks git to place the trailers of `-s` and `--trailer`. Without it, git's defaults are assumed. */
  readonly addTrailers?: (message: string, cleanupOptions: CleanupOptions) => Promise<string>;
}

/** The names of the header's fields, in order. */
export const listShapeFields = (context: LintContext): string[] =>
  listFields(context.style.headerShape);
