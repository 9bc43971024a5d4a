// Tells whether a token of a near miss is a type, a scope or a ticket, or only part of the sentence.
import { ARTICLES, COMMIT_VERBS, CONTINUING_WORDS, EVERYDAY_WORDS } from '../text/english.ts';
import { getOwn } from '../system/get-own.ts';
import { matchesWhole } from '../text/regexp.ts';
import type { Range } from './answers.ts';
import {
  CLOSING_BRACKETS,
  OPENING_BRACKETS,
  readSeparator,
  TEXT_IN_BRACKETS,
} from './header-tokens.ts';
import type { Token } from './header-tokens.ts';
import { findFixedPrefix } from './loosen.ts';
import { fitToPattern, listMatches } from './pattern/examples.ts';
import type { Style } from './style.ts';
import { findIntendedType, findNamedType, isVerb } from './type-names.ts';

/** What follows the type in `fix: x` or `fix (api)!: x`, but not in `std::vec` or `https://`. */
const SCOPE_AND_COLON = new RegExp(`^[!！]? ?(?:${TEXT_IN_BRACKETS})?[!！]? ?[:：](?![:/])`);
/** Captures any space before an opening bracket, and the first word after the closing one. */
const AROUND_BRACKETS = new RegExp(
  `^( ?)[${OPENING_BRACKETS}](?:[^${CLOSING_BRACKETS}]*.[^\\w(]*(\\w+))?`,
);
/** Words that people put in brackets for a tool or a reviewer. They name no part of the project. */
const MARKER =
  /^(?:wip|draft|do not merge|breaking(?:[ -]changes?)?|backport|(?:skip|no)[ -]\w+|\w+[ -]skip)$/i;
const BRANCH = /^(?:main|master|develop|next|stable|release\b.*|v?\d.*)$/;
/** The start of a text such as `& fix: x` or `(api): x`, which is more of a header and no subject. */
const MORE_FIELDS = new RegExp(
  `^(?:[&+!！${CLOSING_BRACKETS}](?:\\s|:)|${TEXT_IN_BRACKETS}[!！]?[:：])`,
);

const isEverydayWord = (word: string): boolean =>
  isVerb(word) || EVERYDAY_WORDS.has(word.toLowerCase());

/** `feat/add login` starts with a type, as a branch's name does. `docs/form.md` names a folder. */
function isTypeBeforeSlash(word: string, rest: string, types: readonly string[]): boolean {
  if (!/^(feat|feature|fix|bugfix|hotfix|chore|refactor)$/i.test(word)) return false;
  // `fix/api: x` has a type and a scope, while `feature/a: x` may name a folder.
  if (/[:：]/.test(rest)) return /^\/[\w-]+!?:/.test(rest) && types.includes(word);
  // `Fix/release scripts` may as well be two verbs.
  return !isVerb(word);
}

/** Whether a scope follows a word. In `Fix (most) warnings`, the brackets belong to the sentence. */
function isFollowedByScope(word: string, rest: string): boolean {
  const lacksOpeningBracket = /^ [\w./-]+\)!?:/.test(rest);
  const [, gap, nextWord = ''] = AROUND_BRACKETS.exec(rest) ?? [];
  if (lacksOpeningBracket || gap === '') return true;
  const endsInColon = /^ \S+ ?[!！]? ?[:：](?!\/)/.test(rest);
  return (
    gap === ' ' &&
    (!isEverydayWord(word) || COMMIT_VERBS.has(nextWord.toLowerCase()) || endsInColon)
  );
}

/** Whether a whole subject follows a word, as in `feat add login`. In `fix the login`, none does. */
function isFollowedBySubject(word: string, rest: string): boolean {
  const [, second = '', third = ''] =
    /^(\p{L}+)(?![\p{L}\d_.-]) *(\p{L}*)/u.exec(rest.toLowerCase()) ?? [];
  // An English word does not start a sentence in another script.
  if (/^(?!\p{sc=Latin})\p{L}/u.test(rest)) return true;
  // In `Fix delete button`, `delete` is no verb. In `fix delete the button`, it is.
  if (isEverydayWord(word))
    return COMMIT_VERBS.has(second) && (ARTICLES.has(third) || /^(?:it|them)$/.test(third));
  // These start noun phrases too, as in `perf improvements`.
  if (/^(?:docs|ci|perf|deps)$/i.test(word)) return COMMIT_VERBS.has(second) && third !== '';
  return !CONTINUING_WORDS.has(second);
}

