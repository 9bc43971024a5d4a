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

/** The files of one change, taken together. */
export interface Change {
  readonly files: readonly PathTraits[];
  readonly prefixes: ReadonlySet<string>;
  readonly words: ReadonlySet<string>;
  readonly kinds: ReadonlySet<Kind>;
  /** The top-level folders, in one comparable string. */
  readonly areas: string;
}

/** An earlier commit, and the weight of its vote in each view. */
export interface Precedent extends Pick<Change, 'files' | 'prefixes' | 'words'> {
  readonly type: string;
  readonly scope: string;
  readonly votes: Readonly<Record<View, number>>;
  /** Whether a person would call its paths similar. */
  readonly similar: boolean;
}

/** The staged change beside the history. */
export interface Comparison {
  readonly staged: Change;
  readonly precedents: readonly Precedent[];
}

const PAST_SAMPLE = 16;

function* changeOf(paths: readonly string[], read: (path: string) => PathTraits): Work<Change> {
  const files: PathTraits[] = [];
  const [prefixes, words, kinds] = [new Set<string>(), new Set<string>(), new Set<Kind>()];
  for (const path of paths) {
    const file = read(path);
    for (const prefix of file.prefixes) prefixes.add(prefix);
    for (const word of file.words) words.add(word);
    kinds.add(file.kind);
    if (files.push(file) % 32 === 0) yield;
  }
  const tops = new Set(files.map((file) => (file.prefixes.length > 1 ? file.prefixes[0] : '')));
  return { files, prefixes, words, kinds, areas: [...tops].sort().join('/') };
}

/** Jaccard's index against `staged`, in which a term counts for more the fewer commits have it. */
function overlapWith(
  staged: ReadonlySet<string>,
  uses: Tally,
  commits: number,
): (past: ReadonlySet<string>) => number {
  const rarity = (term: string): number => Math.log((commits + 2) / (uses.of(term) + 1));
  let stagedWeight = 0;
  for (const term of staged) stagedWeight += rarity(term);
  return (past) => {
    let [shared, union] = [0, stagedWeight];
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
  const staged = yield* changeOf(sample(paths, STAGED_SAMPLE), read);
  const [prefixUses, wordUses] = [new Tally(), new Tally()];
  const changes = [];
  for (const commit of history) {
    const change = yield* changeOf(sample(commit.paths, PAST_SAMPLE), read);
    for (const prefix of change.prefixes) prefixUses.add(prefix);
    for (const word of change.words) wordUses.add(word);
    changes.push({ commit, change });
    yield;
  }

  const placeOverlap = overlapWith(staged.prefixes, prefixUses, history.length);
  const wordOverlap = overlapWith(staged.words, wordUses, history.length);
  const stagedKinds = [...staged.kinds];
  const precedents: Precedent[] = [];
  for (const { commit, change } of changes) {
    const { files, prefixes, words, kinds } = change;
    const age = precedents.length;
    const fresh = 1 / (1 + age / 100);
    const place = placeOverlap(prefixes);
    const sameKinds =
      kinds.size > 0 &&
      kinds.size === stagedKinds.length &&
      stagedKinds.every((kind) => kinds.has(kind));
    const sameAreas = files.length > 0 && change.areas === staged.areas;
    const sizes = [paths.length, commit.paths.length];
    const sizeRatio = Math.min(...sizes) / Math.max(...sizes);
    let sameFiles = 0;
    for (const file of files) {
      const path = file.prefixes.at(-1) ?? '';
      if (staged.prefixes.has(path)) sameFiles += 1 / Math.sqrt(prefixUses.of(path));
    }
    const votes = {
      place: fresh * place ** 3 * 30,
      words: fresh * wordOverlap(words) ** 3 * 30,
      files: sameFiles && (fresh * sameFiles * 30) / commit.paths.length,
      kinds: sameKinds ? fresh : 0,
      twin: sameKinds ? fresh * place * 10 : 0,
      shape: sameAreas ? fresh * (sameKinds ? 3 : 0.3) * sizeRatio ** 2 : 0,
      recent: 1 / (1 + age / 5),
    };
    const similar = sameFiles > 0 || place >= 0.15;
    const { type, scope } = commit;
    precedents.push({ type, scope, files, prefixes, words, votes, similar });
    yield;
  }
  return { staged, precedents };
}
