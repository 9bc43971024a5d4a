import { findUsualTypes } from './kinds.ts';
import type { Evidence } from './ranking.ts';
import type { Comparison } from './similarity.ts';
import type { Work } from './slices.ts';
import { countVotes, describeUse } from './votes.ts';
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

const normalizeType = (word: string): string =>
  SYNONYMS.get(word.toLowerCase()) ?? word.toLowerCase();

/** The types that history, the kinds of staged file or the branch speak for. */
export function* typeCandidates(
  { branch = '', knownTypes }: Evidence,
  { staged, pastCommits }: Comparison,
): Work<Candidate<keyof typeof TYPE_WEIGHTS>[]> {
  const typed = pastCommits.filter(({ type }) => type !== '');
  const votes = (yield* countVotes(typed, 'type'))();
  const custom = findUsualTypes(new Set(staged.kinds));
  const used = votes.values.slice(0, MOST_FROM_HISTORY);
  const offered = new Set(used);
  const speaksUsual = used.length === 0 || used.some((type) => USUAL.includes(type));
  const vocabulary = knownTypes.length > 0 || !speaksUsual ? knownTypes : USUAL;

  // Only a part's first word counts: `feat/fix-button` is a feature, `ada/12-fix-x` a fix.
  const leads = branch
    .split('/')
    .map((part) => /^(?:[A-Z]+-\d+|\d+)?[-_]?([^-_(]*)/.exec(part)?.[1]);
  const meanings = leads.map((lead) => normalizeType(lead ?? ''));
  const named = new Set<string>();
  for (const [at, type] of [...used, ...vocabulary].entries()) {
    const meaning = normalizeType(type);
    if (meanings.includes(meaning)) named.add(meaning);
    if (named.has(meaning) || custom.shares.has(meaning)) offered.add(type);
    if (at % 256 === 0) yield;
  }
  const fromBranch = meanings.find((meaning) => named.has(meaning));

  return [...offered].map((value) => {
    // Custom counts for little against a long history that has never used a type.
    const uses = votes.uses.of(value);
    const doubt = uses > 0 ? 1 : 1 / (1 + typed.length / 50);
    const expected = (custom.shares.get(normalizeType(value)) ?? 0) * doubt;
    const inBranch = normalizeType(value) === fromBranch;
    const byCustom = expected > 0 && !votes.similar.has(value);
    return {
      value,
      reason: inBranch ? 'branch name' : (!byCustom && describeUse(votes, value)) || custom.reason,
      signals: {
        ...votes.computeShares(value, Math.max(expected, (0.1 * uses) / (typed.length + 10))),
        branch: Number(inBranch),
      },
    };
  });
}
