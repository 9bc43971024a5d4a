// Cuts a header that may have any punctuation into words, texts in brackets, and what separates them.
import type { Range } from './answers.ts';

/** A word, or a text in brackets, that may be the value of a header field. */
export interface Token {
  /** Its text, without any brackets, and where that is. */
  readonly text: string;
  readonly range: Range;
  readonly hasBrackets: boolean;
  /** Where the token starts and ends, with its brackets. A last token starts with its spaces. */
  readonly start: number;
  readonly end: number;
}

/** The brackets, with their full-width forms, as they are written in a character class. */
export const OPENING_BRACKETS = '([{<（【［';
export const CLOSING_BRACKETS = ')\\]}>）】］';
const BRACKETS = OPENING_BRACKETS + CLOSING_BRACKETS;
/** The source of a pattern for `(api)` or `[ SHOP-1 ]`, which captures the text inside. */
export const TEXT_IN_BRACKETS = `[${OPENING_BRACKETS}] *([^${BRACKETS}]{1,60}?) *[${CLOSING_BRACKETS}]`;

const WORD_ENDS = `\\s${BRACKETS}:：;；,，!！|/–—`;
/** An emoji's code, or a word. A dot or a dash may be inside a word, but not at its end. */
const WORD = `(:[\\w+-]+:|[^${WORD_ENDS}]*[^${WORD_ENDS}.-])`;
const TOKEN = new RegExp(`${TEXT_IN_BRACKETS}|${WORD}`, 'dy');
const LAST_TOKEN = new RegExp(` *(?:${TEXT_IN_BRACKETS}|(?<= )(\\S+))$`, 'd');
/** A scope that lacks one of its parentheses, as in `fix(api: x` and `fix api): x`. */
const HALF_OPEN_SCOPE = /(?:\(([\w./-]+)|([\w./-]+)\))(?=!?:)/dy;

/** What people write between fields. Each piece may be missing. */
const SEPARATOR = new RegExp(
  [
    // An empty scope.
    /(?:\(\))?/,
    // A `!`. A space may come before it where a colon follows.
    /(?: ?[!！](?= ?[:：])|[!！])?/,
    // A dot, unless it starts a word, as in `.env`.
    /\.?(?<!\.(?=\S))/,
    // Colons and the like, but not those of `:bug:` or `://`. An arrow, a dash or a slash counts only
    // before a space, so `-v` is a word. A misplaced `!` may follow, as in `feat:! x`.
    /(?:\s*(?:(?!:\w+:|:\/\/)[:：;；,，|–—]+|(?:[-=]*>|-+|\/)(?=\s))(?:[!！](?=\s))?)*/,
    /\s*/,
  ]
    .map(({ source }) => source)
    .join(''),
  'y',
);

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function toToken(match: RegExpExecArray | null): Token | undefined {
  const range = match?.indices?.[1] ?? match?.indices?.[2];
  if (!match || !range) return undefined;
  const { 0: whole, 1: inBrackets, 2: word = '', index: start } = match;
  const hasBrackets = inBrackets !== undefined;
  return { text: inBrackets ?? word, range, hasBrackets, start, end: start + whole.length };
}

/** Reads the token that starts at a place in a header. */
export function readToken(header: string, at: number): Token | undefined {
  const scope = at > 0 ? toToken(matchAt(HALF_OPEN_SCOPE, header, at)) : undefined;
  return scope ? { ...scope, hasBrackets: true } : toToken(matchAt(TOKEN, header, at));
}

/** Reads the token that ends a text. */
export function readLastToken(text: string): Token | undefined {
  return toToken(LAST_TOKEN.exec(text));
}

/** Reads the punctuation and the spaces at a place in a header. */
export function readSeparator(header: string, at: number): string {
  return matchAt(SEPARATOR, header, at)?.[0] ?? '';
}
