import { getValue, withFields, withMarkValue } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { isFreeLine, writeHeader } from '../message/header.ts';
import { listFields, FREE_LINE, listParts } from '../message/layout.ts';
import { PLAIN_STYLE } from '../message/style.ts';
import type { Style } from '../message/style.ts';
import { Failure } from '../text/failure.ts';
import { nearest } from '../text/nearest.ts';

const BELOW_HEADER = ['body', 'breaking', 'issues'];
const USUAL = listFields(PLAIN_STYLE.layout);

function refuseUnknown(name: string, known: readonly string[]): never {
  const [close] = nearest(name, known);
  const advice = close ? `Did you mean "${close}"?` : `Its fields are: ${known.join(', ')}.`;
  throw new Failure(`this project's convention has no field "${name}".\n${advice}`);
}

/** Where the header is one free line, --type, --scope and --subject write it the usual way. */
function intoFreeLine(given: Answers): Record<string, string> {
  const entries = Object.entries(given.fields);
  const rest = Object.fromEntries(entries.filter(([name]) => !USUAL.includes(name)));
  if (USUAL.every((name) => getValue(given, name) === '')) return rest;
  const bare = getValue(given, 'type') === '' && getValue(given, 'scope') === '';
  return {
    [FREE_LINE]: bare ? getValue(given, 'subject') : writeHeader(given, PLAIN_STYLE),
    ...rest,
  };
}

/** Some answers with the field options applied. Text is never dropped: it fits, or this fails. */
export function applyFields(
  start: Answers,
  given: Readonly<Record<string, string>>,
  style: Style,
): Answers {
  const header = listFields(style.layout);
  const markAlone = given.breaking?.trim() === '' || undefined;
  const free = header[0] === FREE_LINE;
  const fields = free ? intoFreeLine({ fields: given, mark: markAlone }) : given;
  const known = [...header, ...style.extras.map(({ name }) => name), ...BELOW_HEADER];
  for (const [name, text] of Object.entries(fields)) {
    if (!known.includes(name) && text !== '') refuseUnknown(name, known);
    if (header.includes(name) && text.includes('\n')) {
      throw new Failure(`the ${name} must be one line.\nGive the rest with --body.`);
    }
  }
  let answers = start;
  if (!free && isFreeLine(start, style) && header.some((name) => Object.hasOwn(fields, name))) {
    const { [FREE_LINE]: subject = '', ...rest } = start.fields;
    answers = { fields: { subject, ...rest } };
  }
  // References add to the trailers that the message has.
  const issues = [getValue(answers, 'issues'), fields.issues].filter(Boolean).join('\n');
  answers = withFields(answers, { ...fields, issues });
  if (given.breaking === undefined || free) return answers;
  if (markAlone && !listParts(style.layout).some(({ kind }) => kind === 'mark')) {
    throw new Failure('this project\'s header has no place for "!".\nGive --breaking a text.');
  }
  return withMarkValue(answers, markAlone);
}
