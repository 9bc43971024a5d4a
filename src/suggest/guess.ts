import type { GuessedValue } from '../commitlint/convention/sentence.ts';
import { FIELD } from '../message/fields.ts';
import type { RankedValue } from './ranking.ts';

/** A guess is sure when the model gives it at least this probability. It overrates scopes more. */
const SURE_TYPE = 0.88;
const SURE_SCOPE = 0.95;

/** Whether a guess of this value is sure. */
export function isSure(field: string, best: Partial<RankedValue> | undefined): boolean {
  return (best?.probability ?? 0) >= (field === FIELD.type ? SURE_TYPE : SURE_SCOPE);
}

/** A guessed type or scope, and how far to trust it. */
export interface Guess extends GuessedValue {
  readonly isSure: boolean;
  /** The next best value of an unsure guess, if there is one. For a scope, `''` means "no scope". */
  readonly runnerUp?: string;
}

/** Guesses the first of the values that the linter accepts. `fallback` serves where there is none. */
export function makeGuess(field: string, accepted: readonly RankedValue[], fallback = ''): Guess {
  const [best, second] = accepted;
  if (!best) return { field, value: fallback, reason: '', isSure: false };
  const guess = { field, value: best.value, reason: best.reason, isSure: isSure(field, best) };
  return guess.isSure || !second ? guess : { ...guess, runnerUp: second.value };
}
