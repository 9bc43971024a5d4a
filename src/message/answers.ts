import { own } from '../text/own.ts';

/** A stretch of a text, from its first index up to but not including `to`. */
export type Range = readonly [from: number, to: number];

/** A message that existed before the form, with the place of each field in it. */
export interface Original {
  readonly text: string;
  /** A field that the text lacks has no entry. Issues has two ranges where a note splits it. */
  readonly ranges: Readonly<Record<string, readonly Range[]>>;
  /** Whether its header has `!`. */
  readonly mark: boolean;
}

/** The contents of the form. Drafts store this. */
export interface Answers {
  /** By name: the header's fields, `body`, `breaking`, `issues` and any extra question. */
  readonly fields: Readonly<Record<string, string>>;
  /** Whether the header has `!`. Where this is not set, it follows the Breaking field. */
  readonly mark?: boolean;
  /** The message that the fields were read from. Only the ranges of changed fields are replaced. */
  readonly original?: Original;
}

export const NO_ANSWERS: Answers = { fields: {} };

/** A field's text, which is empty where it has none. */
export function getValue(answers: Answers, name: string): string {
  return own(answers.fields, name) ?? '';
}

/** The text that a field had in the original message. */
export function getOriginalValue(original: Original | undefined, name: string): string {
  const ranges = own(original?.ranges, name) ?? [];
  return ranges.map((range) => original?.text.slice(...range)).join('\n');
}

/** The answers with these fields set. */
export function withFields(answers: Answers, changes: Readonly<Record<string, string>>): Answers {
  if (Object.entries(changes).every(([name, value]) => getValue(answers, name) === value)) {
    return answers;
  }
  return { ...answers, fields: { ...answers.fields, ...changes } };
}

/** The answers with `!` set, removed, or left to the Breaking field. */
export function withMarkValue(answers: Answers, mark: boolean | undefined): Answers {
  return answers.mark === mark ? answers : { ...answers, mark };
}

/** Whether two sets of answers give the same message. */
export function sameAnswers(a: Answers, b: Answers): boolean {
  if (a === b) return true;
  const names = [...Object.keys(a.fields), ...Object.keys(b.fields)];
  return (
    a.mark === b.mark &&
    a.original?.text === b.original?.text &&
    names.every((name) => getValue(a, name) === getValue(b, name))
  );
}

/** Whether the answers were read from a message, and no field has been changed since. */
export function isUnedited({ fields, original }: Answers): boolean {
  return (
    original !== undefined &&
    Object.entries(fields).every(([name, value]) => value === getOriginalValue(original, name))
  );
}

/** Whether every field is empty. */
export function isBlank(answers: Answers): boolean {
  return !answers.mark && Object.values(answers.fields).every((value) => value === '');
}