/** Whether a token is meant as the type. A mistyped one counts only where it can be nothing else. */
export function isType(header: string, token: Token, { types, patterns }: Style): boolean {
  const { text: word, hasBrackets, end } = token;
  const rest = header.slice(end);
  if (SCOPE_AND_COLON.test(rest))
    return types.length === 0 || findIntendedType(word, types) !== undefined;
  // Where the pattern lists the types, `[fxi] x` shows a mistyped one as well as `fxi: x` does.
  const forgivesTypos = hasBrackets && patterns.type && listMatches(patterns.type).length > 0;
  if ((forgivesTypos ? findIntendedType : findNamedType)(word, types) === undefined) return false;
  if (/^\/\S/.test(rest)) return isTypeBeforeSlash(word, rest, types);

  const separator = readSeparator(header, end);
  const hasPunctuation = /[^\s,，.]/.test(separator);
  if (hasBrackets || hasPunctuation || isFollowedByScope(word, rest)) return true;
  return separator !== '' && isFollowedBySubject(word, rest.slice(separator.length));
}

/** Whether a token is the scope, and not a marker or a part of the sentence. */
export function isScope(header: string, token: Token, isBeforeType: boolean): boolean {
  const { text, range, hasBrackets, end } = token;
  // Before the type, `[main] build: x` and `(v2) fix: x` name a branch or a label.
  if (isBeforeType && (header[end - 1] !== ')' || BRANCH.test(text))) return false;
  // A scope without brackets follows a slash, as in `fix/api: x`.
  if (!hasBrackets) return header[range[0] - 1] === '/' && /^[!！]?[:：]/.test(header.slice(end));
  const before = header.slice(0, range[0]).trimEnd();
  // In `fix <div> overflow` and `fix [object Object] in titles`, the brackets are what is fixed.
  const isBetweenWords = /\s.$/.test(before) && /^ +[^\s:：|–—-]/.test(header.slice(end));
  const isProse = isBetweenWords && (/[<{]$/.test(before) || /\s/.test(text));
  const isLink = header[end] === '(';
  return !MARKER.test(text) && !isProse && !isLink;
}

/** The value of a custom field in a token, less a prefix that the shape writes, such as `SHOP-`. */
export function findCustomValue(
  { text, range, hasBrackets }: Token,
  name: string,
  style: Style,
  isBeforeType = false,
): Range | undefined {
  const pattern = getOwn(style.patterns, name);
  if (!pattern) return undefined;
  const isListed = listMatches(pattern).some((each) => each.toLowerCase() === text.toLowerCase());
  const hasDigitOrEmoji = /[\d\p{Extended_Pictographic}]|^:/u.test(text);
  if (!hasBrackets && !isListed && !hasDigitOrEmoji) return undefined;

  const prefix = findFixedPrefix(style.headerShape, name);
  // A value may be misspelled, as in `[shop-1]`, but only where it cannot be a word of the subject.
  const forgivesSpelling = hasBrackets || isBeforeType || isListed;
  const hasPrefix = forgivesSpelling
    ? text.toUpperCase().startsWith(prefix.toUpperCase())
    : text.startsWith(prefix);
  const value = hasPrefix ? text.slice(prefix.length) : text;
  const fits = forgivesSpelling
    ? (hasPrefix || prefix === '#') && fitToPattern(value, pattern) !== undefined
    : hasPrefix && matchesWhole(pattern, value);
  return fits ? [range[1] - value.length, range[1]] : undefined;
}

/** Whether the subject would start with fields that were not understood, as in `[hotfix] fix: x`. */
export function hasUnreadFields(header: string, start: number, { types }: Style): boolean {
  const subject = header.slice(start);
  if (subject === '') return false;
  const touchesLastField =
    /[^\s:：]$/.test(header.slice(0, start)) && OPENING_BRACKETS.includes(subject.charAt(0));
  const secondType = /^\w+(?=(?:\([^()]*\))?!?[:：])/.exec(subject)?.[0] ?? '';
  return (
    touchesLastField || MORE_FIELDS.test(subject) || findNamedType(secondType, types) !== undefined
  );
}
