import type { Counter } from '../form/counter.ts';

/** The keys that the bottom line can name. */
export type KeyLabel =
  'enter' | 'next' | 'previous' | 'arrows' | 'space' | 'escape' | 'help' | `^${string}`;

/** One line of the screen. Every text in it is printable, and cut to fit. */
export type Row =
  | { readonly kind: 'blank' }
  | { readonly kind: 'status' | 'notice' | 'preview' | 'omitted'; readonly text: string }
  | {
      readonly kind: 'field';
      readonly state: 'focused' | 'done' | 'error' | 'warning' | 'idle' | 'continued';
      /** Padded to the label column. */
      readonly label: string;
      readonly text: string;
      /** Dimmed, after the text: a question, a completion or a remark. */
      readonly placeholder: string;
      readonly counter?: Counter & { readonly gap: number };
    }
  | {
      readonly kind: 'choice';
      readonly indent: number;
      readonly highlighted: boolean;
      /** Undefined where no scope is marked yet. */
      readonly marked?: boolean;
      /** Padded to the list's column. */
      readonly value: string;
      readonly matched: readonly number[];
      /** The row stands for no value. */
      readonly faint: boolean;
      readonly description: string;
      readonly reason: string;
    }
  | {
      readonly kind: 'problem';
      readonly indent: number;
      readonly level: 1 | 2;
      readonly first: boolean;
      readonly text: string;
    }
  | { readonly kind: 'fix' | 'aside'; readonly indent: number; readonly text: string }
  | { readonly kind: 'help'; readonly keys: string; readonly text: string }
  | { readonly kind: 'keys'; readonly hints: readonly (readonly [KeyLabel, string])[] };

/** All that is on the screen. */
export interface Frame {
  readonly rows: readonly Row[];
  readonly cursor: { readonly x: number; readonly y: number };
  readonly columns: number;
  readonly accent?: string;
}

/** The few symbols that stand inside planned text. */
export interface Signs {
  readonly ellipsis: string;
  readonly right: string;
  readonly dot: string;
}

export const BLANK: Row = { kind: 'blank' };
