import { findScopeNames } from './names.ts';
import type { Evidence, Ranking, Suggestion } from './ranking.ts';
import { listScopeCandidates } from './scopes.ts';
import { compareWithHistory } from './similarity.ts';
import type { Work } from './slices.ts';
import { listTypeCandidates } from './types.ts';
import { countVotes } from './votes.ts';
import { SCOPE_WEIGHTS, sortByScore, TYPE_WEIGHTS } from './weights.ts';

/** How many earlier commits the ranking learns from, at most. */
export const HISTORY_BOUND = 1000;

/**
 * Ranks the types and scopes for a change. The form asks for the type first, so `onTypes` gets the
 * types before the scopes are worked out.
 */
export function* rank(
  evidence: Evidence,
  onTypes?: (types: Suggestion[]) => void,
): Work<Omit<Ranking, 'issues' | 'authors'>> {
  const comparison = yield* compareWithHistory(evidence);
  const types = sortByScore(yield* listTypeCandidates(evidence, comparison), TYPE_WEIGHTS);
  onTypes?.(types);
  const scopeNames = yield* findScopeNames(evidence, comparison);
  const getVotes = yield* countVotes(comparison.pastCommits, 'scope');
  function* rankScopes(type?: string): Work<Suggestion[]> {
    return sortByScore(
      yield* listScopeCandidates(evidence, comparison, scopeNames, getVotes(type)),
      SCOPE_WEIGHTS,
    );
  }
  const byType: [string, Suggestion[]][] = [];
  for (const { value } of types) byType.push([value, yield* rankScopes(value)]);
  return { types, scopes: yield* rankScopes(), scopesByType: Object.fromEntries(byType) };
}
