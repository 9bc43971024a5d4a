import { own } from '../text/own.ts';
import { getValue } from './answers.ts';
import type { Answers } from './answers.ts';
import { listFields, fill, FREE_LINE } from './layout.ts';
import type { Style } from './style.ts';

/** Whether the header is one line of free text, by the convention or for this message alone. */
export function isFreeLine(answers: Answers, style: Style): boolean {
  return Object.hasOwn(answers.fields, FREE_LINE) || listFields(style.layout)[0] === FREE_LINE;
}

/** Whether the header has `!`. */
export function hasMark(answers: Answers, style: Style): boolean {
  const noted = style.mark === 'with-note' && getValue(answers, 'breaking').trim() !== '';
  return answers.mark ?? (noted || style.mark === 'always');
}

/** The emoji that goes with the chosen type. */
export function findEmoji(answers: Answers, style: Style): string {
  return own(style.emojiByType, getValue(answers, 'type')) ?? '';
}

/** The first line of the message. */
export function writeHeader(answers: Answers, style: Style): string {
  if (isFreeLine(answers, style)) return getValue(answers, FREE_LINE);
  const value = (name: string): string =>
    getValue(answers, name) || (own(style.fallbacks, name) ?? '');
  const mark = hasMark(answers, style);
  const alone = listFields(style.layout).every((name) => name === 'subject' || value(name) === '');
  if (alone && !mark && (style.bareSubject || value('subject') === '')) return value('subject');
  return fill(style.layout, { getValue: value, mark, emoji: findEmoji(answers, style) });
}
