import { listSubjectFeatures } from './features.ts';
import type { ChangeTraits } from './features.ts';
import { findPathNames } from './names.ts';
import type { PathName } from './names.ts';
import { orderByScore } from '../ranking.ts';
import { listPhrases, normalizeName } from './paths.ts';
import type { Evidence, PastCommit, RankedValue } from '../ranking.ts';
import { Regression } from './regression.ts';
import type { RegressionInput, Signal } from './regression.ts';
import { Tally } from '../tally.ts';
import { FieldUsage } from './usage.ts';

/**
 * With no history, "no scope" leads unless the branch or well over half of the files name a package
 * or a configured scope. A history has no branch names, so that weight never changes.
 */
const START_WEIGHTS = {
  recent: 0.5,
  sameFile: 3,
  sameFileAndKinds: 2,
  none: 2.4,
  name: 4,
  word: 2,
  branch: 2.5,
  pathOnly: -4,
};
const STEPS = { feature: 0.25, signal: 0.3 };
/** In a folder whose entries serve as scopes this often, a new entry is offered as a scope too. */
const MIN_FOLDER_RATE = 0.15;
const MAX_SCOPES = 50;

/** A scope to score, with the normalized form of its name. */
interface Candidate {
  readonly value: string;
  readonly key: string;
  /** Neither the history nor the config has it, so it is merely a name from a path. */
  readonly isPathOnly?: boolean;
}

/** A signal for each candidate whose name is among some phrases. */
function listMentions(name: string, phrases: Set<string>, candidates: Candidate[]): Signal[] {
  const signals: Signal[] = [];
  candidates.forEach(({ key }, candidate) => {
    if (phrases.has(key)) signals.push({ candidate, name, amount: 1 });
  });
  return signals;
}

function describeSubject(subject: string, candidates: Candidate[]): RegressionInput {
  const signals = listMentions('mentioned', listPhrases(subject), candidates);
  return { features: listSubjectFeatures(subject), signals };
}

const describeType = (type: string): RegressionInput => ({ features: [type], signals: [] });

/** Learns which scope a repository gives to which change, and when it gives none. */
export class ScopeModel {
  private readonly usage = new FieldUsage();
  /** The scopes that the history has. The first is "no scope". */
  private readonly usedScopes: Candidate[] = [{ value: '', key: '' }];
  private readonly usedKeys = new Set(['']);
  /** For each folder, how often each of its entries was a commit's scope. */
  private readonly scopesByFolder = new Map<string, Tally>();
  private readonly byFiles = new Regression(START_WEIGHTS, STEPS);
  /** These two correct the scores of `byFiles`, which therefore also hold without them. */
  private readonly bySubject = new Regression({ mentioned: 1 }, STEPS);
  private readonly byType = new Regression({}, STEPS);

  constructor() {
    this.usage.addValue('');
  }

  learn(change: ChangeTraits, { type, scope, subject }: PastCommit): void {
    const names = findPathNames(change, []);
    const firstUnused = this.usedScopes.length;
    const answer = this.usage.addValue(scope);
    const { key } = (this.usedScopes[answer] ??= { value: scope, key: normalizeName(scope) });
    this.usedKeys.add(key);
    const candidates = this.usedScopes.concat(this.listNewNames(names, new Set()));
    const outcome = { answer, lastingCount: this.usedScopes.length };
    const signals = this.listFileSignals(change, candidates, names, firstUnused);
    const zeros = candidates.map(() => 0);
    const scores = this.byFiles.learn({ features: change.features, signals }, zeros, outcome);
    this.bySubject.learn(describeSubject(subject, candidates), scores, outcome);
    this.byType.learn(describeType(type), scores, outcome);
    this.usage.record(change, scope);
    const name = names.get(key);
    if (name?.spelling) {
      const scopes = this.scopesByFolder.get(name.parent) ?? new Tally();
      scopes.add(name.spelling);
      this.scopesByFolder.set(name.parent, scopes);
    }
  }

