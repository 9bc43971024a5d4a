/** A value to offer, and why. */
export interface Suggestion {
  readonly value: string;
  /** A few words, such as "3 staged files". */
  readonly reason: string;
}

/** What the repository suggests for a change, best first. It is plain JSON. */
export interface Ranking {
  readonly types: readonly Suggestion[];
  /** The scopes to offer before a type is chosen. The value `''` means "no scope". */
  readonly scopes: readonly Suggestion[];
  /** The scopes to offer once one of `types` is chosen. */
  readonly scopesByType: Readonly<Record<string, readonly Suggestion[]>>;
  readonly issues: readonly Suggestion[];
  /** Possible co-authors, as `Name <mail>`. */
  readonly authors: readonly string[];
}

/** An earlier commit. `scope` is `''` where it had none; `paths` is empty where they are unknown. */
export interface PastCommit {
  readonly type: string;
  readonly scope: string;
  readonly paths: readonly string[];
}

/** A package, with its folder from the repository's root. */
export interface Package {
  readonly folder: string;
  readonly name: string;
}

/** Everything that the ranking of types and scopes is based on. */
export interface Evidence {
  readonly paths: readonly string[];
  readonly branch: string | undefined;
  /** Newest first. */
  readonly history: readonly PastCommit[];
  readonly packages: readonly Package[];
  readonly knownTypes: readonly string[];
  readonly knownScopes: readonly string[];
}
