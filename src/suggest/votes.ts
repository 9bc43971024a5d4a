import { pluralize } from '../text/counted.ts';
import { VIEWS } from './similarity.ts';
import type { ComparedCommit, View } from './similarity.ts';
import type { Work } from './slices.ts';
import { Tally } from './tally.ts';

/** How the earlier commits vote on one field. */
export interface Votes {
  /** The values voted for, the most recently popular first. */
  readonly values: readonly string[];
  /** Commits by value. */
  readonly uses: Tally;
  /** Commits with similar paths, by value. */
  readonly similar: Tally;
  /** The logarithm of a value's share in each view. Where few vote, `expected` decides. */
  readonly computeShares: (value: string, expected: number) => Record<View, number>;
}

/** How much of its vote on the scope a commit of another type keeps. */
const OTHER_TYPE = 0.15;

const noVotes = (): Record<View, number> => ({
  place: 0,
  words: 0,
  files: 0,
  kinds: 0,
  twin: 0,
  shape: 0,
  recent: 0,
});
const NONE = noVotes();

class Count {
  readonly total = noVotes();
  readonly byValue = new Map<string, Record<View, number>>();

  add(value: string, votes: ComparedCommit['votes']): void {
    const sum = this.byValue.get(value) ?? noVotes();
    this.byValue.set(value, sum);
    for (const view of VIEWS) {
      const vote = votes[view];
      if (vote === 0) continue;
      sum[view] += vote;
      this.total[view] += vote;
    }
  }
}

/** Counts the votes on a field once. Asked for a type, the commits of that type count most. */
export function* countVotes(
  pastCommits: readonly ComparedCommit[],
  field: 'type' | 'scope',
): Work<(type?: string) => Votes> {
  const all = new Count();
  const byType = new Map<string | undefined, Count>([[undefined, all]]);
  const [uses, similar] = [new Tally(), new Tally()];
  for (const pastCommit of pastCommits) {
    const { [field]: value, type, votes } = pastCommit;
    all.add(value, votes);
    if (field === 'scope') {
      if (!byType.has(type)) byType.set(type, new Count());
      byType.get(type)?.add(value, votes);
    }
    uses.add(value);
    if (pastCommit.similar) similar.add(value);
    if (uses.total % 32 === 0) yield;
  }
  const values = [...all.byValue].sort((a, b) => b[1].recent - a[1].recent).map(([value]) => value);
  const blend = (any: number, own: number): number => OTHER_TYPE * any + (1 - OTHER_TYPE) * own;

  return (type) => {
    const own = byType.get(type) ?? new Count();
    const computeShares = (value: string, expected: number): Record<View, number> => {
      const anyVotes = all.byValue.get(value) ?? NONE;
      const ownVotes = own.byValue.get(value) ?? NONE;
      const shares = noVotes();
      for (const view of VIEWS) {
        const votes = blend(anyVotes[view], ownVotes[view]) + expected;
        shares[view] = Math.log(0.005 + votes / (blend(all.total[view], own.total[view]) + 1));
      }
      return shares;
    };
    return { values, uses, similar, computeShares };
  };
}

/** What history says for a value, in a few words; undefined where it never had it. */
export function describeUse({ uses, similar }: Votes, value: string): string | undefined {
  if (similar.has(value)) return pluralize(similar.of(value), 'similar commit');
  return uses.has(value) ? pluralize(uses.of(value), 'earlier commit') : undefined;
}
