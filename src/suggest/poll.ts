import { VIEWS } from './likeness.ts';
import type { Precedent, View } from './likeness.ts';
import type { Work } from './slices.ts';
import { Tally } from './tally.ts';

/** How the earlier commits vote on one field. */
export interface Poll {
  readonly views: Readonly<Record<View, Tally>>;
  /** Commits by value. */
  readonly uses: Tally;
  /** Commits with similar paths, by value. */
  readonly similar: Tally;
}

/** How much of its vote on the scope a commit of another type keeps. */
const OTHER_TYPE = 0.15;

/** Counts the votes on a field. Given a type, the commits of that type count most. */
export function* poll(
  precedents: readonly Precedent[],
  field: 'type' | 'scope',
  type?: string,
): Work<Poll> {
  const sums = new Map<string, Record<View, number>>();
  const [uses, similar] = [new Tally(), new Tally()];
  for (const precedent of precedents) {
    const { [field]: value, votes } = precedent;
    const weight = type === undefined || precedent.type === type ? 1 : OTHER_TYPE;
    const sum = sums.get(value) ?? {
      place: 0,
      words: 0,
      files: 0,
      kinds: 0,
      twin: 0,
      shape: 0,
      recent: 0,
    };
    sums.set(value, sum);
    for (const view of VIEWS) sum[view] += weight * votes[view];
    uses.add(value);
    if (precedent.similar) similar.add(value);
    if (uses.total % 64 === 0) yield;
  }
  const views = {} as Record<View, Tally>;
  for (const view of VIEWS) {
    views[view] = new Tally();
    for (const [value, sum] of sums) views[view].add(value, sum[view]);
    yield;
  }
  return { views, uses, similar };
}

/** The logarithm of a value's share in each view. Where few vote, `expected` decides. */
export function sharesOf({ views }: Poll, value: string, expected: number): Record<View, number> {
  const shares = {} as Record<View, number>;
  for (const view of VIEWS) {
    shares[view] = Math.log(0.005 + (views[view].of(value) + expected) / (views[view].total + 1));
  }
  return shares;
}

/** A number with its noun, such as "1 commit" or "3 commits". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** What history says for a value, in a few words; undefined where it never had it. */
export function precedentFor({ uses, similar }: Poll, value: string): string | undefined {
  if (similar.has(value)) return counted(similar.of(value), 'similar commit');
  return uses.has(value) ? counted(uses.of(value), 'earlier commit') : undefined;
}
