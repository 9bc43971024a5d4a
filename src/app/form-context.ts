import type { Change } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import type { Answers } from '../message/answers.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import type { Verdict } from '../lint/verdict.ts';
import type { Device } from '../terminal/device.ts';
import type { DraftSaver, DraftKey } from '../drafts/draft-saver.ts';
import type { CommandContext } from '../commit/command-context.ts';

/** What the form begins with. */
export interface InitialMessage {
  /** A whole message. */
  readonly text?: string;
  /** Set over it. */
  readonly fields?: Readonly<Record<string, string>>;
  /** The user typed it, so it is saved as a draft before any key. */
  readonly typed?: boolean;
}

/** One sitting at the form, on any route. */
export interface FormContext {
  readonly command: CommandContext;
  readonly repository: Repository;
  readonly device: Device;
  readonly change: Change;
  readonly pipeline: CommitPipeline;
  readonly initial: InitialMessage;
  readonly draftKey: DraftKey;
  readonly draftSaver: DraftSaver;
  /** The seed is a refused message: the form opens on its first fault. */
  readonly repairing?: boolean;
  /** What Esc does, in a word or two. Without it, Esc does nothing. */
  readonly escape?: string;
  readonly withModel?: boolean;
}

/** How a sitting ended. */
export type Outcome =
  | { readonly kind: 'commit'; readonly answers: Answers; readonly verdict: Verdict }
  | { readonly kind: 'cancel' | 'escape' };
