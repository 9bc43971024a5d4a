import { getValue, locateFill, withFields } from './answers.ts';
import type { Answers, Fill } from './answers.ts';
import { FIELD } from './fields.ts';

/** A field's text with a fill added. */
export function insertFill(value: string, { text, place }: Fill): string {
  if (place === 'start') return text + value;
  if (place === 'line' && value !== '') return `${value}\n${text}`;
  return value + text;
}

/** The answers with one more fill. */
export function withFill(answers: Answers, fill: Fill): Answers {
  const value = insertFill(getValue(answers, fill.field), fill);
  return {
    ...withFields(answers, { [fill.field]: value }),
    fills: [...(answers.fills ?? []), fill],
  };
}

/** Whether a fill is still in its field, as it was written. */
export function isIntact(answers: Answers, fill: Fill): boolean {
  return locateFill(getValue(answers, fill.field), fill) !== undefined;
}

/** The text that the form filled in at one place of a field, or else the empty text. */
export function getFilledText(answers: Answers, field: string, place: Fill['place']): string {
  const fill = answers.fills?.find((each) => each.field === field && each.place === place);
  return fill && isIntact(answers, fill) ? fill.text : '';
}

/** The subject as it is written. Spaces after the typed words are dropped, before a ticket too. */
export function readSubject(answers: Answers): string {
  const subject = getValue(answers, FIELD.subject);
  const ticket = getFilledText(answers, FIELD.subject, 'end');
  return subject.slice(0, subject.length - ticket.length).trimEnd() + ticket;
}
