// The styles in which an area, a ticket or an emoji comes before the subject.
import { findClosingBracket } from '../../message/brackets.ts';
import { escapeRegExp } from '../../text/regexp.ts';
import { Tally } from '../tally.ts';
import { CAPITAL_CASE, createConfig, findShare, STARTS_IN_LOWER_CASE } from './rules.ts';
import type { HistoryStyle, StyleRules } from './rules.ts';

/** What comes before the subject. */
interface Prefix extends Pick<HistoryStyle, 'kind' | 'description'> {
  /** A regular expression, with one group for each of `fields`. */
  readonly source: string;
  readonly fields: readonly string[];
  readonly rules?: StyleRules;
}

/** Where fewer headers than this have the prefix, a config that requires it refuses too many. */
const REQUIRED_SHARE = 0.93;
/** A variant that fewer headers than this use is a slip. */
const MIN_VARIANT_SHARE = 0.04;

/** A pattern in JSON has no `u` flag, so this names the UTF-16 units that start an emoji. */
const EMOJI = ':[\\w+-]+:|[\\u203c-\\u2bff\\ud83c-\\ud83e][^\\s\\w]*';
const TICKET = /^([[(]?)([A-Za-z][A-Za-z\d]*-|#)\d+[\])]?(?:\[.*?\])?((?:[:.;,]| -+| \|)? )/;

/** What a pattern's group captures in enough of the texts, the most frequent first. */
function listCommon(texts: readonly string[], pattern: RegExp, share: number, group = 1): string[] {
  const counts = new Tally();
  for (const value of texts.flatMap((text) => pattern.exec(text)?.[group] ?? [])) counts.add(value);
  return counts.ranked().filter((value) => counts.count(value) >= share * texts.length);
}

const joinAlternatives = (sources: readonly string[]): string =>
  sources.length === 1 ? sources.join() : `(?:${sources.join('|')})`;

function createStyle(prefix: Prefix, headers: readonly string[]): HistoryStyle {
  const { kind, description, source, fields, rules } = prefix;
  const pattern = new RegExp(`^${source}(.+)$`);
  const share = findShare(headers, pattern);
  // Many teams let a small change go without its prefix. The capital then keeps out careless headers.
  const asSentence = findShare(
    headers,
    (header) => !STARTS_IN_LOWER_CASE.test(pattern.exec(header)?.at(-1) ?? header),
  );
  const isOptional = share < REQUIRED_SHARE && asSentence > Math.max(share, 0.9);
  const headerPattern = isOptional ? `^(?:${source})?(.+)$` : `^${source}(.+)$`;
  const ownRules = isOptional ? { ...rules, 'subject-case': [2, ...CAPITAL_CASE] } : rules;
  const config = createConfig(headerPattern, [...fields, 'subject'], headers, ownRules);
  const example = headers.find((header) => pattern.test(header)) ?? '';
  return { kind, description, example, share, config };
}

/** `KEY-123: Text`, with the brackets and separators that the history uses. */
export function learnTicketFirst(headers: readonly string[]): HistoryStyle | undefined {
  const listPart = (group: number): string[] =>
    listCommon(headers, TICKET, MIN_VARIANT_SHARE, group);
  const [[opening], keys, separators] = [listPart(1), listPart(2), listPart(3)];
  if (opening === undefined || findShare(headers, TICKET) < 0.25) return undefined;
  const open = escapeRegExp(opening);
  const close = escapeRegExp(findClosingBracket(opening) ?? '');
  // A word such as MINOR or NO-JIRA stands in for the ticket of a small change.
  const standIn = new RegExp(`^${open}([A-Z][A-Z-]+[A-Z])${close}[:. ]`);
  const standIns = listCommon(headers, standIn, 0.02);
  // Where no key is common, the team has many, and they are written in capitals.
  const forms = (keys.length > 0 ? keys : ['KEY-']).map((key) =>
    /^[A-Z][A-Z\d]+-$/.test(key) ? '[A-Z0-9]+-\\d+' : `${key}\\d+`,
  );
  const hasArea = opening === '[' && findShare(headers, /^\[.*?\]\[/) >= MIN_VARIANT_SHARE;
  const ticket = `${open}(${[...new Set(forms), ...standIns].join('|')})${close}`;
  const area = hasArea ? '(?:\\[(\\S+)\\])?' : '';
  const source = `${ticket}${area}${joinAlternatives(separators.map(escapeRegExp))}`;
  const fields = hasArea ? ['ticket', 'scope'] : ['ticket'];
  return createStyle({ kind: 'ticket', description: 'a ticket first', source, fields }, headers);
}

/** `🐛 Text` or `:bug: Text`. The emoji is the type, and a new one only gets a warning. */
export function learnEmojiFirst(
  headers: readonly string[],
  messages: readonly string[],
): HistoryStyle {
  const source = `(${EMOJI}) `;
  const used = listCommon(messages, new RegExp(`^${source}`), 0.005);
  const rules = { 'type-enum': [1, 'always', used] };
  return createStyle(
    { kind: 'emoji', description: 'an emoji first', source, fields: ['type'], rules },
    headers,
  );
}

/** `net/dial: text` or `[net] text`. The area is the scope, so it is ranked from the history. */
export function learnAreaFirst(headers: readonly string[]): HistoryStyle {
  const isBracketed = findShare(headers, /^\[[^\]]+\] /) > findShare(headers, /^[^:]+: /);
  const source = isBracketed ? '\\[(.+?)\\] ' : '([^\\s:]+(?:, [^\\s:]+)*): ';
  return createStyle(
    { kind: 'area', description: 'an area first', source, fields: ['scope'] },
    headers,
  );
}
