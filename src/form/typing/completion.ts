import { FIELD } from '../../message/fields.ts';
import { writeIssue } from '../../message/issues.ts';
import { getOwn } from '../../system/get-own.ts';
import { lineEnd, lineStart } from './buffer.ts';
import { getBuffer, listHeaderFields } from '../fields.ts';
import { findReply } from '../questions/question.ts';
import { getFocus, readField } from '../state.ts';
import type { Form } from '../state.ts';

const CO_AUTHOR = 'Co-authored-by: ';

function listIssueLines(form: Form, typed: string): string[] {
  const { style, formOptions } = form.known.convention;
  const used = [...listHeaderFields(form), FIELD.issues]
    .map((name) => readField(form, name))
    .join('\n');
  const isUnused = (value: string): boolean => !used.includes(value);
  const issues = findReply(form, 'tickets', FIELD.issues)?.value ?? [];
  const references = issues.map(({ value }) => value).filter(isUnused);
  const offered = [...[formOptions.defaults?.issues ?? []].flat(), ...references].map((each) =>
    writeIssue(each, style),
  );
  if (typed === '') return offered.filter(isUnused);
  const name = /^(?:@|co-authored-by: *)(.*)$/i.exec(typed)?.[1]?.toLowerCase();
  if (name !== undefined) {
    const fits = (author: string): boolean =>
      ` ${author.toLowerCase().replace('<', '')}`.includes(` ${name}`);
    return (findReply(form, 'authors')?.value ?? [])
      .filter((author) => isUnused(author) && fits(author))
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
  const text = readField(form, name);
  const buffer = getFocus(form) === name ? getBuffer(form) : { text, cursor: text.length };
  if (name !== FIELD.issues) {
    const line = text === '' ? getOwn(form.known.convention.formOptions.defaults, name) : undefined;
    return line ? { line, typed: '' } : undefined;
  }
  if (lineEnd(buffer) !== buffer.cursor) return undefined;
  const typed = text.slice(lineStart(buffer), buffer.cursor);
  const [line] = listIssueLines(form, typed);
  return line === undefined ? undefined : { line, typed };
}
