import type { Pattern } from '../text/regexp.ts';
import { CONVENTIONAL } from './header-shape.ts';
import type { HeaderShape } from './header-shape.ts';

/** How the linter's parser splits a header. */
export interface HeaderParser {
  readonly pattern?: Pattern;
  readonly breakingPattern?: Pattern;
  readonly names: readonly string[];
}

/** How a project writes its messages: all that turning fields into text, and back, needs. */
export interface Style {
  readonly headerShape: HeaderShape;
  readonly parser: HeaderParser;
  /** For each header field, the part of the parser's pattern that its value must match. */
  readonly patterns: Readonly<Record<string, Pattern>>;
  /** The types that are known to pass. They tell a header's type from the first word of a sentence. */
  readonly types: readonly string[];
  /** Whether the header has `!` without being asked: with a breaking note, always, or never. */
  readonly exclamation: 'with-note' | 'always' | 'never';
  readonly emojiByType: Readonly<Record<string, string>>;
  /** For each header field that follows from the type, such as an emoji, its value for each type. */
  readonly valuesByType: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** By header field: the value written where it is left empty. */
  readonly fallbacks: Readonly<Record<string, string>>;
  /** Questions whose answers end the body, each after its prefix. */
  readonly extras: readonly { readonly name: string; readonly prefix: string }[];
  /** The keywords of a breaking note. The first is the one that is written. */
  readonly noteKeywords: readonly string[];
  /** The parser's keywords for other notes, such as `SECURITY`. No wrapped line starts with one. */
  readonly otherKeywords?: readonly string[];
  readonly issuePrefixes: readonly string[];
  /** The words that the linter accepts before a reference. A bare reference gets the first. */
  readonly issueKeywords: readonly string[];
  readonly bodyWidth?: number;
  readonly footerWidth?: number;
  readonly blankBeforeBody: boolean;
  readonly blankBeforeFooter: boolean;
  /** Text that stands for a line break. */
  readonly lineBreak?: string;
}

/** Conventional Commits, with no limits. */
export const PLAIN_STYLE: Style = {
  headerShape: CONVENTIONAL,
  parser: { names: [] },
  patterns: {},
  types: [],
  exclamation: 'with-note',
  emojiByType: {},
  valuesByType: {},
  fallbacks: {},
  extras: [],
  noteKeywords: ['BREAKING CHANGE', 'BREAKING-CHANGE'],
  issuePrefixes: ['#'],
  issueKeywords: ['Refs:', 'Closes', 'Fixes', 'Resolves'],
  blankBeforeBody: true,
  blankBeforeFooter: true,
};
