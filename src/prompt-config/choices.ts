import { isRecord } from '../system/value-at.ts';
import type { Choice } from './prompt.ts';
import { list, string } from './shapes.ts';
import type { Shape } from './shapes.ts';

const toOneLine = (value: unknown): string => string.read(value)?.replace(/\s+/g, ' ').trim() ?? '';

function makeChoice(value: string, description: string, emoji: string): Choice {
  return { value, ...(description && { description }), ...(emoji && { emoji }) };
}

/**
 * In inquirer, a choice's `name` is its whole line, such as `feat:  A new feature`. The form draws
 * the value and the emoji itself, so this keeps only the rest.
 */
function extractDescription(name: string, value: string, emoji: string): string {
  const start = name.indexOf(value);
  const before = name.slice(0, start);
  const after = name.slice(start + value.length);
  const repeats = start >= 0 && !/[\p{L}\p{N}]/u.test(before) && /^( ?[:：]| |$)/.test(after);
  const rest = repeats ? toOneLine(`${before} ${after.replace(/^ ?([:：]|[-–—] )/, '')}`) : name;
  return emoji !== '' && rest.startsWith(emoji) ? rest.slice(emoji.length).trim() : rest;
}

const listItem: Shape<Choice> = {
  expected: 'a string or { value, name }',
  read(item) {
    if (typeof item === 'string') return { value: item.trim() };
    if (!isRecord(item)) return undefined;
    // inquirer's separators and its row for "none" are no choices.
    if (item.type === 'separator' || item.value === false) return { value: '' };
    const value = string.read(item.value ?? item.name)?.trim();
    if (value === undefined) return undefined;
    const emoji = toOneLine(item.emoji);
    const description =
      toOneLine(item.description) || extractDescription(toOneLine(item.name), value, emoji);
    return makeChoice(value, description, emoji);
  },
};

/** A list as inquirer takes it. Of several rows with the same value, the first is kept. */
export const choiceList: Shape<Choice[]> = {
  expected: list(listItem).expected,
  read(value) {
    const seen = new Set(['']);
    return list(listItem)
      .read(value)
      ?.filter((choice) => !seen.has(choice.value) && seen.add(choice.value));
  },
};

/** Choices keyed by value, as cz-commitlint and cz-conventional-changelog write them. */
export const choiceTable: Shape<Choice[]> = {
  expected: 'an object, each value { description }',
  read(table) {
    if (!isRecord(table)) return undefined;
    const choices: Choice[] = [];
    for (const [value, written] of Object.entries(table)) {
      const entry = typeof written === 'string' ? { description: written } : (written ?? {});
      if (!isRecord(entry)) return undefined;
      choices.push(makeChoice(value, toOneLine(entry.description), toOneLine(entry.emoji)));
    }
    return choices;
  },
};

/** An empty list in a config means "not set". */
export function unlessEmpty<T>(list: readonly T[] | undefined): readonly T[] | undefined {
  return list?.length ? list : undefined;
}
