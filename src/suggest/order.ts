import type { Suggestion } from './ranking.ts';

const CHOICES_WITH_REASON = 2;

/** The values whose score is above `-Infinity`, best first. Only the first two may get a reason. */
export function orderByScore(
  values: readonly string[],
  scores: readonly number[],
  explain: (value: string) => string | undefined,
): Suggestion[] {
  return values
    .map((value, at) => ({ value, score: scores[at] ?? -Infinity }))
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score)
    .map(({ value }, at) => ({
      value,
      reason: (at < CHOICES_WITH_REASON && explain(value)) || '',
    }));
}
