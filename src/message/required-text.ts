import { getValue, locateRequiredText, withFields } from './answers.ts';
import type { Answers, RequiredText } from './answers.ts';
import { FIELD } from './fields.ts';

/** The answers with one more required text. */
export function withRequiredText(answers: Answers, requiredText: RequiredText): Answers {
  const { field, text, place } = requiredText;
  const old = getValue(answers, field);
  const lineBreak = place === 'line' && old !== '' ? '\n' : '';
  return {
    ...withFields(answers, { [field]: place === 'start' ? text + old : old + lineBreak + text }),
    requiredTexts: [...(answers.requiredTexts ?? []), requiredText],
  };
}

/** Whether a required text is still in its field, as it was written. */
export function isIntact(answers: Answers, requiredText: RequiredText): boolean {
  return locateRequiredText(getValue(answers, requiredText.field), requiredText) !== undefined;
}

/** The text that the form filled in at one place of a field, or else the empty text. */
export function getRequiredText(
  answers: Answers,
  field: string,
  place: RequiredText['place'],
): string {
  const requiredText = answers.requiredTexts?.find(
    (each) => each.field === field && each.place === place,
  );
  return requiredText && isIntact(answers, requiredText) ? requiredText.text : '';
}

/** The subject as it is written. Spaces after the typed words are dropped, before a ticket too. */
export function writeSubject(answers: Answers): string {
  const subject = getValue(answers, FIELD.subject);
  const ticket = getRequiredText(answers, FIELD.subject, 'end');
  return subject.slice(0, subject.length - ticket.length).trimEnd() + ticket;
}
