import type { DraftKey } from './drafts/draft-saver.ts';
import { NO_ANSWERS } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { readMessage } from '../message/read.ts';
import type { Style } from '../message/style.ts';
import { applyFields } from './apply-fields.ts';
import { Failure } from '../system/failure.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { isTooLarge, TOO_LARGE } from '../system/limits.ts';
import type { Linter } from '../commitlint/process/linter.ts';

/** The message that a run begins with. */
export interface InitialMessage {
  /** A whole message, as from `-m`, `--amend` or a merge. */
  readonly text?: string;
  /** True where that message is a commit template, which may lack a header. */
  readonly isTemplate?: boolean;
  /** True where git prepared it, for a merge, a revert or the like. */
  readonly isPrepared?: boolean;
  /** The comments that git would strip from it. The form shows them dimmed. */
  readonly guidance?: string;
  /** The field options, which are applied over that message. */
  readonly fields?: Readonly<Record<string, string>>;
  /** True where the user wrote it, so that it is saved as a draft before any key is pressed. */
  readonly typed?: boolean;
}

/** The key by which the same command finds its draft again. `amended` is the commit of `--amend`. */
export function makeDraftKey(initial: InitialMessage, amended?: string): DraftKey {
  const { fields = {}, isTemplate, isPrepared } = initial;
  // A run that starts from a template has no message of its own, and restores any draft.
  const text = isTemplate ? undefined : initial.text;
  const hasFields = Object.keys(fields).length > 0;
  if (!text && !hasFields && !amended) return {};
  const seed = fingerprint(JSON.stringify([text, fields, amended]));
  if (amended) return { seed, origin: 'amend' };
  if (!isPrepared) return { seed };
  // `--retry` knows a merge's draft by the first word, whatever field options either run has.
  const merge = fingerprint(JSON.stringify([text, {}, undefined]));
  return { seed: hasFields ? `${merge} ${seed}` : merge, origin: 'prepared' };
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
