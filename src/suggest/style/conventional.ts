import { findIntendedType, findNamedType, USUAL_TYPE_NAMES } from '../../message/type-names.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { Tally } from '../tally.ts';
import {
  chooseLevel,
  findShare,
  learnCaseRule,
  learnLength,
  STARTS_WITH_CAPITAL,
  USUAL_LENGTH,
} from './rules.ts';
import type { HistoryStyle, StyleRules } from './rules.ts';

const HEADER = /^(\w+)(?:\(.*\))?!?: (.+)$/;

const listTypes = (headers: readonly string[]): string[] =>
  headers.flatMap((header) => HEADER.exec(header)?.[1] ?? []);

/** `doc: x` and `test: x` may as well name areas. Only a conventional history has `feat` or `fix`. */
function areTypes(words: readonly string[]): boolean {
  const findNamedShare = (types: readonly string[]): number =>
    findShare(words, (word) => findNamedType(word, types) !== undefined);
  const usualShare = findNamedShare(USUAL_TYPE_NAMES);
  return usualShare >= 0.9 || (usualShare >= 0.4 && findNamedShare(['feat', 'fix']) >= 0.1);
}

/** Whether config-conventional would accept a header. This is quick, and close enough to count by. */
export function followsDefault(header: string): boolean {
  const [, type = '', subject = ''] = HEADER.exec(header) ?? [];
  const isWellWritten = !STARTS_WITH_CAPITAL.test(subject) && !subject.endsWith('.');
  return USUAL_TYPE_NAMES.includes(type) && isWellWritten && header.length <= USUAL_LENGTH;
}

/**
 * The types that a conventional history uses beyond the usual ones, the most frequent first. A slip
 * such as `fxi` or `Fix` is left out, unless it is as frequent as a type would be.
 */
export function listOwnTypes(messages: readonly string[]): string[] {
  const words = listTypes(messages.map((message) => splitFirstLine(message)[0]));
  if (words.length < messages.length / 4 || !areTypes(words)) return [];
  const counts = new Tally();
  for (const word of words) counts.add(word);
  return counts.ranked().filter((type) => {
    if (USUAL_TYPE_NAMES.includes(type) || /^(?:wip|\d+)$/i.test(type)) return false;
    const [count, meant] = [counts.count(type), findIntendedType(type, USUAL_TYPE_NAMES)];
    if (meant === undefined) return count >= 2 || count >= counts.total / 20;
    return count >= 2 && count >= counts.count(meant) / 3;
  });
}

function learnTypeRules(messages: readonly string[], used: readonly string[]): StyleRules {
  const ownTypes = listOwnTypes(messages);
  if (ownTypes.length === 0) return {};
  // A team that writes `Fix` or `feature` is not offered `fix` or `feat` as well.
  const hasLowerCase = used.some((type) => USUAL_TYPE_NAMES.includes(type));
  const usual = USUAL_TYPE_NAMES.filter(
    (type) => used.includes(type) || (hasLowerCase && findNamedType(type, ownTypes) === undefined),
  );
  return {
    'type-enum': [2, 'always', [...usual, ...ownTypes]],
    ...(ownTypes.some((type) => type !== type.toLowerCase()) && { 'type-case': [0] }),
  };
}

/** Turns off or softens those of config-conventional's rules that the history does not keep. */
function relaxRules(messages: readonly string[], headers: readonly string[]): StyleRules {
  const subjects = headers.flatMap((header) => HEADER.exec(header)?.[2] ?? []);
  const rules: StyleRules = {};
  if (chooseLevel(1 - findShare(subjects, STARTS_WITH_CAPITAL)) < 2)
    rules['subject-case'] = learnCaseRule(subjects) ?? [0];
  if (chooseLevel(1 - findShare(subjects, /\.$/)) < 2) rules['subject-full-stop'] = [0];
  if (findShare(headers, ({ length }) => length > USUAL_LENGTH) > 0.01)
    rules['header-max-length'] = [2, 'always', learnLength(headers)];
  const longLineBelowHeader = new RegExp(`\\n[^\\n]{${USUAL_LENGTH + 1}}`);
  if (findShare(messages, longLineBelowHeader) > 0.01) {
    for (const part of ['body', 'footer'])
      rules[`${part}-max-line-length`] = [1, 'always', USUAL_LENGTH];
  }
  return rules;
}

/** Conventional Commits, with the repository's own types. */
export function learnConventional(
  headers: readonly string[],
  messages: readonly string[],
): HistoryStyle | undefined {
  const used = listTypes(headers);
  if (!areTypes(used)) return undefined;
  return {
    kind: 'conventional',
    description: 'Conventional Commits',
    example: headers.find((header) => HEADER.test(header)) ?? '',
    share: used.length / headers.length,
    config: {
      extends: ['@commitlint/config-conventional'],
      rules: { ...learnTypeRules(messages, used), ...relaxRules(messages, headers) },
    },
  };
}
