import { own } from '../text/own.ts';

/** What the user has said. Drafts store this. */
export interface Answers {
  /** By name: the header's fields, `body`, `breaking`, `issues` and any extra question. */
  readonly fields: Readonly<Record<string, string>>;
  /** Whether the header has `!`. Unset, it follows the Breaking field. */
  readonly mark?: boolean;
  /** The message that the fields were read from. It is used as it is until one of them changes. */
  readonly verbatim?: string;
}

export const NO_ANSWERS: Answers = { fields: {} };

/** A field's text; empty where it has none. */
export function getValue(answers: Answers, name: string): string {
  return own(answers.fields, name) ?? '';
}

/** The answers with these fields set. */
export function withFields(answers: Answers, changes: Readonly<Record<string, string>>): Answers {
  if (Object.entries(changes).every(([name, value]) => getValue(answers, name) === value)) {
    return answers;
  }
  return { fields: { ...answers.fields, ...changes }, mark: answers.mark };
}

/** The answers with `!` set, removed, or left to the Breaking field. */
export function withMarkValue(answers: Answers, mark: boolean | undefined): Answers {
  return answers.mark === mark ? answers : { fields: answers.fields, mark };
}

/** Whether two sets of answers say the same. */
export function sameAnswers(a: Answers, b: Answers): boolean {
  if (a === b) return true;
  const names = [...Object.keys(a.fields), ...Object.keys(b.fields)];
  return (
    a.mark === b.mark &&
    a.verbatim === b.verbatim &&
    names.every((name) => getValue(a, name) === getValue(b, name))
  );
}

/** Whether nothing was said at all. */
export function isBlank(answers: Answers): boolean {
  return !answers.mark && Object.values(answers.fields).every((value) => value === '');
}
