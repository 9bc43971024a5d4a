import { ARTICLES, COMMIT_VERBS, CONTINUING_WORDS, EVERYDAY_WORDS } from '../text/english.ts';
import { getOwn } from '../text/get-own.ts';
import { matchesWhole } from '../text/regexp.ts';
import type { HeaderReading, Range } from './answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from './fields.ts';
import { listFields } from './header-shape.ts';
import { findFixedPrefix } from './loosen.ts';
import { fitToPattern, listMatches } from './pattern/examples.ts';
import type { Style } from './style.ts';
import { findIntendedType, findNamedType, isVerb } from './type-names.ts';

/** A word, or a text in brackets, that may be the value of a header field. */
interface Token {
  readonly range: Range;
  readonly bracketed: boolean;
  /** Where the token ends, with its closing bracket. */
  readonly end: number;
}

const [OPEN, CLOSE] = ['([{<（【［', ')\\]}>）】］'];
const BRACKETED = `[${OPEN}] *([^${OPEN}${CLOSE}]{1,60}?) *[${CLOSE}]`;
const WORD = `(:[\\w+-]+:|[^\\s${OPEN}${CLOSE}:：;；,，!！|/–—]*[^\\s${OPEN}${CLOSE}:：;；,，!！|/–—.-])`;
const TOKEN = new RegExp(`${BRACKETED}|${WORD}`, 'dy');
/** A scope that lacks one of its parentheses, as in `fix(api: x` and `fix api): x`. */
const HALF_BRACKETED = /(?:\(([\w./-]+)|([\w./-]+)\))(?=!?:)/dy;
/** Words that people put in brackets for a tool or a reviewer. They name no part of the project. */
const MARKER =
  /^(?:wip|draft|do not merge|breaking(?:[ -]changes?)?|backport|(?:skip|no)[ -]\w+|\w+[ -]skip)$/i;
const BRANCH = /^(?:main|master|develop|next|stable|release\b.*|v?\d.*)$/;
/** A subject that starts so holds the rest of a header that was not understood. */
const LEFTOVER = new RegExp(`^(?:[&+!！${CLOSE}](?:\\s|:)|${BRACKETED}[!！]?[:：])`);
const LAST_TOKEN = new RegExp(` *(?:${BRACKETED}|(?<= )(\\S+))$`, 'd');
/** What people write between fields. A dash or a dot that starts a word, as in `-v`, is none. */
const SEPARATOR =
  /(?:\(\))?(?: ?[!！](?= ?[:：])|[!！])?\.?(?<!\.(?=\S))(?:\s*(?:(?!:\w+:|:\/\/)[:：;；,，|–—]+|(?:[-=]*>|-+|\/)(?=\s))(?:[!！](?=\s))?)*\s*/y;

function toToken(match: RegExpExecArray | null): Token | undefined {
  const range = match?.indices?.[1] ?? match?.indices?.[2];
  return match && range
    ? { range, bracketed: match[1] !== undefined, end: match.index + match[0].length }
    : undefined;
}

/** Reads the token at a place in a header. */
function readToken(header: string, at: number): Token | undefined {
  const half = at > 0 ? toToken(execAt(HALF_BRACKETED, header, at)) : undefined;
  return half ? { ...half, bracketed: true } : toToken(execAt(TOKEN, header, at));
}

function execAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Whether a word with only a space after it is a type, and not the first word of a sentence. */
function standsApart(word: string, rest: string): boolean {
  const [, next = '', third = ''] =
    /^(\p{L}+)(?![\p{L}\d_.-]) *(\p{L}*)/u.exec(rest.toLowerCase()) ?? [];
  if (/^(?!\p{sc=Latin})\p{L}/u.test(rest)) return true;
  // In `Fix delete button`, `delete` is no verb. Only a whole second sentence shows that one is.
  if (isEveryday(word))
    return COMMIT_VERBS.has(next) && (ARTICLES.has(third) || /^(?:it|them)$/.test(third));
  // These start noun phrases too, as in `perf improvements`.
  if (/^(?:docs|ci|perf|deps)$/i.test(word)) return COMMIT_VERBS.has(next) && third !== '';
  return !CONTINUING_WORDS.has(next);
}

