import { customFor } from './kinds.ts';
import type { Comparison } from './similarity.ts';
import { poll, precedentFor } from './votes.ts';
import type { Evidence } from './ranking.ts';
import type { Work } from './slices.ts';
import type { Candidate, TYPE_WEIGHTS } from './weights.ts';

const MOST_FROM_HISTORY = 20;
const USUAL = 'feat fix docs style refactor perf test build ci chore revert'.split(' ');
const SYNONYMS = new Map([
  ['feature', 'feat'],
  ['bug', 'fix'],
  ['bugfix', 'fix'],
  ['hotfix', 'fix'],
  ['doc', 'docs'],
  ['tests', 'test'],
]);

const meaningOf = (word: string): string => SYNONYMS.get(word.toLowerCase()) ?? word.toLowerCase();

/** The types that history, the kinds of staged file or the branch speak for. */
export function* typeCandidates(
  { branch = '', knownTypes }: Evidence,
  { staged, precedents }: Comparison,
): Work<Candidate<keyof typeof TYPE_WEIGHTS>[]> {
  const typed = precedents.filter(({ type }) => type !== '');
  const votes = (yield* poll(typed, 'type'))();
  const custom = customFor(new Set(staged.kinds));
  const used = votes.values.slice(0, MOST_FROM_HISTORY);
  const offered = new Set(used);
  const speaksUsual = used.length === 0 || used.some((type) => USUAL.includes(type));
  const vocabulary = knownTypes.length > 0 || !speaksUsual ? knownTypes : USUAL;

  // Only a part's first word counts: `feat/fix-button` is a feature, `ada/12-fix-x` a fix.
  const leads = branch
    .split('/')
    .map((part) => /^(?:[A-Z]+-\d+|\d+)?[-_]?([^-_(]*)/.exec(part)?.[1]);
  const meanings = leads.map((lead) => meaningOf(lead ?? ''));
  const named = new Set<string>();
  for (const [at, type] of [...used, ...vocabulary].entries()) {
    const meaning = meaningOf(type);
    if (meanings.includes(meaning)) named.add(meaning);
    if (named.has(meaning) || custom.shares.has(meaning)) offered.add(type);
    if (at % 256 === 0) yield;
  }
  const fromBranch = meanings.find((meaning) => named.has(meaning));

  return [...offered].map((value) => {
    // Custom counts for little against a long history that has never used a type.
    const uses = votes.uses.of(value);
    const doubt = uses > 0 ? 1 : 1 / (1 + typed.length / 50);
    const expected = (custom.shares.get(meaningOf(value)) ?? 0) * doubt;
    const inBranch = meaningOf(value) === fromBranch;
    const byCustom = expected > 0 && !votes.similar.has(value);
    return {
      value,
      reason: inBranch ? 'branch name' : (!byCustom && precedentFor(votes, value)) || custom.reason,
      signals: {
        ...votes.sharesOf(value, Math.max(expected, (0.1 * uses) / (typed.length + 10))),
        branch: Number(inBranch),
      },
    };
  });
}
