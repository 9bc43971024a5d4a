import { getValue, withFields, withBreaking } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { BELOW_HEADER, CONVENTIONAL_FIELDS, FIELD } from '../message/fields.ts';
import { followType } from '../message/follow-type.ts';
import { isFreeLine, writeHeader } from '../message/header.ts';
import { containsIssue, splitIssueLines } from '../message/issues.ts';
import { listFields, listParts } from '../message/header-shape.ts';
import { PLAIN_STYLE } from '../message/style.ts';
import type { Style } from '../message/style.ts';
import { dropEmoji } from '../message/type-names.ts';
import { Failure } from '../system/failure.ts';
import { getOwn } from '../system/get-own.ts';
import { nearest } from '../text/nearest.ts';
import { matchesWhole } from '../text/regexp.ts';

type Fields = Readonly<Record<string, string>>;

function refuseUnknown(name: string, known: readonly string[]): never {
  const [close] = nearest(name, known);
  const advice = close ? `Did you mean "${close}"?` : `Its fields are: ${known.join(', ')}.`;
  throw new Failure(`this project's convention has no field "${name}".\n${advice}`);
}

/** Where the header has one field, `name`, the options for a type, a scope and a subject all go there. */
function joinIntoOneField(given: Answers, name: string): Record<string, string> {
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
  return (added === '' ? [] : splitIssueLines(added, style).split('\n')).reduce((all, line) => {
    const isRepeated = line.trim() !== '' && containsIssue(all, line, style);
    return isRepeated ? all : all === '' ? line : `${all}\n${line}`;
  }, issues);
}

/** `--type fix` names the type `🐛 fix`, where the types have an emoji. */
function completeType(given: Fields, { types }: Style): Fields {
  const { type } = given;
  const whole = type && !types.includes(type) && types.find((each) => dropEmoji(each) === type);
  return whole ? { ...given, type: whole } : given;
}

/** Where the header has a field for an issue, the first `--issue` that fits it goes there. */
function moveIssueToHeader(given: Fields, style: Style): Fields {
  const name = listFields(style.headerShape).find((each) => /^(header-)?issues?$/i.test(each));
  if (!name || Object.hasOwn(given, name) || !given[FIELD.issues]) return given;
  const pattern = getOwn(style.patterns, name);
  const fits = (value: string): boolean =>
    pattern ? matchesWhole(pattern, value) : !/\s/.test(value);
  const lines = given[FIELD.issues]?.split('\n') ?? [];
  for (const [at, line] of lines.entries()) {
    const value = [line, `#${line}`, line.replace(/^#/, '')].find(fits);
    if (value) return { ...given, [name]: value, issues: lines.toSpliced(at, 1).join('\n') };
  }
  return given;
}

/** Some answers with the field options applied. Text is never dropped: it fits, or this fails. */
export function applyFields(start: Answers, options: Fields, style: Style): Answers {
  const given = moveIssueToHeader(completeType(options, style), style);
  const header = listFields(style.headerShape);
  const exclamationAlone = given.breaking?.trim() === '' || undefined;
  const [first = FIELD.header] = header;
  const hasOneField = header.length === 1 && (first === FIELD.header || first === FIELD.subject);
  const fields = hasOneField
    ? joinIntoOneField({ fields: given, isBreaking: exclamationAlone }, first)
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
  const setsHeaderField = header.some((name) => Object.hasOwn(fields, name));
  if (first !== FIELD.header && isFreeLine(start, style) && setsHeaderField) {
    const { [FIELD.header]: subject = '', ...rest } = start.fields;
    answers = { ...start, fields: { subject, ...rest } };
  }
  const issues = addIssues(getValue(answers, FIELD.issues), fields[FIELD.issues] ?? '', style);
  const changed = withFields(answers, { ...fields, issues });
  answers = withFields(followType(answers, changed, style), { ...fields, issues });
  if (given.breaking === undefined || hasOneField) return answers;
  const hasExclamation = listParts(style.headerShape).some(({ kind }) => kind === 'exclamation');
  if (exclamationAlone && !hasExclamation) {
    throw new Failure('this project\'s header has no place for "!".\nGive --breaking a text.');
  }
  return withBreaking(answers, exclamationAlone);
}
