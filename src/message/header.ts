import { splitFirstLine } from '../text/lines.ts';
import { getOwn } from '../system/get-own.ts';
import { getValue, isChanged } from './answers.ts';
import type { Answers, OriginalMessage, Range } from './answers.ts';
import { FIELD } from './fields.ts';
import { writeSubject } from './required-text.ts';
import { formatHeader, isOptional, listFields } from './header-shape.ts';
import { loosen } from './loosen.ts';
import type { Style } from './style.ts';
import { isEmoji } from './type-names.ts';

/** Whether the header is one line of free text, by the convention or for this message alone. */
export function isFreeLine(answers: Answers, style: Style): boolean {
  return (
    Object.hasOwn(answers.fields, FIELD.header) || listFields(style.headerShape)[0] === FIELD.header
  );
}

/** Other prompts ask "Are there any breaking changes?", and people answer out of habit. */
const REFUSAL =
  /^(?:n|no|nope|none|nil|null|nothing|false|n\/?a|not applicable|not really|nah|not? breaking(?: changes?)?|non-breaking|-+|nein|keine|non|não|nao|нет|否|无|無|没有|なし|無し|いいえ|없음|ไม่|ไม่มี)[.!。]?$/i;

/** Whether a text only says "no". */
export function isRefusal(text: string): boolean {
  return text.length < 40 && REFUSAL.test(text.trim());
}

/** The text of the breaking note. A typed "no" or "None" is no note. */
export function readNote(answers: Answers): string {
  const note = getValue(answers, FIELD.breaking);
  return isChanged(answers, FIELD.breaking) && isRefusal(note) ? '' : note.trim();
}

/** Whether the header has `!`. */
export function hasExclamation(answers: Answers, style: Style): boolean {
  const hasNote = style.exclamation === 'with-note' && readNote(answers) !== '';
  return answers.isBreaking ?? (hasNote || style.exclamation === 'always');
}

/** The emoji that goes with the chosen type, unless the user has put one in the subject. */
export function findEmoji(answers: Answers, style: Style): string {
  const emoji = getOwn(style.emojiByType, getValue(answers, FIELD.type)) ?? '';
  const words = emoji === '' ? [] : writeSubject(answers).split(' ');
  return isEmoji(words[0] ?? '') || words.at(-1) === emoji ? '' : emoji;
}

/** Writes a header from its fields alone. */
export function writeHeader(answers: Answers, style: Style): string {
  if (isFreeLine(answers, style)) return getValue(answers, FIELD.header);
  const value = (name: string): string => {
    const typed = name === FIELD.subject ? writeSubject(answers) : getValue(answers, name);
    return typed || (getOwn(style.fallbacks, name) ?? '');
  };
  const shape = loosen(style.headerShape);
  const type = value(FIELD.type);
  const filledFields = listFields(shape).filter((name) => value(name) !== '');
  const isBreaking = hasExclamation(answers, style);
  // A lone word that is no type, such as `init`, gets no colon.
  const isLoneWord =
    filledFields.join() === FIELD.type &&
    !isBreaking &&
    style.types.length > 0 &&
    !style.types.includes(type);
  if (isLoneWord || filledFields.length === 0) return type;
  const format = (getValue: typeof value): string =>
    formatHeader(shape, { getValue, isBreaking, emoji: findEmoji(answers, style) });
  if (type !== '' || isOptional(shape, FIELD.type)) return format(value);
  // A missing type takes its separator with it, so that no header starts with a bare colon.
  const places: Record<string, string> = { [FIELD.type]: '\0', [FIELD.subject]: '\x01' };
  return format((name) => getOwn(places, name) ?? value(name))
    .replace(/\0(?:!? ?[:：|–—-]+)? */, '')
    .replace('\x01', () => value(FIELD.subject));
}

/** A range of the original header, and the text that takes its place. */
type Edit = readonly [Range, string];

/** The edit that gives one field a value; undefined where the header must be written anew for it. */
function findEdit(
  original: OriginalMessage,
  name: string,
  value: string,
  style: Style,
): Edit | undefined {
  const bringsEmoji = name === FIELD.type && Object.keys(style.emojiByType).length > 0;
  if (value === '' || bringsEmoji) return undefined;
  const [range] = getOwn(original.ranges, name) ?? [];
  if (range) return [range, value];
  // A new optional field goes in with its brackets, right after the field before it.
  const at = style.headerShape.findIndex(
    (part) => part.kind === 'optional' && listFields([part]).join() === name,
  );
  const [previous, part] = [style.headerShape[at - 1], style.headerShape[at]];
  const end =
    previous?.kind === 'field' ? getOwn(original.ranges, previous.name)?.[0]?.[1] : undefined;
  if (!part || end === undefined) return undefined;
  return [[end, end], formatHeader([part], { getValue: () => value })];
}

/**
 * The header for some answers. In an original header, only the changed fields are replaced. It is
 * written from its fields where more must change, as when a sentence gets a type.
 */
export function updateHeader(answers: Answers, style: Style): string {
  const { original } = answers;
  if (
    !original ||
    isFreeLine(answers, style) ||
    hasExclamation(answers, style) !== original.isBreaking
  )
    return writeHeader(answers, style);
  const edits = listFields(style.headerShape)
    .filter((name) => isChanged(answers, name))
    .map((name) => findEdit(original, name, getValue(answers, name).trimEnd(), style));
  if (!edits.every((edit) => edit !== undefined)) return writeHeader(answers, style);
  return edits
    .sort(([a], [b]) => b[0] - a[0])
    .reduce(
      (text, [[from, to], value]) => text.slice(0, from) + value + text.slice(to),
      splitFirstLine(original.text)[0],
    );
}
