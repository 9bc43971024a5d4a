import { findUsualTypes } from './kinds.ts';
import type { Evidence } from './ranking.ts';
import type { Comparison } from './similarity.ts';
import type { Work } from './slices.ts';
import { countVotes, describeUse } from './votes.ts';
import type { Candidate, TYPE_WEIGHTS } from './weights.ts';

const MAX_FROM_HISTORY = 20;
const CONVENTIONAL_TYPES = 'feat fix docs style refactor perf test build ci chore revert'.split(
  ' ',
);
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

/** Lists the types that the history, the kinds of staged file or the branch's name suggest. */
export function* listTypeCandidates(
  { branch = '', knownTypes }: Evidence,
  { staged, pastCommits }: Comparison,
): Work<Candidate<keyof typeof TYPE_WEIGHTS>[]> {
  const typed = pastCommits.filter(({ type }) => type !== '');
  const votes = (yield* countVotes(typed, 'type'))();
  const usualTypes = findUsualTypes(new Set(staged.kinds));
  const used = votes.values.slice(0, MAX_FROM_HISTORY);
  const offered = new Set(used);
  const usesConventionalTypes =
    used.length === 0 || used.some((type) => CONVENTIONAL_TYPES.includes(type));
  const vocabulary =
    knownTypes.length > 0 || !usesConventionalTypes ? knownTypes : CONVENTIONAL_TYPES;

  // Only the first word after a slash counts: `feat/fix-button` is a feature, `ada/12-fix-x` a fix.
  const firstWords = branch
    .split('/')
    .map((part) => /^(?:[A-Z]+-\d+|\d+)?[-_]?([^-_(]*)/.exec(part)?.[1]);
  const branchWords = firstWords.map((word) => normalizeType(word ?? ''));
  const namedByBranch = new Set<string>();
  for (const [at, type] of [...used, ...vocabulary].entries()) {
    const normalized = normalizeType(type);
    if (branchWords.includes(normalized)) namedByBranch.add(normalized);
    if (namedByBranch.has(normalized) || usualTypes.shares.has(normalized)) offered.add(type);
    if (at % 256 === 0) yield;
  }
  const fromBranch = branchWords.find((normalized) => namedByBranch.has(normalized));

  return [...offered].map((value) => {
    // A type that is usual elsewhere counts for little if a long history has never used it.
    const uses = votes.uses.count(value);
    const trust = uses > 0 ? 1 : 1 / (1 + typed.length / 50);
    const expected = (usualTypes.shares.get(normalizeType(value)) ?? 0) * trust;
    const inBranch = normalizeType(value) === fromBranch;
    const isFromFileKinds = expected > 0 && !votes.similar.has(value);
    return {
      value,
      reason: inBranch
        ? 'branch name'
        : (!isFromFileKinds && describeUse(votes, value)) || usualTypes.reason,
      signals: {
        ...votes.computeShares(value, Math.max(expected, (0.1 * uses) / (typed.length + 10))),
        branch: Number(inBranch),
      },
    };
  });
}
