// A form is a function from an input to an outcome. Its caller keeps git's options and the draft.
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { ChosenDraft } from '../drafts/choose-draft.ts';
import type { Key } from '../form/key.ts';
import type { FormSetup } from '../form/state.ts';
import type { Verdict } from '../lint/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { Contents } from './contents.ts';
import type { InitialMessage } from './initial-message.ts';

export interface FormInput {
  readonly initial: InitialMessage;
  readonly draft: ChosenDraft;
  readonly contents: Contents;
  readonly setup: Omit<FormSetup, 'symbols' | 'isSpoken' | 'mayBeEmpty' | 'rewrittenFiles'>;
  /** git's `-v` or `--no-verbose`, for the editor. */
  readonly verbose?: boolean;
  /** The keys that were typed after the form before this one had ended. */
  readonly keys?: readonly Key[];
}

/** A message, and what the linter has said of it. */
export interface JudgedMessage {
  readonly answers: Answers;
  readonly verdict: Verdict;
  /** For a fixup: the full id of the commit that it belongs to. */
  readonly fixupTarget?: string;
}

/** The end of a form on Ctrl-S. */
export interface Submission {
  readonly kind: 'commit';
  readonly message: JudgedMessage;
  /** The repository as the user saw it. git runs only if it still is so. */
  readonly snapshot: Snapshot;
  readonly selection: Selection;
  /** True after "commit and continue". */
  readonly continues: boolean;
  /** True where a fixup has set a typed message aside, which stays a draft. */
  readonly keepsDraft: boolean;
}

export type FormEnd = Submission | { readonly kind: 'cancel' | 'skip' };

export type FormOutcome = FormEnd & { readonly unusedKeys: readonly Key[] };
