// A form is a function from an input to an outcome. Its caller keeps git's options and the draft.
import type { ChosenDraft } from '../src/commit/drafts/choose-draft.ts';
import type { Key } from '../src/form/key.ts';
import type { FormStart, Marks } from '../src/form/questions/question.ts';
import type { CommitWay, FormSetup } from '../src/form/state.ts';
import type { Contents } from '../src/commit/contents.ts';
import type { InitialMessage } from '../src/commit/initial-message.ts';
import type { JudgedMessage } from '../src/commit/run.ts';

export interface FormInput {
  readonly initial: InitialMessage;
  /** The message of an earlier form of this run. It takes the place of the initial one and of the draft. */
  readonly start?: FormStart;
  readonly draft: ChosenDraft;
  readonly contents: Contents;
  readonly setup: Omit<FormSetup, 'symbols' | 'isSpoken' | 'mayBeEmpty' | 'rewrittenFiles'>;
  /** git's `-v` or `--no-verbose`, for the editor. */
  readonly verbose?: boolean;
  /** The keys that were typed after the form before this one had ended. */
  readonly keys?: readonly Key[];
}

/** The end of a form on Ctrl-S. git runs only if the repository still is as its snapshot has it. */
export interface Submission extends Marks, CommitWay {
  readonly kind: 'commit';
  readonly message: JudgedMessage;
  /** True where a fixup has set a typed message aside, which stays a draft. */
  readonly keepsDraft: boolean;
}

/** Any other end, with what a later form needs to go on from there. */
export interface Departure extends Marks {
  readonly kind: 'cancel' | 'skip' | 'amend' | 'give-up';
  readonly start: FormStart;
}

export type FormEnd = Submission | Departure;

export type FormOutcome = FormEnd & { readonly unusedKeys: readonly Key[] };
