import type { GuessedValue } from '../convention/sentence.ts';
import type { Ranked } from './ranking.ts';

/** A guess is sure when the model gives it at least this probability. */
const SURE_PROBABILITY = 0.88;

/** Whether a guess of this value is sure. */
export function isSure(best: Partial<Ranked> | undefined): boolean {
  return (best?.probability ?? 0) >= SURE_PROBABILITY;
}

/** A guessed type or scope, and how far to trust it. */
export interface Guess extends GuessedValue {
  readonly isSure: boolean;
  /** The next best value of an unsure guess, if there is one. For a scope, `''` means "no scope". */
  readonly runnerUp?: string;
}

/** Guesses the first of the values that the linter accepts. `fallback` serves where there is none. */
export function makeGuess(field: string, accepted: readonly Ranked[], fallback = ''): Guess {
  const [best, second] = accepted;
  if (!best) return { field, value: fallback, reason: '', isSure: false };
  const guess = { field, value: best.value, reason: best.reason, isSure: isSure(best) };
  return guess.isSure || !second ? guess : { ...guess, runnerUp: second.value };
}
