import type { Suggestion } from './ranking.ts';

/** A value with the strength of each signal in its favour. */
export interface Candidate<Signal extends string = string> extends Suggestion {
  readonly signals: Readonly<Record<Signal, number>>;
}

/** The weight of each signal in a type's score. docs/suggestions.md explains the numbers. */
export const TYPE_WEIGHTS = {
  folders: 0,
  words: 0.26,
  files: 0.24,
  kinds: 0.3,
  kindsAndFolders: 0.1,
  recent: 0,
  areasAndSize: 0.29,
  branch: 8,
};

/**
 * The weight of each signal in a scope's score. Beyond the similarity measures, `none` marks "no
 * scope", `unused` a scope that the history lacks, and the others come from `NameEvidence`.
 */
export const SCOPE_WEIGHTS = {
  folders: 0.34,
  words: 0.31,
  files: 0.26,
  kinds: 0.33,
  kindsAndFolders: 0,
  recent: 0.18,
  none: 0.6,
  unused: 1.13,
  named: 1.76,
  sharedWords: 0.18,
  areasAndSize: 0,
  package: 0.15,
  branch: 2.5,
};

/** The weighted sum of a candidate's signals. */
function computeScore<Signal extends string>(
  { signals }: Candidate<Signal>,
  weights: Readonly<Record<Signal, number>>,
): number {
  let score = 0;
  for (const signal in weights) score += weights[signal] * signals[signal];
  return score;
}

/** The candidates as suggestions, best first. */
export function sortByScore<Signal extends string>(
  candidates: readonly Candidate<Signal>[],
  weights: Readonly<Record<Signal, number>>,
): Suggestion[] {
  return candidates
    .map((candidate) => ({ candidate, score: computeScore(candidate, weights) }))
    .sort((a, b) => b.score - a.score)
    .map(({ candidate: { value, reason } }) => ({ value, reason }));
}