const isEveryday = (word: string): boolean =>
  isVerb(word) || EVERYDAY_WORDS.has(word.toLowerCase());

function isType(
  header: string,
  { range, bracketed, end }: Token,
  { types, patterns }: Style,
): boolean {
  const [word, rest] = [header.slice(...range), header.slice(end)];
  const hasColon = new RegExp(`^[!！]? ?(?:${BRACKETED})?[!！]? ?[:：](?![:/])`).test(rest);
  if (hasColon) return types.length === 0 || findIntendedType(word, types) !== undefined;
  // Where the pattern lists the types, brackets show a mistyped one as well as a colon does.
  const isListed = bracketed && patterns.type && listMatches(patterns.type).length > 0;
  if ((isListed ? findIntendedType : findNamedType)(word, types) === undefined) return false;
  if (/^\/\S/.test(rest)) {
    // `feat/add login` is a branch's name, while `docs/form.md` and `feature/a: x` name folders.
    // `Fix/release scripts` may as well be two verbs.
    const isLabel = /[:：]/.test(rest)
      ? /^\/[\w-]+!?:/.test(rest) && types.includes(word)
      : !isVerb(word);
    return isLabel && /^(feat|feature|fix|bugfix|hotfix|chore|refactor)$/i.test(word);
  }
  const separator = execAt(SEPARATOR, header, end)?.[0] ?? '';
  // In `Fix (most) warnings` and `fix <div> overflow`, the brackets belong to the sentence.
  const [, gap, after = ''] =
    new RegExp(`^( ?)[${OPEN}](?:[^${CLOSE}]*.[^\\w(]*(\\w+))?`).exec(rest) ?? [];
  const hasScope =
    gap === '' ||
    (gap === ' ' &&
      (!isEveryday(word) ||
        COMMIT_VERBS.has(after.toLowerCase()) ||
        /^ \S+ ?[!！]? ?[:：](?!\/)/.test(rest)));
  const punctuated = /[^\s,，.]/.test(separator) || hasScope || /^ [\w./-]+\)!?:/.test(rest);
  return (
    bracketed || punctuated || (separator !== '' && standsApart(word, rest.slice(separator.length)))
  );
}

/** The value of a custom field in a token, less a prefix that the shape writes, such as `SHOP-`. */
function findCustomValue(
  header: string,
  token: Token,
  name: string,
  style: Style,
  isBeforeType = false,
): Range | undefined {
  const prefix = findFixedPrefix(style.headerShape, name);
  const [from, to] = token.range;
  const text = header.slice(from, to);
  const pattern = getOwn(style.patterns, name);
  if (!pattern) return undefined;
  const isListed = listMatches(pattern).some((each) => each.toLowerCase() === text.toLowerCase());
  const looksSpecial =
    token.bracketed || /[\d\p{Extended_Pictographic}]|^:/u.test(text) || isListed;
  // A value may be misspelled, as in `[shop-1]`, but only where it cannot be a word of the subject.
  const isLoose = token.bracketed || isBeforeType || isListed;
  const hasPrefix = isLoose
    ? text.toUpperCase().startsWith(prefix.toUpperCase())
    : text.startsWith(prefix);
  const value = hasPrefix ? text.slice(prefix.length) : text;
  const fits = isLoose
    ? (hasPrefix || prefix === '#') && fitToPattern(value, pattern) !== undefined
    : hasPrefix && matchesWhole(pattern, value);
  return looksSpecial && fits ? [to - value.length, to] : undefined;
}

