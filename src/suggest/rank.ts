import { nameScopes } from './names.ts';
import type { Evidence, Ranking, Suggestion } from './ranking.ts';
import { scopeCandidates } from './scopes.ts';
import { compare } from './similarity.ts';
import type { Work } from './slices.ts';
import { typeCandidates } from './types.ts';
import { countVotes } from './votes.ts';
import { bestFirst, SCOPE_WEIGHTS, TYPE_WEIGHTS } from './weights.ts';

/** The most earlier commits that vote. */
export const HISTORY_BOUND = 1000;

/** Ranks the types and scopes for a change. The form asks for the type first, so `onTypes` hears early. */
export function* rank(
  evidence: Evidence,
  onTypes?: (types: Suggestion[]) => void,
): Work<Omit<Ranking, 'issues' | 'authors'>> {
  const comparison = yield* compare(evidence);
  const types = bestFirst(yield* typeCandidates(evidence, comparison), TYPE_WEIGHTS);
  onTypes?.(types);
  const namings = yield* nameScopes(evidence, comparison);
  const votesFor = yield* countVotes(comparison.pastCommits, 'scope');
  function* scopesFor(type?: string): Work<Suggestion[]> {
    return bestFirst(
      yield* scopeCandidates(evidence, comparison, namings, votesFor(type)),
      SCOPE_WEIGHTS,
    );
  }
  const byType: [string, Suggestion[]][] = [];
  for (const { value } of types) byType.push([value, yield* scopesFor(value)]);
  return { types, scopes: yield* scopesFor(), scopesByType: Object.fromEntries(byType) };
}
