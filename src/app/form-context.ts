import type { Change } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import type { Answers } from '../message/answers.ts';
import type { Route } from '../message/pipeline.ts';
import type { Verdict } from '../lint/verdict.ts';
import type { Device } from '../terminal/device.ts';
import type { Keeper, Purpose } from '../drafts/draft-saver.ts';
import type { Workplace } from '../commit/command-context.ts';

/** What the form begins with. */
export interface Seed {
  /** A whole message. */
  readonly text?: string;
  /** Set over it. */
  readonly fields?: Readonly<Record<string, string>>;
  /** The user typed it, so it is saved as a draft before any key. */
  readonly typed?: boolean;
}

/** One sitting at the form, on any route. */
export interface Sitting {
  readonly workplace: Workplace;
  readonly repository: Repository;
  readonly device: Device;
  readonly change: Change;
  readonly route: Route;
  readonly seed: Seed;
  readonly purpose: Purpose;
  readonly keeper: Keeper;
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
