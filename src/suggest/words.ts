import { getOwn } from '../text/get-own.ts';
import { createFileFilter, MAX_LINE_LENGTH, readDiffLines } from './diff-lines.ts';
import { removeKeys, removeSecrets } from './redact.ts';
import type { Work } from '../system/slices.ts';
import { Tally } from './tally.ts';

/** The words on offer, best first, keyed by their first three letters in lower case. */
export type Vocabulary = Readonly<Record<string, readonly string[]>>;

/** Where the words come from. */
export interface WordSources {
  /** The change as git prints it. It may be cut short. */
  readonly diff: string;
  readonly paths: readonly string[];
  /** The subjects of earlier commits. */
  readonly history: readonly string[];
}

/** An offer to replace the end of the text, `typed`, with `whole`. The two may differ in case. */
export interface Completion {
  readonly typed: string;
  readonly whole: string;
}

const MIN_TYPED = 3;
/** Taking an offer costs one key, so it takes four letters to save three. */
const MIN_ADDED = 4;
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

/** Lists the words that are long enough to offer. A capital that only starts a word is dropped. */
function listWords(text: string, pattern: RegExp): string[] {
  return (text.match(pattern) ?? [])
    .filter(({ length }) => length >= MIN_TYPED + MIN_ADDED && length <= MAX_LENGTH)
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
  for (const { text, isChanged } of readDiffLines(diff, isWanted)) {
    const weight = isChanged ? WEIGHTS.changedLine : WEIGHTS.contextLine;
    for (const word of listWords(text, IDENTIFIER)) {
      if (KEYWORDS.has(word)) continue;
      counts.add(word, PLAIN_WORD.test(word) ? weight : weight * WEIGHTS.nameFactor);
    }
    yield;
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

const makeKey = (word: string): string => word.slice(0, MIN_TYPED).toLowerCase();

/** Collects the words to offer: those of the change first, then those of earlier subjects. */
export function* collectWords(sources: WordSources): Work<Vocabulary> {
  const vocabulary = new Map<string, string[]>();
  for (const counts of [
    yield* countChangeWords(sources),
    yield* countHistoryWords(sources.history),
  ]) {
    for (const word of counts.ranked()) {
      const words = vocabulary.get(makeKey(word)) ?? [];
      if (words.length < MAX_WORDS_PER_KEY && !words.includes(word)) words.push(word);
      vocabulary.set(makeKey(word), words);
      yield;
    }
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

/** Offers to complete the word that `before`, a line's text up to the cursor, ends in. */
export function completeWord(words: Vocabulary, before: string): Completion | undefined {
  const tail = /[\p{L}\p{M}\p{N}_$.-]*$/u.exec(before.slice(-MAX_LENGTH))?.[0] ?? '';
  // `login-fo` may start a file's name, but in `session.refr` only the last part starts a word.
  for (const typed of new Set([tail.replace(/^[.-]+/, ''), tail.replace(/.*[.-]/, '')])) {
    if (typed.length < MIN_TYPED) continue;
    const candidates = getOwn(words, makeKey(typed)) ?? [];
    if (candidates.some((word) => word.toLowerCase() === typed.toLowerCase())) return undefined;
    for (const word of candidates) {
      const whole = word.length - typed.length >= MIN_ADDED && matchWord(word, typed);
      if (whole) return { typed, whole };
    }
  }
  return undefined;
}
