import { createContext } from 'react';
import type { FileRow, KeyLabel, Symbols } from '../src/layout/rows.ts';

/** Every symbol that the form draws. Those that mark a row take one column. */
export interface Glyphs extends Symbols {
  readonly focused: string;
  readonly done: string;
  readonly error: string;
  readonly warning: string;
  readonly pointer: string;
  readonly marked: string;
  readonly unmarked: string;
  readonly guessed: string;
  readonly fileMarks: Readonly<Record<NonNullable<FileRow['mark']>, string>>;
  readonly bar: string;
  readonly keys: Readonly<Partial<Record<KeyLabel, string>>>;
}

/** The columns that the symbol of a row takes, with the space after it. */
export const SYMBOL_WIDTH = 2;

const KEY_WORDS = { space: 'space', escape: 'esc', help: 'F1' };

/** The symbols for a UTF-8 locale. */
export const UNICODE: Glyphs = {
  focused: '❯',
  done: '✔',
  error: '✖',
  warning: '▲',
  pointer: '›',
  marked: '●',
  unmarked: '○',
  guessed: '~',
  fileMarks: { marked: '◉', partial: '◐', unmarked: '○' },
  bar: '│',
  minus: '−',
  ellipsis: '…',
  right: '→',
  dot: '·',
  keys: { ...KEY_WORDS, enter: '↵', next: '⇥', previous: '⇧⇥', arrows: '↑↓', right: '→' },
};

/** The symbols for a locale that is not UTF-8. */
export const ASCII: Glyphs = {
  focused: '>',
  done: '+',
  error: 'x',
  warning: '!',
  pointer: '>',
  marked: '*',
  unmarked: '-',
  guessed: '~',
  fileMarks: { marked: '*', partial: '/', unmarked: '.' },
  bar: '|',
  minus: '-',
  ellipsis: '...',
  right: '->',
  dot: '-',
  keys: {
    ...KEY_WORDS,
    enter: 'enter',
    next: 'tab',
    previous: 'shift-tab',
    arrows: 'up/down',
    right: 'right',
  },
};

/** Only the terminal's own palette is used, so that light and dark themes both suit. */
export const COLORS = {
  accent: 'cyan',
  done: 'green',
  error: 'red',
  warning: 'yellow',
  guessed: 'magenta',
} as const;

export interface Theme {
  readonly glyphs: Glyphs;
  readonly accent: string;
}

/** Gives every view the symbols and the accent colour. */
export const ThemeContext = createContext<Theme>({ glyphs: UNICODE, accent: COLORS.accent });
