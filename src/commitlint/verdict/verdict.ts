import type { Answers, Range } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';

/** How grave a problem is, in commitlint's numbers. An error blocks the commit. */
export const LEVEL = { warning: 1, error: 2 } as const;
export type Level = (typeof LEVEL)[keyof typeof LEVEL];

export const isError = ({ level }: { readonly level: Level }): boolean => level === LEVEL.error;

/** One thing that is wrong with a message, under the field that is at fault. */
export interface Problem {
  readonly rule: string;
  readonly level: Level;
  readonly field: string;
  readonly message: string;
  /** The part of the field's text that is at fault, where that is known, as for a long line. */
  readonly range?: Range;
  /** The header misses the parser's pattern, so no rule has judged its fields. */
  readonly isUnsplit?: boolean;
  /** The rule did not answer: it threw, or hung. */
  readonly broken?: boolean;
  /** The problem is found by cz-ink and not by the linter, so no hook would catch it. */
  readonly isOwnCheck?: boolean;
}

/** Answers that the linter likes better. */
export interface Fix {
  readonly field: string;
  readonly label: string;
  readonly answers: Answers;
}

/** A fix that has been applied: the rule that it answers, and the new text or what was done. */
export interface AppliedFix {
  readonly rule: string;
  readonly label: string;
}

/** Advice that is no rule of the linter's. It never blocks, and `--strict` does not count it. */
export interface Advice {
  readonly rule: string;
  readonly field: string;
  readonly message: string;
  /** A repair for the user to choose. It is never applied unattended. */
  readonly fix?: Fix;
}

/** The message that some answers give, and what the linter says of it. */
export interface Verdict {
  readonly text: string;
  readonly problems: readonly Problem[];
  /** At most one for each field. */
  readonly fixes: readonly Fix[];
  readonly warnings?: readonly Advice[];
  /** Where the text is the result of applying every safe fix: those fixes, in order. */
  readonly applied?: readonly AppliedFix[];
  /** The page on which the team describes its convention, if its config names one. */
  readonly helpUrl?: string;
}

/** The problems that block the commit. */
export function filterErrors(problems: readonly Problem[]): Problem[] {
  return problems.filter(isError);
}

/**
 * The problems as a person should see them. Of several rules that say the same of a field, only one
 * is named, and a missing type is one problem however many rules it upsets.
 */
export function mergeAlike(problems: readonly Problem[]): Problem[] {
  const saysEmpty = ({ rule, field }: Problem): boolean => rule === `${field}-empty`;
  const covers = (a: Problem, b: Problem): boolean =>
    a.field === b.field &&
    a.level >= b.level &&
    !b.broken &&
    (a.message === b.message || (a.field === FIELD.type && saysEmpty(a)));
  const kept: Problem[] = [];
  for (const problem of [...problems.filter(saysEmpty), ...problems])
    if (!kept.some((each) => each === problem || covers(each, problem))) kept.push(problem);
  return problems.filter((problem) => kept.includes(problem));
}

/** Whether a refused message may go to git all the same, because a hook may complete it and lint it again. */
export function canLeaveToHook({ problems }: Verdict, hookMayComplete = false): boolean {
  const errors = filterErrors(problems);
  return (
    hookMayComplete && errors.length > 0 && !errors.some((each) => each.broken || each.isOwnCheck)
  );
}
