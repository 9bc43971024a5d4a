import { getValue } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { writeIssue } from '../../message/issues.ts';
import { getOwn } from '../../text/get-own.ts';
import { lineEnd, lineStart } from './buffer.ts';
import type { Form } from '../state.ts';
import { listHeaderFields } from '../steps.ts';

const CO_AUTHOR = 'Co-authored-by: ';

function issueLines(form: Form, typed: string): string[] {
  const { style, formOptions } = form.convention;
  const used = [...listHeaderFields(form), FIELD.issues]
    .map((name) => getValue(form.answers, name))
    .join('\n');
  const unused = (list: string): string[] =>
    (getOwn(form.suggested, list) ?? [])
      .map(({ value }) => value)
      .filter((value) => !used.includes(value));
  const references = unused(FIELD.issues);
  const offered = [...[formOptions.defaults?.issues ?? []].flat(), ...references].map((each) =>
    writeIssue(each, style),
  );
  if (typed === '') return offered.filter((line) => !used.includes(line));
  const name = /^(?:@|co-authored-by: *)(.*)$/i.exec(typed)?.[1]?.toLowerCase();
  if (name !== undefined) {
    const fits = (author: string): boolean =>
      ` ${author.toLowerCase().replace('<', '')}`.includes(` ${name}`);
    return unused('authors')
      .filter(fits)
      .map((author) => CO_AUTHOR + author);
  }
  const keywords = style.issueKeywords.map((keyword) => `${keyword} `);
  const whole = keywords.flatMap((keyword) => references.map((reference) => keyword + reference));
  return [...whole, ...keywords, CO_AUTHOR].filter(
    (line) => line.length > typed.length && line.toLowerCase().startsWith(typed.toLowerCase()),
  );
}

/** The line that → would put in place of the one being typed in a text field, and that line. */
export function findCompletion(
  form: Form,
  name: string,
): { line: string; typed: string } | undefined {
  const text = getValue(form.answers, name);
  const buffer = { text, cursor: form.focus === name ? form.cursor : text.length };
  if (name !== FIELD.issues) {
    const line = text === '' ? getOwn(form.convention.formOptions.defaults, name) : undefined;
    return line ? { line, typed: '' } : undefined;
  }
  if (lineEnd(buffer) !== buffer.cursor) return undefined;
  const typed = text.slice(lineStart(buffer), buffer.cursor);
  const [line] = issueLines(form, typed);
  return line === undefined ? undefined : { line, typed };
}