/** Whether a text in brackets is a scope, and not a marker or a part of the sentence. */
function isScope(header: string, { range, end }: Token): boolean {
  const text = header.slice(...range);
  const opening = header.slice(0, range[0]).trimEnd();
  // In `fix <div> overflow` and `fix [object Object] in titles`, the brackets are what is fixed.
  const standsFree = /\s.$/.test(opening) && /^ +[^\s:：|–—-]/.test(header.slice(end));
  const isProse = standsFree && (/[<{]$/.test(opening) || /\s/.test(text));
  return !MARKER.test(text) && !isProse && header[end] !== '(';
}

/** The first of some fields that a token can be the value of. The scope takes what is left over. */
function assignToken(
  header: string,
  token: Token,
  open: readonly string[],
  style: Style,
): [string, Range] | undefined {
  if (open.includes(FIELD.type) && isType(header, token, style)) return [FIELD.type, token.range];
  for (const name of open.filter((each) => !CONVENTIONAL_FIELDS.includes(each))) {
    const range = findCustomValue(header, token, name, style, open.includes(FIELD.type));
    if (range) return [name, range];
  }
  const afterSlash =
    header[token.range[0] - 1] === '/' && /^[!！]?[:：]/.test(header.slice(token.end));
  // Before the type, as in `[main] build: x`, square brackets hold a branch or a label.
  const names = listFields(style.headerShape);
  const isEarly =
    open.includes(FIELD.type) &&
    names.indexOf(FIELD.type) < names.indexOf(FIELD.scope) &&
    (header[token.end - 1] !== ')' || BRANCH.test(header.slice(...token.range)));
  return open.includes(FIELD.scope) &&
    !isEarly &&
    (token.bracketed ? isScope(header, token) : afterSlash)
    ? [FIELD.scope, token.range]
    : undefined;
}

/** Takes the fields from the start of a header, and says where the rest begins. */
function takeLeadingFields(
  header: string,
  style: Style,
): { ranges: Map<string, Range>; isBreaking: boolean; at: number } {
  const names = listFields(style.headerShape).filter((name) => name !== FIELD.subject);
  const emoji = Object.values(style.emojiByType);
  const ranges = new Map<string, Range>();
  // `[feat(api)] x` has brackets round all of its fields.
  const wrapped = /^\s*\[(?=[^[\]]*\([^[\]]*\])/.exec(header)?.[0];
  let [at, isBreaking] = [wrapped?.length ?? header.search(/\S|$/), false];
  for (let token; (token = readToken(header, at));) {
    const open = names.filter((name) => !ranges.has(name));
    const assigned = assignToken(header, token, open, style);
    if (assigned) ranges.set(...assigned);
    else if (!emoji.includes(header.slice(...token.range))) break;
    const end = token.end + Number(wrapped ? header[token.end] === ']' : header[token.end] === '/');
    const separator = execAt(SEPARATOR, header, end)?.[0] ?? '';
    isBreaking ||= /[!！]/.test(separator);
    at = end + separator.length;
  }
  return { ranges, isBreaking, at };
}

/** Whether the text after the leading fields is still part of the header, as in `[hotfix] fix: x`. */
function hasLeftovers(header: string, at: number, { types }: Style): boolean {
  const rest = header.slice(at);
  const isAttached = /[^\s:：]$/.test(header.slice(0, at)) && OPEN.includes(rest.charAt(0));
  const nextType = /^\w+(?=(?:\([^()]*\))?!?[:：])/.exec(rest)?.[0];
  return (
    rest !== '' &&
    (isAttached || LEFTOVER.test(rest) || findNamedType(nextType ?? '', types) !== undefined)
  );
}

/**
 * Reads a header that has the convention's fields with other punctuation, such as `[fix] close it`
 * or `feat (api) add login`. It gives up where a word might as well belong to the sentence.
 */
export function readNearMiss(header: string, style: Style): HeaderReading | undefined {
  const names = listFields(style.headerShape);
  if (!names.includes(FIELD.subject)) return undefined;
  const { ranges, isBreaking, at } = takeLeadingFields(header, style);
  let end = header.length;
  for (const name of names.slice(names.indexOf(FIELD.subject) + 1).reverse()) {
    const match = ranges.has(name) ? null : LAST_TOKEN.exec(header.slice(0, end));
    const token = match && match.index > at ? toToken(match) : undefined;
    const range = token && findCustomValue(header, token, name, style);
    if (!match || !range) continue;
    ranges.set(name, range);
    end = match.index;
  }
  // Brackets alone, as in `[WIP] try it`, do not make a scope.
  const onlyScope =
    ranges.has(FIELD.scope) && names.includes(FIELD.type) && !ranges.has(FIELD.type);
  if (ranges.size === 0 || onlyScope || hasLeftovers(header, at, style)) return undefined;
  if (at < end) ranges.set(FIELD.subject, [at, end]);
  return { ranges: Object.fromEntries(ranges), isBreaking };
}
