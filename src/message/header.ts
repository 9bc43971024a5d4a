import { own } from '../text/own.ts';
import { getValue } from './answers.ts';
import type { Answers } from './answers.ts';
import { FIELD } from './fields.ts';
import { fill, listFields } from './layout.ts';
import type { Style } from './style.ts';

/** Whether the header is one line of free text, by the convention or for this message alone. */
export function isFreeLine(answers: Answers, style: Style): boolean {
  return (
    Object.hasOwn(answers.fields, FIELD.header) || listFields(style.layout)[0] === FIELD.header
  );
}

/** Whether the header has `!`. */
export function hasMark(answers: Answers, style: Style): boolean {
  const noted = style.mark === 'with-note' && getValue(answers, FIELD.breaking).trim() !== '';
  return answers.mark ?? (noted || style.mark === 'always');
}

/** The emoji that goes with the chosen type. */
export function findEmoji(answers: Answers, style: Style): string {
  return own(style.emojiByType, getValue(answers, FIELD.type)) ?? '';
}

/** The first line of the message. */
export function writeHeader(answers: Answers, style: Style): string {
  if (isFreeLine(answers, style)) return getValue(answers, FIELD.header);
  const value = (name: string): string =>
    getValue(answers, name) || (own(style.fallbacks, name) ?? '');
  const mark = hasMark(answers, style);
  const alone = listFields(style.layout).every(
    (name) => name === FIELD.subject || value(name) === '',
  );
  if (alone && !mark && (style.bareSubject || value(FIELD.subject) === ''))
    return value(FIELD.subject);
  return fill(style.layout, { getValue: value, mark, emoji: findEmoji(answers, style) });
}
