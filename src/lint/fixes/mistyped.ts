import { nearest } from '../../text/nearest.ts';
import type { Fixer } from './fixer.ts';

/** The choices that the value is a slip away from. Each of several scopes is mended apart. */
export const fixMistyped: Fixer = ({ value, choices }) => {
  if (choices.length === 0) return [];
  const fixOne = (word: string): string =>
    choices.includes(word) ? word : (nearest(word, choices)[0] ?? word);
  return [...nearest(value, choices).slice(0, 3), value.replace(/[^,/\\ ]+/g, fixOne)];
};
