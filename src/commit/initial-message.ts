import { NO_ANSWERS } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { readMessage } from '../message/read.ts';
import type { Style } from '../message/style.ts';
import { applyFields } from './apply-fields.ts';
import { Failure } from '../text/failure.ts';
import { isTooLarge, TOO_LARGE } from '../text/limits.ts';
import type { Linter } from '../linter/linter.ts';

/** The message that a run begins with. */
export interface InitialMessage {
  /** A whole message, as from `-m`, `--amend` or a merge. */
  readonly text?: string;
  /** True where that message is a commit template, which may lack a header. */
  readonly isTemplate?: boolean;
  /** The comments that git would strip from it. The form shows them dimmed. */
  readonly guidance?: string;
  /** The field options, which are applied over that message. */
  readonly fields?: Readonly<Record<string, string>>;
  /** True where the user wrote it, so that it is saved as a draft before any key is pressed. */
  readonly typed?: boolean;
}

/** Reads the initial message into fields, and applies the field options. */
export async function readInitialAnswers(
  linter: Linter,
  initial: InitialMessage,
  style: Style,
  cleanupOptions: CleanupOptions,
): Promise<Answers> {
  const { text = '', fields = {} } = initial;
  if (isTooLarge(text.trimEnd())) throw new Failure(`${TOO_LARGE}.`);
  if (!text) return applyFields(NO_ANSWERS, fields, style);
  const read = initial.isTemplate
    ? readMessage(text, style, { template: true })
    : await linter.read(text, cleanupOptions);
  return applyFields(read, fields, style);
}
