import type { Suggestion } from './ranking.ts';

/** A value with the strength of each signal that speaks for it. */
export interface Candidate<Signal extends string = string> extends Suggestion {
  readonly signals: Readonly<Record<Signal, number>>;
}

/** What each signal counts for a type. docs/suggestions.md says where the numbers come from. */
export const TYPE_WEIGHTS = {
  place: 0,
  words: 0.26,
  files: 0.24,
  kinds: 0.3,
  twin: 0.1,
  recent: 0,
  shape: 0.29,
  branch: 8,
};

/** What each signal counts for a scope. */
export const SCOPE_WEIGHTS = {
  place: 0.34,
  words: 0.31,
  files: 0.26,
  kinds: 0.33,
  twin: 0,
  recent: 0.18,
  none: 0.6,
  unused: 1.13,
  named: 1.76,
  alluded: 0.18,
  shape: 0,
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
export function bestFirst<Signal extends string>(
  candidates: readonly Candidate<Signal>[],
  weights: Readonly<Record<Signal, number>>,
): Suggestion[] {
  return candidates
    .map((candidate) => ({ candidate, score: computeScore(candidate, weights) }))
    .sort((a, b) => b.score - a.score)
    .map(({ candidate: { value, reason } }) => ({ value, reason }));
}
