import type { Counter } from '../form/counter.ts';

/** The keys that the bottom line can name. */
export type KeyLabel =
  'enter' | 'next' | 'previous' | 'arrows' | 'right' | 'space' | 'escape' | 'help' | `^${string}`;

/** One row of a field. The further rows of a long text have the state `continued`. */
export interface FieldRow {
  readonly kind: 'field';
  readonly state: 'focused' | 'done' | 'guessed' | 'error' | 'warning' | 'idle' | 'continued';
  readonly label: string;
  /** The width of the column of labels. */
  readonly labelWidth: number;
  readonly text: string;
  /** Dimmed text after the field's own: a question, a completion or a remark. */
  readonly placeholder: string;
  /** Dimmed text at the right edge, such as the reason for a guess. */
  readonly remark?: string;
  readonly counter?: Counter;
}

/** One row of the open list. */
export interface ChoiceRow {
  readonly kind: 'choice';
  /** The column where the value starts. */
  readonly indent: number;
  readonly highlighted: boolean;
  /** Whether Space has marked this scope. It is undefined until some scope is marked. */
  readonly marked?: boolean;
  readonly value: string;
  /** The width of the column of values. */
  readonly valueWidth: number;
  /** The indexes of the letters in the value that the typed filter matches. */
  readonly matched: readonly number[];
  /** True for the row that leaves the field empty, such as "no scope". */
  readonly isEmptyChoice: boolean;
  readonly description: string;
  /** Why the value is suggested. */
  readonly reason: string;
}

/** One row of the Files list. */
export interface FileRow {
  readonly kind: 'file';
  readonly indent: number;
  readonly highlighted: boolean;
  /** It is undefined where the list only shows the files. */
  readonly mark?: 'marked' | 'partial' | 'unmarked';
  /** git's letter for the change. The row for all files has none. */
  readonly status: string;
  readonly path: string;
  readonly pathWidth: number;
  /** The added and removed lines, as text. */
  readonly lines: string;
  readonly linesWidth: number;
  readonly note: string;
}

/** One row of a problem that the linter found. */
export interface ProblemRow {
  readonly kind: 'problem';
  readonly indent: number;
  readonly level: 1 | 2;
  /** Only the first row of a problem has a symbol. */
  readonly first: boolean;
  readonly text: string;
}

/** One row of the screen, as plain data. Every text in it is printable, and is cut to fit. */
export type Row =
  | FieldRow
  | ChoiceRow
  | FileRow
  | ProblemRow
  | { readonly kind: 'blank' }
  | {
      readonly kind: 'status' | 'notice' | 'guidance' | 'preview' | 'omitted';
      readonly text: string;
    }
  | { readonly kind: 'fix' | 'position'; readonly indent: number; readonly text: string }
  | {
      readonly kind: 'help';
      readonly keys: string;
      readonly keysWidth: number;
      readonly text: string;
    }
  | { readonly kind: 'keys'; readonly hints: readonly (readonly [KeyLabel, string])[] };

/** Some rows, and the place of the cursor among them. */
export interface RowsWithCursor {
  readonly rows: readonly Row[];
  readonly cursor: { readonly x: number; readonly y: number };
}

/** Everything that is on the screen. */
export interface Frame extends RowsWithCursor {
  readonly columns: number;
  readonly accent?: string;
}

/** The symbols that the layout puts inside a row's text. They depend on the locale. */
export interface Symbols {
  readonly ellipsis: string;
  readonly right: string;
  readonly dot: string;
  readonly minus: string;
}
