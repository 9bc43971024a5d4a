import { getValue } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { parseHeader } from '../../message/read-header.ts';
import { writeSections } from '../../message/sections.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { getOwn } from '../../system/get-own.ts';
import { formatPreview } from '../problems.ts';
import type { Form } from '../state.ts';

/** A length against its limit, in UTF-16 units, as commitlint counts. */
export interface Counter {
  readonly used: number;
  readonly limit: number;
}

/** The parts of the message whose limits bear on a field. */
export function listLimitedParts(form: Form, name: string): string[] {
  const { limits } = form.known.convention;
  const parts =
    name === FIELD.subject
      ? ['header', name]
      : name === FIELD.breaking || name === FIELD.issues
        ? ['footer']
        : [name];
  return parts.filter((part) => getOwn(limits, part) !== undefined);
}

function measurePart(form: Form, part: string): number {
  const { answers } = form.doc;
  const { style } = form.known.convention;
  if (part === FIELD.body || part === 'footer') {
    const { body, issuesAbove, note, issues } = writeSections(answers, style);
    return (part === FIELD.body ? body : [issuesAbove, note, issues].filter(Boolean).join('\n'))
      .length;
  }
  const [header] = splitFirstLine(formatPreview(form));
  if (part === 'header') return header.length;
  // As parsed: an emoji or a ticket after the colon is part of the linter's subject.
  return (getOwn(parseHeader(header, style.parser), part) ?? getValue(answers, part)).length;
}

/** The limit with the least room left, of those that bear on a field. */
export function findCounter(form: Form, name: string): Counter | undefined {
  return listLimitedParts(form, name)
    .map((part) => ({
      used: measurePart(form, part),
      limit: form.known.convention.limits[part] ?? 0,
    }))
    .sort((a, b) => a.limit - a.used - (b.limit - b.used))[0];
}
