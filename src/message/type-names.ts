import { COMMIT_VERBS, REAL_WORDS } from '../text/english.ts';
import { findIntendedChoice } from '../text/typos.ts';

/** The usual types, for a config that names or describes none. */
export const USUAL_TYPES: readonly Record<'value' | 'emoji' | 'description', string>[] = [
  { value: 'feat', emoji: '✨', description: 'Something new for users' },
  { value: 'fix', emoji: '🐛', description: 'A repair of wrong behaviour' },
  { value: 'docs', emoji: '📝', description: 'Documentation alone' },
  { value: 'style', emoji: '🎨', description: 'Layout of the code, not its meaning' },
  { value: 'refactor', emoji: '♻️', description: 'The same behaviour, better built' },
  { value: 'perf', emoji: '⚡️', description: 'The same behaviour, quicker or smaller' },
  { value: 'test', emoji: '✅', description: 'Tests alone' },
  { value: 'build', emoji: '📦️', description: 'The build or the dependencies' },
  { value: 'ci', emoji: '👷', description: 'Continuous integration' },
  { value: 'chore', emoji: '🔧', description: 'Upkeep that users never see' },
  { value: 'revert', emoji: '⏪️', description: 'Taking back an earlier commit' },
];

export const USUAL_TYPE_NAMES: readonly string[] = USUAL_TYPES.map(({ value }) => value);

/** Each row holds names that mean the same type. A team may use any of them. */
const SYNONYMS = [
  ['feat', 'feature', 'feats'],
  ['fix', 'bugfix', 'bug-fix', 'hotfix', 'hot-fix', 'bug', 'fixes', 'fixed', 'bugfixes'],
  ['docs', 'doc', 'documentation'],
  ['test', 'tests', 'testing'],
  ['refactor', 'refactoring', 'refactored', 'refactors', 'refact'],
  ['perf', 'performance'],
  ['chore', 'chores'],
  ['style', 'styles'],
  ['build', 'builds'],
  ['revert', 'reverts', 'reverted'],
];

/** Whether a word is an emoji, or a code for one such as `:bug:`. */
export const isEmoji = (word: string): boolean =>
  /^(?::[\w+-]+:|\p{Extended_Pictographic}[^\x00-\x7f]*)$/u.test(word);

/** A type's word alone: `feat` for `✨ feat` and for `:sparkles: feat`. */
export function dropEmoji(type: string): string {
  return type.replace(/:[\w+-]+:|[\p{Extended_Pictographic}\ufe0f\u200d]/gu, '').trim() || type;
}

/** Whether a type's name is also a verb that may start a sentence, as `fix` is and `feat` is not. */
export function isVerb(type: string): boolean {
  const word = type.toLowerCase();
  return COMMIT_VERBS.has(word) || /^(?:build|release|revert|style|test|deploy|init)$/.test(word);
}

/** The type of a team's that a word names: in any case, under another usual name, or without its emoji. */
export function findNamedType(word: string, types: readonly string[]): string | undefined {
  const name = word.normalize('NFKC').toLowerCase();
  const names = [name, ...(SYNONYMS.find((row) => row.includes(name)) ?? [])];
  const find = (readName: (type: string) => string): string[] =>
    names.flatMap((each) => types.filter((type) => readName(type).toLowerCase() === each));
  return types.includes(word) ? word : (find((type) => type)[0] ?? find(dropEmoji)[0]);
}

/** The type that a word names, or is a typo of. */
export function findIntendedType(word: string, types: readonly string[]): string | undefined {
  const isRealWord = REAL_WORDS.has(word.toLowerCase());
  return findNamedType(word, types) ?? (isRealWord ? undefined : findIntendedChoice(word, types));
}
