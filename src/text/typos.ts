const KEYBOARD_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
/** From this length on, no other word is likely to be one letter away. */
const LONG_WORD = 6;

function areNeighbourKeys(a = '', b = ''): boolean {
  return KEYBOARD_ROWS.some((row) => row.includes(a + b) || row.includes(b + a));
}

/**
 * Whether `typed` is `word` with one slip of the hand: two letters swapped, or one doubled, left
 * out or hit beside its key. A word that only starts like another, as `fixture` does, is no slip.
 */
function isTypo(typed: string, word: string): boolean {
  let at = 0;
  while (at < word.length && typed[at] === word[at]) at++;
  const endsAlike = (inTyped: number, inWord: number): boolean =>
    typed.slice(at + inTyped) === word.slice(at + inWord);
  if (typed === word || word.length < 3) return false;
  if (typed[at] === word[at + 1] && typed[at + 1] === word[at] && endsAlike(2, 2)) return true;
  // Another first letter makes another word, as in `jest` and `test`. Another digit does too.
  if (at === 0 || /\d/.test(typed.charAt(at) + word.charAt(at))) return false;
  const long = word.length >= LONG_WORD && at < word.length;
  if (endsAlike(1, 0)) return long || typed[at] === typed[at - 1];
  if (endsAlike(1, 1)) return long || areNeighbourKeys(typed[at], word[at]);
  return endsAlike(0, 1);
}

/** The one choice that a word is, in any case, or else the one that it is a typo of. */
export function findIntendedChoice(word: string, choices: readonly string[]): string | undefined {
  if (choices.includes(word)) return word;
  const typed = word.toLowerCase();
  const same = choices.filter((choice) => choice.toLowerCase() === typed);
  const found =
    same.length > 0 ? same : choices.filter((choice) => isTypo(typed, choice.toLowerCase()));
  return found.length === 1 ? found[0] : undefined;
}
