import { withFields } from '../../../message/answers.ts';
import type { Answers } from '../../../message/answers.ts';
import { compose } from '../../../message/compose.ts';
import { isFreeLine } from '../../../message/header.ts';
import { readMessage } from '../../../message/read.ts';
import type { Style } from '../../../message/style.ts';
import type { Setting } from '../configured-linter.ts';

/** One rule's objection to a message, with what a fixer needs to answer it. */
export interface ProblemToFix {
  readonly answers: Answers;
  readonly style: Style;
  /** The field that the rule objects to. */
  readonly field: string;
  /** That field's text. */
  readonly value: string;
  /** How the rule is configured. It is undefined for a plugin's rule. */
  readonly setting: Setting | undefined;
  /** The values that the linter is known to accept in the field. */
  readonly choices: readonly string[];
  /** Every rule that objects to the message, this one included. */
  readonly failingRules: readonly string[];
}

/**
 * Proposes answers that might satisfy one rule, the smallest edit first. The linter then decides.
 * A proposal keeps every word and name; where there is no such proposal, the list is empty.
 */
export type Fixer = (fault: ProblemToFix) => Answers[];

/** Proposals that each put another value in the faulty field. */
export function proposeValues(
  { answers, field }: ProblemToFix,
  values: readonly (string | undefined)[],
): Answers[] {
  return values.flatMap((value) => (value ? [withFields(answers, { [field]: value })] : []));
}

/** A proposal that edits the message's text, for a fault that lies between fields. */
export function proposeTextEdit(
  { answers, style }: ProblemToFix,
  edit: (message: string) => string,
): Answers[] {
  const before = compose(answers, style);
  const after = edit(before);
  return after === before
    ? []
    : [readMessage(after, style, { accepted: isFreeLine(answers, style) })];
}
