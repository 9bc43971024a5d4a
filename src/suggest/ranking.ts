import type { ChangedPaths } from '../changes/changed-file.ts';

/** A value to offer, and why. */
export interface Suggestion {
  readonly value: string;
  /** A few words, such as "like 6 earlier commits". Empty where nothing sets the value apart. */
  readonly reason: string;
  /** Set once the linter is known to take the value. */
  readonly isAccepted?: boolean;
}

/** A type or a scope, as the model ranks it. */
export interface RankedValue extends Suggestion {
  /** How likely the model thinks that the author will choose it. */
  readonly probability: number;
}

/** The types and scopes for a change, best first. */
export interface HeaderRanking {
  readonly types: readonly RankedValue[];
  /** The scopes to offer under a type, or before one is chosen. The value `''` means "no scope". */
  readonly rankScopes: (type?: string) => readonly RankedValue[];
}

/** Ranks the types and scopes of one change for a subject, which may be empty. */
export type RankHeader = (subject: string) => HeaderRanking;

/** An earlier commit. `scope` is `''` where it had none; `paths` is empty where they are unknown. */
export interface PastCommit extends ChangedPaths {
  readonly type: string;
  readonly scope: string;
  readonly subject: string;
}

/** A package, with its folder from the repository's root. */
export interface Package {
  readonly folder: string;
  readonly name: string;
}

/** All that is known about the change to rank for, except for its subject. */
export interface Evidence extends ChangedPaths {
  readonly branch: string | undefined;
  readonly packages: readonly Package[];
  readonly knownTypes: readonly string[];
  readonly knownScopes: readonly string[];
}

const CHOICES_WITH_REASON = 2;

/** The values whose score is above `-Infinity`, best first. Only the first two may get a reason. */
export function orderByScore(
  values: readonly string[],
  scores: readonly number[],
  explain: (value: string) => string | undefined,
): RankedValue[] {
  const best = Math.max(...scores);
  const weighted = values
    .map((value, at) => ({ value, weight: Math.exp((scores[at] ?? -Infinity) - best) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  const total = weighted.reduce((sum, { weight }) => sum + weight, 0);
  return weighted.map(({ value, weight }, at) => ({
    value,
    reason: (at < CHOICES_WITH_REASON && explain(value)) || '',
    probability: weight / total,
  }));
}
