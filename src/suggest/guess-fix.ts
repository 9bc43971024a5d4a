import type { Convention } from '../commitlint/convention/convention.ts';
import type { GuessedValue } from '../commitlint/convention/sentence.ts';
import { filterErrors } from '../commitlint/verdict/verdict.ts';
import type { Verdict } from '../commitlint/verdict/verdict.ts';
import { getValue, withFields } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { BELOW_HEADER, FIELD } from '../message/fields.ts';
import { followType } from '../message/follow-type.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { Linter } from '../commitlint/process/linter.ts';

/** A message that lacks a type, and what is needed to lint it. */
export interface Sentence {
  readonly answers: Answers;
  readonly cleanupOptions: CleanupOptions;
  readonly convention: Convention;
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

/** Some answers with the safe fixes of their header applied. */
async function fixHeader(
  linter: Linter,
  given: Answers,
  cleanupOptions: CleanupOptions,
): Promise<GuessedFix> {
  const verdict = await linter.judge(given, cleanupOptions);
  const answers = verdict.fixes.find(({ field }) => !BELOW_HEADER.includes(field))?.answers;
  return answers
    ? { answers, verdict: await linter.judge(answers, cleanupOptions) }
    : { answers: given, verdict };
}

/** Gives a plain sentence a guessed type and scope. Where a safe fix finds the type, nothing is guessed. */
export async function guessFix(
  linter: Linter,
  { answers, cleanupOptions, convention }: Sentence,
  guessed: readonly GuessedValue[],
): Promise<GuessedFix | undefined> {
  if (getValue((await fixHeader(linter, answers, cleanupOptions)).answers, FIELD.type) !== '')
    return;
  const open = guessed.filter(({ field }) => getValue(answers, field) === '');
  // A scope may make the header too long, so the type is also tried alone.
  const tried = await Promise.all(
    [open, open.filter(({ field }) => field === FIELD.type)].map((values) => {
      const changes = Object.fromEntries(values.map(({ field, value }) => [field, value]));
      const typed = followType(answers, withFields(answers, changes), convention.style);
      return fixHeader(linter, typed, cleanupOptions);
    }),
  );
  return (
    tried.find((each) => listFaultyFields(each).length === 0) ??
    tried.find((each) => !listFaultyFields(each).includes(FIELD.type))
  );
}
