import type { Convention, FieldOptions } from '../commitlint/convention/convention.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { writeIssue } from '../message/issues.ts';
import type { Suggestion } from './ranking.ts';

/** Only this many values from the history are linted: each costs time, and nobody scrolls further. */
const MAX_LINTED_VALUES = 50;

/** A header field, and what the linter takes in it under one type. */
interface FieldList {
  readonly field: string;
  readonly type: string;
  readonly options: FieldOptions;
}

/** Keeps the suggestions that are among a field's choices, or that the linter accepts in it, without a warning. */
export type AcceptedFilter = <Item extends Suggestion>(
  list: FieldList,
  suggestions: readonly Item[],
) => Promise<(Item & { isAccepted: true })[]>;

/** Makes a filter that asks the linter about each value only once. */
export function createAcceptedFilter(linter: Linter): AcceptedFilter {
  const answers = new Map<string, Promise<boolean>>();
  return async ({ field, type, options }, suggestions) => {
    const choices = new Set(options.choices.map(({ value }) => value));
    const makeKey = (value: string): string => `${field}\n${type}\n${value}`;
    const untried = suggestions
      .slice(0, MAX_LINTED_VALUES)
      .map(({ value }) => value)
      .filter((value) => value !== '' && !choices.has(value) && !answers.has(makeKey(value)));
    const isOpen = options.custom || options.partial === true;
    if (isOpen && untried.length > 0) {
      const asking = linter.filterAccepted(field, untried, type);
      for (const value of untried) {
        answers.set(
          makeKey(value),
          asking.then((accepted) => accepted.includes(value)),
        );
      }
    }
    const verdicts = await Promise.all(
      suggestions.map(async ({ value }) =>
        value === ''
          ? options.need !== 'required'
          : choices.has(value) || (isOpen && answers.get(makeKey(value))),
      ),
    );
    return suggestions
      .filter(({ value }, at) => verdicts[at] && !options.discouraged?.includes(value))
      .map((each) => ({ ...each, isAccepted: true }));
  };
}

/** Whether a footer brings no error and no warning that the header alone does not have. */
export async function acceptsFooter(
  linter: Linter,
  { example }: Convention,
  footer: string,
): Promise<boolean> {
  const [before, after] = await Promise.all([
    linter.lint(`${example}\n`),
    linter.lint(`${example}\n\n${footer}\n`),
  ]);
  return after.every(({ rule }) => before.some((each) => each.rule === rule));
}

/** The branch's issues that the linter accepts in the footer. */
export async function keepAcceptedIssues(
  linter: Linter,
  convention: Convention,
  issues: readonly Suggestion[],
): Promise<Suggestion[]> {
  const verdicts = await Promise.all(
    issues.map(({ value }) =>
      acceptsFooter(linter, convention, writeIssue(value, convention.style)),
    ),
  );
  return issues.filter((_, at) => verdicts[at]);
}
