import { getOwn } from '../system/get-own.ts';

/** A stretch of a text, from its first index up to but not including `to`. */
export type Range = readonly [from: number, to: number];

/** Where the fields of a header stand in it. */
export interface HeaderReading {
  readonly ranges: Readonly<Record<string, Range>>;
  readonly isBreaking: boolean;
}

/** A message that existed before the form, with the place of each field in it. */
export interface OriginalMessage {
  readonly text: string;
  /** A field that the text lacks has no entry. Issues has two ranges where a note splits it. */
  readonly ranges: Readonly<Record<string, readonly Range[]>>;
  /** Whether its header has `!`. */
  readonly isBreaking: boolean;
}

/** Text that the form put in a field because a rule requires it. The user did not type it. */
export interface RequiredText {
  readonly kind: 'ticket' | 'sign-off' | 'only-value';
  readonly field: string;
  readonly text: string;
  /** The text is the field's whole value, its start, its end, or one of its lines. */
  readonly place: 'whole' | 'start' | 'end' | 'line';
}

/** The contents of the form. Drafts store this. */
export interface Answers {
  /** By name: the header's fields, `body`, `breaking`, `issues` and any extra question. */
  readonly fields: Readonly<Record<string, string>>;
  /** Whether the header has `!`. Where this is not set, it follows the Breaking field. */
  readonly isBreaking?: boolean;
  /** The message that the fields were read from. Only the ranges of changed fields are replaced. */
  readonly original?: OriginalMessage;
  /** The parts of `fields` that the form filled in. */
  readonly requiredTexts?: readonly RequiredText[];
  /** The kinds of required text that the user changed or removed. These are not filled in again. */
  readonly declined?: readonly RequiredText['kind'][];
}

export const NO_ANSWERS: Answers = { fields: {} };

/** A field's text, which is empty where it has none. */
export function getValue(answers: Answers, name: string): string {
  return getOwn(answers.fields, name) ?? '';
}

/** The text that a field had in the original message. */
export function getOriginalValue(original: OriginalMessage | undefined, name: string): string {
  const ranges = getOwn(original?.ranges, name) ?? [];
  return ranges.map((range) => original?.text.slice(...range)).join('\n');
}

/** Whether a field differs from what the original message had in it. */
export function isChanged(answers: Answers, name: string): boolean {
  return getValue(answers, name) !== getOriginalValue(answers.original, name);
}

/** The answers with these fields set. */
export function withFields(answers: Answers, changes: Readonly<Record<string, string>>): Answers {
  if (Object.entries(changes).every(([name, value]) => getValue(answers, name) === value)) {
    return answers;
  }
  return { ...answers, fields: { ...answers.fields, ...changes } };
}

/** The answers with `!` set, removed, or left to the Breaking field. */
export function withBreaking(answers: Answers, isBreaking: boolean | undefined): Answers {
  return answers.isBreaking === isBreaking ? answers : { ...answers, isBreaking };
}

/** Whether two sets of answers give the same message. */
export function areSameAnswers(a: Answers, b: Answers): boolean {
  if (a === b) return true;
  const names = [...Object.keys(a.fields), ...Object.keys(b.fields)];
  return (
    a.isBreaking === b.isBreaking &&
    a.original?.text === b.original?.text &&
    names.every((name) => getValue(a, name) === getValue(b, name))
  );
}

/** Where a required text stands in a field's text. It is undefined once the required text has been edited. */
export function locateRequiredText(
  value: string,
  { text, place }: RequiredText,
): Range | undefined {
  if (place === 'whole') return value === text ? [0, text.length] : undefined;
  if (place === 'start') return value.startsWith(text) ? [0, text.length] : undefined;
  if (place === 'end')
    return value.endsWith(text) ? [value.length - text.length, value.length] : undefined;
  const at = `\n${value}\n`.indexOf(`\n${text}\n`);
  if (at < 0) return undefined;
  // A line takes one line break with it.
  return at > 0 ? [at - 1, at + text.length] : [0, Math.min(text.length + 1, value.length)];
}

/** The answers as the user gave them, without what the form filled in. */
export function withoutRequiredTexts(answers: Answers): Answers {
  const { requiredTexts = [], ...given } = answers;
  if (requiredTexts.length === 0) return answers;
  return requiredTexts.reduce<Answers>((rest, requiredText) => {
    const value = getValue(rest, requiredText.field);
    const [from, to] = locateRequiredText(value, requiredText) ?? [0, 0];
    return withFields(rest, { [requiredText.field]: value.slice(0, from) + value.slice(to) });
  }, given);
}

/** Whether the answers were read from a message, and the user has changed no field since. */
export function isUnedited(answers: Answers): boolean {
  const given = withoutRequiredTexts(answers);
  return !!given.original && !Object.keys(given.fields).some((name) => isChanged(given, name));
}

/** Whether every field is empty, apart from what the form filled in. */
export function isBlank(answers: Answers): boolean {
  return (
    !answers.isBreaking &&
    Object.values(withoutRequiredTexts(answers).fields).every((value) => value === '')
  );
}
