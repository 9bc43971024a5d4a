import type { Kind } from './kinds.ts';
import { pathReader, sample, STAGED_SAMPLE } from './paths.ts';
import type { PathTraits } from './paths.ts';
import type { Evidence } from './ranking.ts';
import type { Work } from './slices.ts';
import { Tally } from './tally.ts';

/** The ways in which an earlier commit can resemble the staged change. */
export const VIEWS = ['place', 'words', 'files', 'kinds', 'twin', 'shape', 'recent'] as const;

/** One of `VIEWS`. */
export type View = (typeof VIEWS)[number];

/** The files of one change, taken together. Lists hold no repeats, and cost less than sets. */
export interface Change {
  readonly files: readonly PathTraits[];
  readonly prefixes: readonly string[];
  readonly words: readonly string[];
  readonly kinds: readonly Kind[];
  /** The top-level folders. */
  readonly areas: readonly string[];
}

/** An earlier commit, and the weight of its vote in each view. */
export interface ComparedCommit extends Pick<Change, 'files' | 'prefixes' | 'words'> {
  readonly type: string;
  readonly scope: string;
  readonly votes: Readonly<Record<View, number>>;
  /** Whether a person would call its paths similar. */
  readonly similar: boolean;
}

/** The staged change beside the history. */
export interface Comparison {
  readonly staged: Change;
  readonly pastCommits: readonly ComparedCommit[];
}

const PAST_SAMPLE = 16;

function summarizeFiles(files: readonly PathTraits[]): Change {
  const change = {
    files,
    prefixes: [] as string[],
    words: [] as string[],
    kinds: [] as Kind[],
    areas: [] as string[],
  };
  for (const { prefixes, words, kind } of files) {
    for (const prefix of prefixes) include(change.prefixes, prefix);
    for (const word of words) include(change.words, word);
    include(change.kinds, kind);
    include(change.areas, (prefixes.length > 1 && prefixes[0]) || '');
  }
  return change;
}

function include<Item>(list: Item[], item: Item): void {
  if (!list.includes(item)) list.push(item);
}

function same(a: readonly string[], b: readonly string[]): boolean {
  return a.length > 0 && a.length === b.length && a.every((item) => b.includes(item));
}

/** Jaccard's index against `staged`, in which a term counts for more the fewer commits have it. */
function overlapWith(
  terms: readonly string[],
  uses: Tally,
  commits: number,
): (past: readonly string[]) => number {
  const staged = new Set(terms);
  const rarity = (term: string): number => Math.log((commits + 2) / (uses.of(term) + 1));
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
export function* compare({ paths, history }: Evidence): Work<Comparison> {
  const read = pathReader();
  const stagedFiles = [];
  for (const path of sample(paths, STAGED_SAMPLE)) {
    stagedFiles.push(read(path));
    yield;
  }
  const staged = summarizeFiles(stagedFiles);
  const [prefixUses, wordUses] = [new Tally(), new Tally()];
  const changes = [];
  for (const commit of history) {
    const change = summarizeFiles(sample(commit.paths, PAST_SAMPLE).map(read));
    for (const prefix of change.prefixes) prefixUses.add(prefix);
    for (const word of change.words) wordUses.add(word);
    changes.push({ commit, change });
    yield;
  }

  const placeOverlap = overlapWith(staged.prefixes, prefixUses, history.length);
  const wordOverlap = overlapWith(staged.words, wordUses, history.length);
  const stagedPrefixes = new Set(staged.prefixes);
  const pastCommits: ComparedCommit[] = [];
  for (const { commit, change } of changes) {
    const { files, prefixes, words, kinds } = change;
    const age = pastCommits.length;
    const fresh = 1 / (1 + age / 100);
    const place = placeOverlap(prefixes);
    const sameKinds = same(kinds, staged.kinds);
    const sameAreas = same(change.areas, staged.areas);
    const size = commit.paths.length;
    const sizeRatio = Math.min(size, paths.length) / Math.max(size, paths.length);
    let sameFiles = 0;
    for (const file of files) {
      const path = file.prefixes.at(-1) ?? '';
      if (stagedPrefixes.has(path)) sameFiles += 1 / Math.sqrt(prefixUses.of(path));
    }
    const votes = {
      place: fresh * place ** 3 * 30,
      words: fresh * wordOverlap(words) ** 3 * 30,
      files: sameFiles && (fresh * sameFiles * 30) / size,
      kinds: sameKinds ? fresh : 0,
      twin: sameKinds ? fresh * place * 10 : 0,
      shape: sameAreas ? fresh * (sameKinds ? 3 : 0.3) * sizeRatio ** 2 : 0,
      recent: 1 / (1 + age / 5),
    };
    const similar = sameFiles > 0 || place >= 0.15;
    const { type, scope } = commit;
    pastCommits.push({ type, scope, files, prefixes, words, votes, similar });
    yield;
  }
  return { staged, pastCommits };
}
