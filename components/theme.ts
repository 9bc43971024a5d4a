import { createContext } from 'react';
import type { SelectionState } from '../src/changes/selection.ts';
import type { Symbols } from '../src/form/layout/fit-text.ts';

/** Every symbol that the form draws. Those that start a row take one column. */
export interface Glyphs extends Symbols {
  readonly focused: string;
  readonly done: string;
  readonly error: string;
  readonly warning: string;
  readonly pointer: string;
  readonly guessed: string;
  readonly unsure: string;
  readonly marks: Readonly<Record<SelectionState, string>>;
  readonly bar: string;
  readonly rule: string;
  /** Stands for the lines between two hunks. */
  readonly gap: string;
}

/** The columns that the symbol of a row takes, with the space after it. */
export const SYMBOL_WIDTH = 2;

/** The symbols for a UTF-8 locale. */
export const UNICODE: Glyphs = {
  focused: '❯',
  done: '✔',
  error: '✖',
  warning: '▲',
  pointer: '›',
  guessed: '~',
  unsure: '?',
  marks: { all: '◉', some: '◐', none: '○' },
  bar: '│',
  rule: '─',
  gap: '⋮',
  minus: '−',
  ellipsis: '…',
  right: '→',
  dot: '·',
};

/** The symbols for a locale that is not UTF-8. */
export const ASCII: Glyphs = {
  focused: '>',
  done: '+',
  error: 'x',
  warning: '!',
  pointer: '>',
  guessed: '~',
  unsure: '?',
  marks: { all: '*', some: '/', none: '.' },
  bar: '|',
  rule: '-',
  gap: ':',
  minus: '-',
  ellipsis: '...',
  right: '->',
  dot: '-',
};

/**
 * Only the terminal's own palette is used. Cyan is pale on a light background, so the accent goes
 * on symbols, and what has the focus is bold in the terminal's own text colour.
 */
export const COLORS = {
  accent: 'cyan',
  done: 'green',
  error: 'red',
  warning: 'yellow',
  guessed: 'magenta',
  unsure: 'yellow',
  added: 'green',
  removed: 'red',
} as const;

export interface Theme {
  readonly glyphs: Glyphs;
  readonly accent: string;
  /** False where the terminal gets no styles, so that dimmed text looks like any other. */
  readonly hasStyles: boolean;
}

/** Gives every view the symbols and the accent colour. */
export const ThemeContext = createContext<Theme>({
  glyphs: UNICODE,
  accent: COLORS.accent,
  hasStyles: true,
});
