import { getValue, withFields, withBreaking } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { BELOW_HEADER, CONVENTIONAL_FIELDS, FIELD } from '../message/fields.ts';
import { followType } from '../message/follow-type.ts';
import { isFreeLine, writeHeader } from '../message/header.ts';
import { containsIssue } from '../message/issues.ts';
import { listFields, listParts } from '../message/header-shape.ts';
import { PLAIN_STYLE } from '../message/style.ts';
import type { Style } from '../message/style.ts';
import { Failure } from '../text/failure.ts';
import { nearest } from '../text/nearest.ts';

function refuseUnknown(name: string, known: readonly string[]): never {
  const [close] = nearest(name, known);
  const advice = close ? `Did you mean "${close}"?` : `Its fields are: ${known.join(', ')}.`;
  throw new Failure(`this project's convention has no field "${name}".\n${advice}`);
}

/** Where the header has one field, `name`, the options for a type, a scope and a subject all go there. */
function intoOneField(given: Answers, name: string): Record<string, string> {
  const entries = Object.entries(given.fields);
  const rest = Object.fromEntries(entries.filter(([each]) => !CONVENTIONAL_FIELDS.includes(each)));
  if (CONVENTIONAL_FIELDS.every((each) => getValue(given, each) === '')) return rest;
  const bare = getValue(given, FIELD.type) === '' && getValue(given, FIELD.scope) === '';
  return {
    [name]: bare ? getValue(given, FIELD.subject) : writeHeader(given, PLAIN_STYLE),
    ...rest,
  };
}

/** `--issue` adds to the footer that the message has, and never repeats a line of it. */
function addIssues(issues: string, added: string, style: Style): string {
  return (added === '' ? [] : added.split('\n')).reduce((all, line) => {
    const isRepeated = line.trim() !== '' && containsIssue(all, line, style);
    return isRepeated ? all : all === '' ? line : `${all}\n${line}`;
  }, issues);
}

/** Some answers with the field options applied. Text is never dropped: it fits, or this fails. */
export function applyFields(
  start: Answers,
  given: Readonly<Record<string, string>>,
  style: Style,
): Answers {
  const header = listFields(style.headerShape);
  const exclamationAlone = given.breaking?.trim() === '' || undefined;
  const [first = FIELD.header] = header;
  const free = header.length === 1 && (first === FIELD.header || first === FIELD.subject);
  const fields = free
    ? intoOneField({ fields: given, isBreaking: exclamationAlone }, first)
    : given;
  const known = [...header, ...style.extras.map(({ name }) => name), ...BELOW_HEADER];
  for (const [name, text] of Object.entries(fields)) {
    // `header` gives the whole first line, whatever fields the convention has.
    if (!known.includes(name) && name !== FIELD.header && text !== '') refuseUnknown(name, known);
    if ([...header, FIELD.header].includes(name) && text.includes('\n')) {
      throw new Failure(`the ${name} must be one line.\nGive the rest with --body.`);
    }
  }
  let answers = start;
  if (
    first !== FIELD.header &&
    isFreeLine(start, style) &&
    header.some((name) => Object.hasOwn(fields, name))
  ) {
    const { [FIELD.header]: subject = '', ...rest } = start.fields;
    answers = { ...start, fields: { subject, ...rest } };
  }
  const issues = addIssues(getValue(answers, FIELD.issues), fields[FIELD.issues] ?? '', style);
  const changed = withFields(answers, { ...fields, issues });
  answers = withFields(followType(answers, changed, style), { ...fields, issues });
  if (given.breaking === undefined || free) return answers;
  if (
    exclamationAlone &&
    !listParts(style.headerShape).some(({ kind }) => kind === 'exclamation')
  ) {
    throw new Failure('this project\'s header has no place for "!".\nGive --breaking a text.');
  }
  return withBreaking(answers, exclamationAlone);
}
