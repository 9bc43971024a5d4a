import type { PatchSection } from '../changes/patch.ts';
import { COMMIT_VERBS, CONTINUING_WORDS } from '../text/english.ts';
import { getOwn } from '../system/get-own.ts';
import { createFileFilter, MAX_LINE_LENGTH, readDiffLines } from './diff-lines.ts';
import { removeKeys, removeSecrets } from './redact.ts';
import { addWordSpaces, hasUnspaced } from './segments.ts';
import type { Work } from '../system/slices.ts';
import { Tally } from './tally.ts';

/**
 * The known words, best first, keyed by their first letters in lower case. A short one is never
 * offered, but shows that what was typed is a whole word already.
 */
export type Vocabulary = Readonly<Record<string, readonly string[]>>;

/** Where the words come from. */
export interface WordSources {
  /** It may be cut short. */
  readonly diff: readonly PatchSection[];
  readonly paths: readonly string[];
  /** The subjects of earlier commits. */
  readonly history: readonly string[];
}

/** An offer to replace the end of the text, `typed`, with `whole`. The two may differ in case. */
export interface Completion {
  readonly typed: string;
  readonly whole: string;
}

/** How much must be typed, and how much an offer must add. Taking it costs a key. */
const MIN_LETTERS = { typed: 3, added: 4 };
/** A character of Chinese, Japanese or Thai says more, and most take several keys. */
const MIN_UNSPACED = { typed: 2, added: 2 };
const findMinimum = (word: string): typeof MIN_LETTERS =>
  hasUnspaced(word) ? MIN_UNSPACED : MIN_LETTERS;
const MAX_LENGTH = 48;
const MAX_PATHS = 500;
const MAX_WORDS_PER_KEY = 100;

/** What one occurrence counts. A name such as `readFile` counts more than a plain word. */
const WEIGHTS = { fileName: 4, changedLine: 1, contextLine: 0.1, nameFactor: 3 };

const IDENTIFIER = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/gu;
/** A word of a sentence or a file's name, which may hold dots and hyphens. */
const WORD = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*(?:[.-][\p{L}\p{M}\p{N}_$]+)*/gu;
const PLAIN_WORD = /^\p{Lu}?[\p{Ll}\p{M}]+$/u;
/** These fill any diff and say nothing about it. */
const KEYWORDS = new Set(
  'boolean continue default extends finally function implements instanceof interface package private protected readonly undefined'.split(
    ' ',
  ),
);

/** Lists a text's words. A capital that only starts a word is dropped. */
function listWords(text: string, pattern: RegExp): string[] {
  return (addWordSpaces(text).match(pattern) ?? [])
    .filter((word) => word.length >= findMinimum(word).typed && word.length <= MAX_LENGTH)
    .map((word) => (PLAIN_WORD.test(word) ? word.toLowerCase() : word));
}

function* countChangeWords({ diff, paths }: WordSources): Work<Tally> {
  const counts = new Tally();
  const isWanted = createFileFilter();
  for (const path of paths.slice(0, MAX_PATHS)) {
    yield;
    if (!isWanted(path)) continue;
    const names = path.split('/').map(removeKeys);
    // A subject more often names `login-form` than `login-form.test.ts`, so that comes first.
    const stem = names.at(-1)?.replace(/(?<=.)\..*/, '') ?? '';
    for (const word of new Set(listWords([stem, ...names].join(' '), WORD))) {
      counts.add(word, WEIGHTS.fileName);
    }
  }
  for (const { path, oldPath, hunks } of diff) {
    if (hunks === '' || !isWanted(oldPath) || !isWanted(path)) continue;
    for (const { text, isChanged } of readDiffLines(hunks)) {
      const weight = isChanged ? WEIGHTS.changedLine : WEIGHTS.contextLine;
      for (const word of listWords(text, IDENTIFIER).filter((each) => !KEYWORDS.has(each)))
        counts.add(word, PLAIN_WORD.test(word) ? weight : weight * WEIGHTS.nameFactor);
      yield;
    }
  }
  return counts;
}

function* countHistoryWords(history: readonly string[]): Work<Tally> {
  const counts = new Tally();
  for (const subject of history) {
    if (subject.length > MAX_LINE_LENGTH) continue;
    for (const word of listWords(removeSecrets(subject), WORD)) counts.add(word);
    yield;
  }
  return counts;
}

const makeKey = (word: string): string => word.slice(0, findMinimum(word).typed).toLowerCase();

/** Collects the words to offer: those of the change first, then those of earlier subjects. */
export function* collectWords(sources: WordSources): Work<Vocabulary> {
  const vocabulary = new Map<string, string[]>();
  const inChange = yield* countChangeWords(sources);
  const inHistory = yield* countHistoryWords(sources.history);
  const onlyInHistory = inHistory.ranked().filter((word) => !inChange.has(word));
  for (const word of inChange.ranked().concat(onlyInHistory)) {
    const words = vocabulary.get(makeKey(word)) ?? [];
    if (words.length < MAX_WORDS_PER_KEY) words.push(word);
    vocabulary.set(makeKey(word), words);
    yield;
  }
  return Object.fromEntries(vocabulary);
}

/** How a word is written after what was typed; undefined if it does not start that way. */
function matchWord(word: string, typed: string): string | undefined {
  // Small letters match capitals too, so `hist` finds `HistoryModel`.
  if (word.startsWith(typed) || word.toLowerCase().startsWith(typed)) return word;
  const capitalized = word.charAt(0).toUpperCase() + word.slice(1);
  return PLAIN_WORD.test(word) && capitalized.startsWith(typed) ? capitalized : undefined;
}

/** The ends of a text that may be the start of a word, the longest first. */
function listWordStarts(before: string): string[] {
  const tail = /[\p{L}\p{M}\p{N}_$.-]*$/u.exec(before.slice(-MAX_LENGTH))?.[0] ?? '';
  const parts = addWordSpaces(tail).split(' ').filter(Boolean);
  const last = parts.at(-1) ?? '';
  // Half a word may be split into several, so any of the last few parts may be its start.
  if (hasUnspaced(last)) return [-4, -3, -2, -1].map((from) => parts.slice(from).join(''));
  // `login-fo` may start a file's name, but in `session.refr` only the last part starts a word.
  return [last.replace(/^[.-]+/, ''), last.replace(/.*[.-]/, '')];
}

function isWholeWord(typed: string, known: readonly string[]): boolean {
  const word = typed.toLowerCase();
  return (
    COMMIT_VERBS.has(word) ||
    CONTINUING_WORDS.has(word) ||
    known.some((each) => each.toLowerCase() === word)
  );
}

/** Offers to complete the word that `before`, a line's text up to the cursor, ends in. */
export function completeWord(words: Vocabulary, before: string): Completion | undefined {
  for (const typed of new Set(listWordStarts(before))) {
    const minimum = findMinimum(typed);
    if (typed.length < minimum.typed) continue;
    const known = getOwn(words, makeKey(typed)) ?? [];
    if (isWholeWord(typed, known)) return undefined;
    for (const word of known) {
      const whole = word.length - typed.length >= minimum.added && matchWord(word, typed);
      if (whole) return { typed, whole };
    }
  }
  return undefined;
}
