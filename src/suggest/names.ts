import { normalizeName, splitWords } from './paths.ts';
import type { Evidence } from './ranking.ts';
import type { Comparison } from './similarity.ts';
import type { Work } from './slices.ts';
import { Tally } from './tally.ts';

/** How well a scope's name matches the staged paths and the branch. */
export interface NameEvidence {
  /** How many staged files have the name in their path, or as their package's name. */
  readonly files: number;
  /** How many staged files are in the package of that name. */
  readonly packageFiles: number;
  /** The share of the name's words that occur in the staged paths. */
  readonly sharedWords: number;
  /** From 0 to 1: how often a commit with this name in its paths took it as its scope. */
  readonly scopeRate: number;
  readonly inBranch: boolean;
}

const MAX_FROM_HISTORY = 200;

/** In a folder whose entries serve as scopes this often, a new entry is offered as a scope too. */
const MIN_FOLDER_RATE = 0.15;

/**
 * Finds the folders whose entries serve as scopes, as `src` does when changes to `src/api` and
 * `src/web` had the scopes `api` and `web`. Gives each the share of its commits that did so.
 */
function* measureScopeFolders({ pastCommits }: Comparison): Work<Map<string, number>> {
  const scopesByFolder = new Map<string, Tally>();
  for (const { scope, files } of pastCommits) {
    if (scope === '') continue;
    const key = normalizeName(scope);
    const folders = new Set<string>();
    for (const { names, prefixes, words } of files) {
      if (!words.includes(key)) continue;
      const depth = names.findIndex((name) => name === scope || normalizeName(name) === key);
      if (depth >= 0) folders.add(prefixes[depth - 1] ?? '');
    }
    for (const folder of folders) {
      const scopes = scopesByFolder.get(folder) ?? new Tally();
      scopes.add(key);
      scopesByFolder.set(folder, scopes);
    }
    yield;
  }
  const rates = new Map<string, number>();
  for (const [folder, scopes] of scopesByFolder) {
    if (scopes.size < 2) continue;
    const commitsInFolder = pastCommits.filter(
      ({ prefixes }) => folder === '' || prefixes.includes(folder),
    );
    rates.set(folder, scopes.total / (commitsInFolder.length + 1));
    yield;
  }
  return rates;
}

/** Each run of up to four words in a branch name, normalized for comparison with a scope. */
function listPhrases(branch: string): Set<string> {
  const words = branch.split(/[/_().-]+/).filter(Boolean);
  return new Set(
    words.flatMap((_, at) =>
      [1, 2, 3, 4].map((n) => normalizeName(words.slice(at, at + n).join(''))),
    ),
  );
}

/** Chooses the scopes to rank, and measures how well the name of each matches the change. */
export function* findScopeNames(
  evidence: Evidence,
  comparison: Comparison,
): Work<Map<string, NameEvidence>> {
  const { staged, pastCommits } = comparison;
  const inBranch = listPhrases(evidence.branch ?? '');
  const folderRates = yield* measureScopeFolders(comparison);
  const packages = new Map(evidence.packages.map(({ folder, name }) => [folder, name]));

  // Count the names in the staged paths. Packages and entries of scope folders may be new scopes.
  const [files, packageFiles] = [new Tally(), new Tally()];
  const expectedRates = new Map<string, number>();
  const newScopes: string[][] = [];
  for (const { names, prefixes, words } of staged.files) {
    const depth = prefixes.findLastIndex((prefix) => packages.has(prefix));
    const fullName = packages.get(prefixes[depth] ?? '');
    const aliases = fullName ? [fullName.replace(/^@.*\//, ''), names[depth] ?? '', fullName] : [];
    if (fullName) newScopes.push(aliases);
    const keys = new Set(aliases.map(normalizeName));
    for (const key of keys) packageFiles.add(key);
    for (const key of new Set([...words, ...keys])) files.add(key);
    for (const [at, name] of names.entries()) {
      const rate = folderRates.get(prefixes[at - 1] ?? '') ?? 0;
      if (rate === 0) continue;
      expectedRates.set(
        normalizeName(name),
        Math.max(rate, expectedRates.get(normalizeName(name)) ?? 0),
      );
      if (rate >= MIN_FOLDER_RATE) newScopes.push([name]);
    }
    yield;
  }

  // Count how often a name in an earlier commit's paths became that commit's scope.
  const [timesInPaths, timesAsScope, relevance] = [new Tally(), new Tally(), new Tally()];
  for (const { scope, words, votes } of pastCommits) {
    if (scope !== '') {
      relevance.add(scope, votes.recent + votes.folders + votes.files);
      for (const word of words) if (files.has(word)) timesInPaths.add(word);
      const key = normalizeName(scope);
      if (words.includes(key)) timesAsScope.add(key);
    }
    yield;
  }

  // Take the most relevant scopes of the history, and any scope that a path or the branch names.
  const used = relevance.ranked();
  const values = new Set(used.slice(0, MAX_FROM_HISTORY));
  const matched = new Set<string>();
  let checked = 0;
  for (const scope of used.concat(evidence.knownScopes)) {
    const key = normalizeName(scope);
    if (files.has(key) || inBranch.has(key)) {
      values.add(scope);
      matched.add(key);
    }
    if (++checked % 128 === 0) yield;
  }
  for (const aliases of newScopes) {
    // A package that history or the config already names keeps that spelling.
    if (aliases[0] && !aliases.some((alias) => matched.has(normalizeName(alias))))
      values.add(aliases[0]);
    yield;
  }

  const scopeNames = new Map<string, NameEvidence>();
  for (const value of values) {
    const [key, words] = [normalizeName(value), splitWords(value)];
    scopeNames.set(value, {
      files: files.count(key),
      packageFiles: packageFiles.count(key),
      sharedWords: words.filter((word) => staged.words.includes(word)).length / (words.length || 1),
      scopeRate: files.has(key)
        ? (timesAsScope.count(key) + (expectedRates.get(key) ?? 0.5)) /
          (timesInPaths.count(key) + 1)
        : 0,
      inBranch: inBranch.has(key),
    });
    yield;
  }
  return scopeNames;
}
