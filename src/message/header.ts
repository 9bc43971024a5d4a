import { splitFirstLine } from '../text/lines.ts';
import { own } from '../text/own.ts';
import { getOriginalValue, getValue } from './answers.ts';
import type { Answers, Original, Range } from './answers.ts';
import { FIELD } from './fields.ts';
import { readSubject } from './fills.ts';
import { fill, listFields } from './layout.ts';
import { loosen } from './loosen.ts';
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

/** Writes a header from its fields alone. */
export function writeHeader(answers: Answers, style: Style): string {
  if (isFreeLine(answers, style)) return getValue(answers, FIELD.header);
  const value = (name: string): string => {
    const typed = name === FIELD.subject ? readSubject(answers) : getValue(answers, name);
    return typed || (own(style.fallbacks, name) ?? '');
  };
  const mark = hasMark(answers, style);
  const alone = listFields(style.layout).every(
    (name) => name === FIELD.subject || value(name) === '',
  );
  if (alone && !mark && (style.bareSubject || value(FIELD.subject) === ''))
    return value(FIELD.subject);
  return fill(loosen(style.layout), { getValue: value, mark, emoji: findEmoji(answers, style) });
}

/** A range of the original header, and the text that takes its place. */
type Edit = readonly [Range, string];

/** The edit that gives one field a value; undefined where the header must be written anew for it. */
function findEdit(original: Original, name: string, value: string, style: Style): Edit | undefined {
  const bringsEmoji = name === FIELD.type && Object.keys(style.emojiByType).length > 0;
  if (value === '' || bringsEmoji) return undefined;
  const [range] = own(original.ranges, name) ?? [];
  if (range) return [range, value];
  // A new optional field goes in with its brackets, right after the field before it.
  const at = style.layout.findIndex(
    (part) => part.kind === 'optional' && listFields([part]).join() === name,
  );
  const [previous, part] = [style.layout[at - 1], style.layout[at]];
  const end =
    previous?.kind === 'field' ? own(original.ranges, previous.name)?.[0]?.[1] : undefined;
  if (!part || end === undefined) return undefined;
  return [[end, end], fill([part], { getValue: () => value, mark: false, emoji: '' })];
}

/**
 * The header for some answers. In an original header, only the changed fields are replaced. It is
 * written from its fields where more must change, as when a sentence gets a type.
 */
export function updateHeader(answers: Answers, style: Style): string {
  const { original } = answers;
  if (!original || isFreeLine(answers, style) || hasMark(answers, style) !== original.mark)
    return writeHeader(answers, style);
  const edits = listFields(style.layout)
    .filter((name) => getValue(answers, name) !== getOriginalValue(original, name))
    .map((name) => findEdit(original, name, getValue(answers, name).trimEnd(), style));
  if (!edits.every((edit) => edit !== undefined)) return writeHeader(answers, style);
  return edits
    .sort(([a], [b]) => b[0] - a[0])
    .reduce(
      (text, [[from, to], value]) => text.slice(0, from) + value + text.slice(to),
      splitFirstLine(original.text)[0],
    );
}
