import { normalizeName, splitWords } from './paths.ts';
import type { Evidence } from './ranking.ts';
import type { Comparison } from './similarity.ts';
import type { Work } from './slices.ts';
import { Tally } from './tally.ts';

/** How a scope's name bears on the change. */
export interface NameEvidence {
  /** The staged files whose path holds the name, or whose package has it. */
  readonly files: number;
  /** The staged files in the package of that name. */
  readonly packageFiles: number;
  /** The share of the name's words that occur in the staged paths. */
  readonly alluded: number;
  /** From 0 to 1: how often a commit with this name in its paths took it as its scope. */
  readonly habit: number;
  readonly inBranch: boolean;
}

const MOST_FROM_HISTORY = 200;

/** For each folder whose entries have lent their names to several scopes, how often they do. */
function* namingFolders({ pastCommits }: Comparison): Work<Map<string, number>> {
  const lent = new Map<string, Tally>();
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
      const scopes = lent.get(folder) ?? new Tally();
      scopes.add(key);
      lent.set(folder, scopes);
    }
    yield;
  }
  const rates = new Map<string, number>();
  for (const [folder, scopes] of lent) {
    if (scopes.size < 2) continue;
    const visits = pastCommits.filter(({ prefixes }) => folder === '' || prefixes.includes(folder));
    rates.set(folder, scopes.total / (visits.length + 1));
    yield;
  }
  return rates;
}

/** Each run of up to four words in a branch name, as a `normalizeName`. */
function listPhrases(branch: string): Set<string> {
  const words = branch.split(/[/_().-]+/).filter(Boolean);
  return new Set(
    words.flatMap((_, at) =>
      [1, 2, 3, 4].map((n) => normalizeName(words.slice(at, at + n).join(''))),
    ),
  );
}

/** The scopes worth ranking, each with what its name says. */
export function* nameScopes(
  evidence: Evidence,
  comparison: Comparison,
): Work<Map<string, NameEvidence>> {
  const { staged, pastCommits } = comparison;
  const inBranch = listPhrases(evidence.branch ?? '');
  const folderRates = yield* namingFolders(comparison);
  const packages = new Map(evidence.packages.map(({ folder, name }) => [folder, name]));

  const [files, packageFiles] = [new Tally(), new Tally()];
  const expected = new Map<string, number>();
  const newcomers: string[][] = [];
  for (const { names, prefixes, words } of staged.files) {
    const depth = prefixes.findLastIndex((prefix) => packages.has(prefix));
    const fullName = packages.get(prefixes[depth] ?? '');
    const aliases = fullName ? [fullName.replace(/^@.*\//, ''), names[depth] ?? '', fullName] : [];
    if (fullName) newcomers.push(aliases);
    const keys = new Set(aliases.map(normalizeName));
    for (const key of keys) packageFiles.add(key);
    for (const key of new Set([...words, ...keys])) files.add(key);
    for (const [at, name] of names.entries()) {
      const rate = folderRates.get(prefixes[at - 1] ?? '') ?? 0;
      if (rate === 0) continue;
      expected.set(normalizeName(name), Math.max(rate, expected.get(normalizeName(name)) ?? 0));
      if (rate >= 0.15) newcomers.push([name]);
    }
    yield;
  }

  const [seen, taken, standing] = [new Tally(), new Tally(), new Tally()];
  for (const { scope, words, votes } of pastCommits) {
    if (scope !== '') {
      standing.add(scope, votes.recent + votes.place + votes.files);
      for (const word of words) if (files.has(word)) seen.add(word);
      const key = normalizeName(scope);
      if (words.includes(key)) taken.add(key);
    }
    yield;
  }

  const used = standing.ranked();
  const values = new Set(used.slice(0, MOST_FROM_HISTORY));
  const matched = new Set<string>();
  let looked = 0;
  for (const scope of used.concat(evidence.knownScopes)) {
    const key = normalizeName(scope);
    if (files.has(key) || inBranch.has(key)) {
      values.add(scope);
      matched.add(key);
    }
    if (++looked % 128 === 0) yield;
  }
  for (const aliases of newcomers) {
    // A package that history or the config already names keeps that spelling.
    if (aliases[0] && !aliases.some((alias) => matched.has(normalizeName(alias))))
      values.add(aliases[0]);
    yield;
  }

  const namings = new Map<string, NameEvidence>();
  for (const value of values) {
    const [key, words] = [normalizeName(value), splitWords(value)];
    namings.set(value, {
      files: files.of(key),
      packageFiles: packageFiles.of(key),
      alluded: words.filter((word) => staged.words.includes(word)).length / (words.length || 1),
      habit: files.has(key) ? (taken.of(key) + (expected.get(key) ?? 0.5)) / (seen.of(key) + 1) : 0,
      inBranch: inBranch.has(key),
    });
    yield;
  }
  return namings;
}
