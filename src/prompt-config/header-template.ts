import { FIELD, RESERVED_FIELDS } from '../message/fields.ts';
import { field, EXCLAMATION, optional, text } from '../message/header-shape.ts';
import type { HeaderShape, Part } from '../message/header-shape.ts';
import { simplify } from '../message/pattern/spacing.ts';

const PLACEHOLDER = /\{(!|[A-Za-z][\w-]*\??)\}/;
const BRACKETS = ['()', '[]', '<>', '（）', '【】'];

/** A part, or one character of the text between parts. */
type Item = Part | string;

const isOptional = (item?: Item): boolean => typeof item === 'object' && item.kind === 'optional';

function parsePlaceholder(placeholder: string): Part {
  if (placeholder === '!') return EXCLAMATION;
  const name = placeholder.replace('?', '');
  return name !== placeholder || name === FIELD.scope ? optional(field(name)) : field(name);
}

function joinItems(items: readonly Item[]): Part[] {
  return simplify(items.map((item) => (typeof item === 'string' ? text(item) : item)));
}

/** Makes one optional part of `inner`, with text around it that is written only when it is. */
function wrapInOptional(before: string, inner: readonly Item[], after: string): Part {
  const [only] = inner;
  const single = inner.length === 1 && typeof only === 'object' && only.kind === 'optional';
  return optional(...joinItems([...before, ...(single ? only.parts : inner), ...after]));
}

/** Moves brackets into the optional part between them, so that an empty scope leaves no `()`. */
function attachBrackets(items: Item[]): void {
  for (let at = 1; at < items.length - 1; at++) {
    const [open, close] = [items[at - 1], items[at + 1]];
    if (typeof open !== 'string' || typeof close !== 'string') continue;
    if (!isOptional(items[at]) || !BRACKETS.includes(open + close)) continue;
    items.splice(at - 1, 3, wrapInOptional(open, items.slice(at, at + 1), close));
    at--;
  }
}

/** The index of the first item from `start` on that is not an optional part. */
function skipOptionalParts(items: readonly Item[], start: number): number {
  return isOptional(items[start]) ? skipOptionalParts(items, start + 1) : start;
}

/**
 * Gives optional parts at the start of the header the space after them, as none comes before.
 * Returns the index of the first item that follows them.
 */
function attachLeadingSpaces(items: Item[]): number {
  for (let start = 0; ; start++) {
    const end = skipOptionalParts(items, start);
    if (end === start || items[end] !== ' ') return start;
    items.splice(start, end - start + 1, wrapInOptional('', items.slice(start, end), ' '));
  }
}

/**
 * Moves a space into the optional parts after it, so that empty fields leave no double space.
 * Optional parts that touch share one space, which is left out only when all of them are empty.
 */
function attachSpaces(items: Item[]): void {
  const first = attachLeadingSpaces(items);
  for (let at = first; at < items.length; at++) {
    const end = skipOptionalParts(items, at + 1);
    if (items[at] !== ' ' || end === at + 1) continue;
    const next = items[end];
    if (next !== undefined && next !== ' ' && next !== ':' && next !== EXCLAMATION) continue;
    items.splice(at, end - at, wrapInOptional(' ', items.slice(at + 1, end), ''));
  }
}

/** The shape that a `headerTemplate` describes, or undefined where it is malformed. */
export function parseHeaderTemplate(template: string): HeaderShape | undefined {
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
  attachBrackets(items);
  attachSpaces(items);
  return joinItems(items);
}
