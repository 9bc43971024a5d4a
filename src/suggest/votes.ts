import { pluralize } from '../text/counted.ts';
import { SIMILARITY_MEASURES } from './similarity.ts';
import type { ComparedCommit, SimilarityMeasure } from './similarity.ts';
import type { Work } from './slices.ts';
import { Tally } from './tally.ts';

/** How the earlier commits vote on one field. */
export interface Votes {
  /** The values voted for, the most recently popular first. */
  readonly values: readonly string[];
  /** How many commits had each value. */
  readonly uses: Tally;
  /** How many commits with similar paths had each value. */
  readonly similar: Tally;
  /**
   * The logarithm of a value's share of the votes in each measure. `expected` is the share to assume
   * without any history, and counts as much as one vote.
   */
  readonly computeShares: (value: string, expected: number) => Record<SimilarityMeasure, number>;
}

/** Once a type is chosen, the votes of commits with another type count this much for the scope. */
const OTHER_TYPE_WEIGHT = 0.15;

const createZeroVotes = (): Record<SimilarityMeasure, number> => ({
  folders: 0,
  words: 0,
  files: 0,
  kinds: 0,
  kindsAndFolders: 0,
  areasAndSize: 0,
  recent: 0,
});
const ZERO_VOTES = createZeroVotes();

class VoteTotals {
  readonly total = createZeroVotes();
  readonly byValue = new Map<string, Record<SimilarityMeasure, number>>();

  add(value: string, votes: ComparedCommit['votes']): void {
    const sum = this.byValue.get(value) ?? createZeroVotes();
    this.byValue.set(value, sum);
    for (const measure of SIMILARITY_MEASURES) {
      const vote = votes[measure];
      if (vote === 0) continue;
      sum[measure] += vote;
      this.total[measure] += vote;
    }
  }
}

/**
 * Counts the votes of earlier commits on a field, and gives a function that reads the result.
 * If that function is given a type, the commits of that type count most.
 */
export function* countVotes(
  pastCommits: readonly ComparedCommit[],
  field: 'type' | 'scope',
): Work<(type?: string) => Votes> {
  const all = new VoteTotals();
  const byType = new Map<string | undefined, VoteTotals>([[undefined, all]]);
  const [uses, similar] = [new Tally(), new Tally()];
  for (const pastCommit of pastCommits) {
    const { [field]: value, type, votes } = pastCommit;
    all.add(value, votes);
    if (field === 'scope') {
      if (!byType.has(type)) byType.set(type, new VoteTotals());
      byType.get(type)?.add(value, votes);
    }
    uses.add(value);
    if (pastCommit.similar) similar.add(value);
    if (uses.total % 32 === 0) yield;
  }
  const values = [...all.byValue].sort((a, b) => b[1].recent - a[1].recent).map(([value]) => value);
  const blend = (ofAll: number, ofType: number): number =>
    OTHER_TYPE_WEIGHT * ofAll + (1 - OTHER_TYPE_WEIGHT) * ofType;

  return (type) => {
    const sameType = byType.get(type) ?? new VoteTotals();
    const computeShares = (value: string, expected: number): Record<SimilarityMeasure, number> => {
      const allVotes = all.byValue.get(value) ?? ZERO_VOTES;
      const sameTypeVotes = sameType.byValue.get(value) ?? ZERO_VOTES;
      const shares = createZeroVotes();
      for (const measure of SIMILARITY_MEASURES) {
        const votes = blend(allVotes[measure], sameTypeVotes[measure]) + expected;
        shares[measure] = Math.log(
          0.005 + votes / (blend(all.total[measure], sameType.total[measure]) + 1),
        );
      }
      return shares;
    };
    return { values, uses, similar, computeShares };
  };
}

/** The reason to show for a value, such as "3 similar commits". Undefined if it was never used. */
export function describeUse({ uses, similar }: Votes, value: string): string | undefined {
  if (similar.has(value)) return pluralize(similar.count(value), 'similar commit');
  return uses.has(value) ? pluralize(uses.count(value), 'earlier commit') : undefined;
}
