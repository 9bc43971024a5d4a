import type { Kind } from './kinds.ts';
import { createPathReader, sample, STAGED_SAMPLE } from './paths.ts';
import type { PathTraits } from './paths.ts';
import type { Evidence } from './ranking.ts';
import type { Work } from './slices.ts';
import { Tally } from './tally.ts';

/**
 * The ways in which an earlier commit can resemble the staged change. In each of them the commit
 * votes for its own type and scope, and its vote weighs more the closer and the newer it is.
 */
export const SIMILARITY_MEASURES = [
  // It touched the same folders.
  'folders',
  // Its paths hold the same words.
  'words',
  // It touched the very same files.
  'files',
  // It touched the same kinds of file, such as tests alone.
  'kinds',
  // It touched the same kinds of file, in the same folders.
  'kindsAndFolders',
  // It touched the same top-level folders, and about as many files.
  'areasAndSize',
  // It is recent, whatever it touched.
  'recent',
] as const;

/** One of `SIMILARITY_MEASURES`. */
export type SimilarityMeasure = (typeof SIMILARITY_MEASURES)[number];

/** The files of one change, taken together. The lists hold no repeats; sets would be slower. */
export interface ChangeSummary {
  readonly files: readonly PathTraits[];
  readonly prefixes: readonly string[];
  readonly words: readonly string[];
  readonly kinds: readonly Kind[];
  /** The top-level folders. */
  readonly areas: readonly string[];
}

/** An earlier commit, and the weight of its vote in each measure. */
export interface ComparedCommit extends Pick<ChangeSummary, 'files' | 'prefixes' | 'words'> {
  readonly type: string;
  readonly scope: string;
  readonly votes: Readonly<Record<SimilarityMeasure, number>>;
  /** Whether a person would call its paths similar. */
  readonly similar: boolean;
}

/** The staged change, and how much each earlier commit resembles it. */
export interface Comparison {
  readonly staged: ChangeSummary;
  readonly pastCommits: readonly ComparedCommit[];
}

const MAX_PATHS_PER_COMMIT = 16;

function summarizeFiles(files: readonly PathTraits[]): ChangeSummary {
  const change = {
    files,
    prefixes: [] as string[],
    words: [] as string[],
    kinds: [] as Kind[],
    areas: [] as string[],
  };
  for (const { prefixes, words, kind } of files) {
    for (const prefix of prefixes) addOnce(change.prefixes, prefix);
    for (const word of words) addOnce(change.words, word);
    addOnce(change.kinds, kind);
    addOnce(change.areas, (prefixes.length > 1 && prefixes[0]) || '');
  }
  return change;
}

function addOnce<Item>(list: Item[], item: Item): void {
  if (!list.includes(item)) list.push(item);
}

function haveSameItems(a: readonly string[], b: readonly string[]): boolean {
  return a.length > 0 && a.length === b.length && a.every((item) => b.includes(item));
}

/**
 * Makes a function that measures, from 0 to 1, how far an earlier commit's terms overlap with the
 * staged `terms`. It is Jaccard's index, in which a term counts for more the fewer commits have it.
 */
function createOverlapMeasure(
  terms: readonly string[],
  uses: Tally,
  commits: number,
): (past: readonly string[]) => number {
  const staged = new Set(terms);
  const rarity = (term: string): number => Math.log((commits + 2) / (uses.count(term) + 1));
  let stagedWeight = 0;
  for (const term of staged) stagedWeight += rarity(term);
  return (past) => {
    let shared = 0;
    let union = stagedWeight;
    for (const term of past) {
      if (staged.has(term)) shared += rarity(term);
      else union += rarity(term);
    }
    return shared && shared / union;
  };
}

/** Measures how much each earlier commit resembles the staged change. */
export function* compareWithHistory({ paths, history }: Evidence): Work<Comparison> {
  const read = createPathReader();
  const stagedFiles = [];
  for (const path of sample(paths, STAGED_SAMPLE)) {
    stagedFiles.push(read(path));
    yield;
  }
  const staged = summarizeFiles(stagedFiles);
  const [prefixUses, wordUses] = [new Tally(), new Tally()];
  const changes = [];
  for (const commit of history) {
    const change = summarizeFiles(sample(commit.paths, MAX_PATHS_PER_COMMIT).map(read));
    for (const prefix of change.prefixes) prefixUses.add(prefix);
    for (const word of change.words) wordUses.add(word);
    changes.push({ commit, change });
    yield;
  }

  const measureFolderOverlap = createOverlapMeasure(staged.prefixes, prefixUses, history.length);
  const measureWordOverlap = createOverlapMeasure(staged.words, wordUses, history.length);
  const stagedPrefixes = new Set(staged.prefixes);
  const pastCommits: ComparedCommit[] = [];
  for (const { commit, change } of changes) {
    const { files, prefixes, words, kinds } = change;
    const age = pastCommits.length;
    const recency = 1 / (1 + age / 100);
    const folderOverlap = measureFolderOverlap(prefixes);
    const sameKinds = haveSameItems(kinds, staged.kinds);
    const sameAreas = haveSameItems(change.areas, staged.areas);
    const size = commit.paths.length;
    const sizeRatio = Math.min(size, paths.length) / Math.max(size, paths.length);
    let sameFiles = 0;
    for (const file of files) {
      const path = file.prefixes.at(-1) ?? '';
      if (stagedPrefixes.has(path)) sameFiles += 1 / Math.sqrt(prefixUses.count(path));
    }
    const votes = {
      folders: recency * folderOverlap ** 3 * 30,
      words: recency * measureWordOverlap(words) ** 3 * 30,
      files: sameFiles && (recency * sameFiles * 30) / size,
      kinds: sameKinds ? recency : 0,
      kindsAndFolders: sameKinds ? recency * folderOverlap * 10 : 0,
      areasAndSize: sameAreas ? recency * (sameKinds ? 3 : 0.3) * sizeRatio ** 2 : 0,
      recent: 1 / (1 + age / 5),
    };
    const similar = sameFiles > 0 || folderOverlap >= 0.15;
    const { type, scope } = commit;
    pastCommits.push({ type, scope, files, prefixes, words, votes, similar });
    yield;
  }
  return { staged, pastCommits };
}
