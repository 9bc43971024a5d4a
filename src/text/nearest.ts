import { distance } from 'fastest-levenshtein';

const sortLetters = (word: string): string => [...word].sort().join('');

/** The names that `word` may be a mistyping of, the closest first. */
export function nearest(word: string, names: readonly string[]): string[] {
  const typed = word.toLowerCase();
  const reach = Math.max(1, Math.floor(typed.length / 3));
  const gap = (name: string): number => {
    const known = name.toLowerCase();
    const edits = distance(typed, known);
    // Two swapped letters are one slip of the hand, though two edits.
    if (edits === 2 && sortLetters(typed) === sortLetters(known)) return 0.5;
    const shortened = typed.startsWith(known) || known.startsWith(typed);
    return shortened ? Math.min(edits, reach) : edits;
  };
  return names
    .map((name) => ({ name, gap: gap(name) }))
    .filter(({ name, gap }) => name !== '' && name !== word && gap <= reach)
    .sort((a, b) => a.gap - b.gap)
    .map(({ name }) => name);
}
