import type { Convention, FieldOptions } from '../commitlint/convention/convention.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import type { Suggestion } from './ranking.ts';

/** Only this many values from the history are linted: each costs time, and nobody scrolls further. */
const MAX_LINTED_VALUES = 50;

/** Keeps the suggestions that the linter accepts in a field, under one type, without a warning. */
export type AcceptedFilter = <Item extends Suggestion>(
  list: { readonly field: string; readonly type: string; readonly options: FieldOptions },
  suggestions: readonly Item[],
) => Promise<Item[]>;

/** Makes a filter that asks the linter about each value only once, and never about a listed choice. */
export function createAcceptedFilter(linter: Linter): AcceptedFilter {
  // For each value, the accepted ones among all that were linted together with it.
  const answers = new Map<string, Promise<string[]>>();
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
      for (const value of untried) answers.set(makeKey(value), asking);
    }
    const verdicts = await Promise.all(
      suggestions.map(async ({ value }) =>
        value === ''
          ? options.need !== 'required'
          : choices.has(value) || (isOpen && (await answers.get(makeKey(value)))?.includes(value)),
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
