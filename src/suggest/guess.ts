import type { GuessedValue } from '../commitlint/convention/sentence.ts';
import { filterErrors } from '../commitlint/verdict/verdict.ts';
import type { Verdict } from '../commitlint/verdict/verdict.ts';
import { getValue, withFields } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { BELOW_HEADER, FIELD } from '../message/fields.ts';
import { followType } from '../message/follow-type.ts';
import type { Style } from '../message/style.ts';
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

/** Some answers, and what the linter says of them. */
export interface GuessedFix {
  readonly answers: Answers;
  readonly verdict: Verdict;
}

const listFaultyFields = ({ verdict }: GuessedFix): string[] =>
  filterErrors(verdict.problems)
    .map(({ field }) => field)
    .filter((field) => !BELOW_HEADER.includes(field));

/** Gives a plain sentence a guessed type and scope. Where a safe fix finds the type, nothing is guessed. */
export async function guessFix(
  answers: Answers,
  guessed: readonly GuessedValue[],
  style: Style,
  judge: (answers: Answers) => Promise<Verdict>,
): Promise<GuessedFix | undefined> {
  const fixHeader = async (given: Answers): Promise<GuessedFix> => {
    const verdict = await judge(given);
    const fixed = verdict.fixes.find(({ field }) => !BELOW_HEADER.includes(field))?.answers;
    return fixed ? { answers: fixed, verdict: await judge(fixed) } : { answers: given, verdict };
  };
  if (getValue((await fixHeader(answers)).answers, FIELD.type) !== '') return;
  const open = guessed.filter(({ field }) => getValue(answers, field) === '');
  // A scope may make the header too long, so the type is also tried alone.
  const tried = await Promise.all(
    [open, open.filter(({ field }) => field === FIELD.type)].map((values) => {
      const changes = Object.fromEntries(values.map(({ field, value }) => [field, value]));
      return fixHeader(followType(answers, withFields(answers, changes), style));
    }),
  );
  return (
    tried.find((each) => listFaultyFields(each).length === 0) ??
    tried.find((each) => !listFaultyFields(each).includes(FIELD.type))
  );
}