  /** Does the work that depends on the files, and gives a function that ranks for a subject. */
  prepare(
    change: ChangeTraits,
    { packages, branch = '', knownScopes }: Evidence,
  ): (subject: string, type: string | undefined) => RankedValue[] {
    const names = findPathNames(change, packages);
    const inBranch = listPhrases(branch);
    const configured = knownScopes
      .filter((value) => !this.usage.places.has(value))
      .map((value) => ({ value, key: normalizeName(value) }))
      .filter(({ key }) => names.has(key) || inBranch.has(key));
    const newNames = this.listNewNames(names, new Set(configured.map(({ key }) => key)));
    const candidates = [
      ...this.usedScopes,
      ...configured,
      ...newNames.filter(({ isPathOnly }) => !isPathOnly),
    ];
    const signals = this.listFileSignals(change, candidates, names, this.usedScopes.length);
    signals.push(...listMentions('branch', inBranch, candidates));
    const zeros = candidates.map(() => 0);
    const fileScores = this.byFiles.score({ features: change.features, signals }, zeros);
    const values = candidates.map(({ value }) => value);
    const similar = this.usage.explainValues(change);
    const explain = (value: string): string | undefined => {
      const key = normalizeName(value);
      // A folder at the root gets a slash, or its reason would only repeat its name.
      const path = names.get(key)?.path.replace(/^[^/.]+$/, '$&/');
      return path ?? (inBranch.has(key) ? 'branch name' : similar.get(value));
    };

    return (subject, type) => {
      const scores = this.bySubject.score(describeSubject(subject, candidates), fileScores);
      // Nobody scrolls through hundreds of scopes. The first, "no scope", always stays.
      const minScore = scores.toSorted((a, b) => b - a)[MAX_SCOPES] ?? -Infinity;
      const best = scores.map((score, at) => (at === 0 || score >= minScore ? score : -Infinity));
      const finalScores = type === undefined ? best : this.byType.score(describeType(type), best);
      return orderByScore(values, finalScores, explain);
    };
  }

  /** Whether the entries of a folder serve as scopes, as in `src/api` and `src/web`. */
  private isScopeFolder(folder: string): boolean {
    const scopes = this.scopesByFolder.get(folder);
    if (!scopes || scopes.size < 2) return false;
    return scopes.total >= MIN_FOLDER_RATE * this.usage.countCommits(folder);
  }

  /** The names in the paths that are no scope yet. A package keeps the name that it already has. */
  private listNewNames(
    names: ReadonlyMap<string, PathName>,
    configuredKeys: ReadonlySet<string>,
  ): Candidate[] {
    const isKnown = (key: string): boolean => this.usedKeys.has(key) || configuredKeys.has(key);
    const candidates: Candidate[] = [];
    for (const [key, { spelling, parent, aliases }] of names) {
      if (!spelling || isKnown(key) || aliases?.some(isKnown)) continue;
      const isPathOnly = aliases ? aliases[0] !== key : !this.isScopeFolder(parent);
      candidates.push({ value: spelling, key, isPathOnly });
    }
    return candidates;
  }

  private listFileSignals(
    change: ChangeTraits,
    candidates: readonly Candidate[],
    names: ReadonlyMap<string, PathName>,
    firstUnused: number,
  ): Signal[] {
    const signals = [{ candidate: 0, name: 'none', amount: 1 }, ...this.usage.listSignals(change)];
    candidates.forEach(({ key, isPathOnly }, candidate) => {
      const name = names.get(key);
      if (!name) return;
      const { share, spelling, parent } = name;
      signals.push({ candidate, name: spelling ? 'name' : 'word', amount: share });
      signals.push({ candidate, name: 'anywhere', amount: 1 });
      if (spelling) signals.push({ candidate, name: `in:${parent}`, amount: share });
      signals.push({ candidate, name: `own:${key}`, amount: share });
      if (candidate >= firstUnused) signals.push({ candidate, name: 'unused', amount: 1 });
      if (isPathOnly) signals.push({ candidate, name: 'pathOnly', amount: 1 });
    });
    return signals;
  }
}
