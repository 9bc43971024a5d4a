import { FIELD, RESERVED_FIELDS } from '../message/fields.ts';
import { field, MARK, optional, text } from '../message/layout.ts';
import type { Layout, Part } from '../message/layout.ts';

const PLACEHOLDER = /\{(!|[A-Za-z][\w-]*\??)\}/;
const BRACKETS = ['()', '[]', '<>', '（）', '【】'];

/** A part, or one character of the text between parts. */
type Item = Part | string;

const isOptional = (item?: Item): boolean => typeof item === 'object' && item.kind === 'optional';

function parsePlaceholder(placeholder: string): Part {
  if (placeholder === '!') return MARK;
  const name = placeholder.replace('?', '');
  return name !== placeholder || name === FIELD.scope ? optional(field(name)) : field(name);
}

function joinItems(items: readonly Item[]): Part[] {
  const parts: Part[] = [];
  for (const item of items) {
    const last = parts.at(-1);
    if (typeof item !== 'string') parts.push(item);
    else if (last?.kind === 'text') parts[parts.length - 1] = text(last.text + item);
    else parts.push(text(item));
  }
  return parts;
}

/** One optional part that holds the given ones, and the text that comes and goes with them. */
function enclose(before: string, inner: readonly Item[], after: string): Part {
  const [only] = inner;
  const single = inner.length === 1 && typeof only === 'object' && only.kind === 'optional';
  return optional(...joinItems([...before, ...(single ? only.parts : inner), ...after]));
}

function takeBrackets(items: Item[]): void {
  for (let at = 1; at < items.length - 1; at++) {
    const [open, close] = [items[at - 1], items[at + 1]];
    if (typeof open !== 'string' || typeof close !== 'string') continue;
    if (!isOptional(items[at]) || !BRACKETS.includes(open + close)) continue;
    items.splice(at - 1, 3, enclose(open, items.slice(at, at + 1), close));
    at--;
  }
}

/** Optional parts that touch share a space, which goes only when all of them do. */
function runEnd(items: readonly Item[], start: number): number {
  return isOptional(items[start]) ? runEnd(items, start + 1) : start;
}

/** Optional parts at the start have no space before them to give up, so they take the next. */
function takeLeadingSpaces(items: Item[]): number {
  for (let start = 0; ; start++) {
    const end = runEnd(items, start);
    if (end === start || items[end] !== ' ') return start;
    items.splice(start, end - start + 1, enclose('', items.slice(start, end), ' '));
  }
}

function takeSpaces(items: Item[]): void {
  const first = takeLeadingSpaces(items);
  for (let at = first; at < items.length; at++) {
    const end = runEnd(items, at + 1);
    if (items[at] !== ' ' || end === at + 1) continue;
    const next = items[end];
    if (next !== undefined && next !== ' ' && next !== ':' && next !== MARK) continue;
    items.splice(at, end - at, enclose(' ', items.slice(at + 1, end), ''));
  }
}

/** The layout that a `headerTemplate` spells, or undefined where it is malformed. */
export function parseHeaderTemplate(template: string): Layout | undefined {
  const pieces = template.trim().split(PLACEHOLDER);
  const names = pieces.filter((_, at) => at % 2 === 1).map((piece) => piece.replace('?', ''));
  const wellFormed =
    names.some((name) => name !== '!') &&
    new Set(names).size === names.length &&
    !names.some((name) => RESERVED_FIELDS.includes(name)) &&
    !pieces.some((piece) => /[{}\r\n]/.test(piece));
  if (!wellFormed) return undefined;
  const items = pieces.flatMap<Item>((piece, at) =>
    at % 2 === 0 ? [...piece] : parsePlaceholder(piece),
  );
  takeBrackets(items);
  takeSpaces(items);
  return joinItems(items);
}
