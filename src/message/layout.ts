import { memoizeLast } from '../text/memoize.ts';
import { FIELD } from './fields.ts';

/** One piece of a header. */
export type Part =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'field'; readonly name: string }
  /** The `!` of a breaking change. */
  | { readonly kind: 'mark' }
  /** The emoji that goes with the chosen type. */
  | { readonly kind: 'emoji' }
  /** Left out where nothing inside it has a value. */
  | { readonly kind: 'optional'; readonly parts: Layout };

/** The shape of a header, left to right. */
export type Layout = readonly Part[];

export const text = (value: string): Part => ({ kind: 'text', text: value });
export const field = (name: string): Part => ({ kind: 'field', name });
export const optional = (...parts: Part[]): Part => ({ kind: 'optional', parts });
export const MARK: Part = { kind: 'mark' };
const EMOJI: Part = { kind: 'emoji' };

/** `type(scope)!: subject` */
export const CONVENTIONAL: Layout = [
  field(FIELD.type),
  optional(text('('), field(FIELD.scope), text(')')),
  MARK,
  text(': '),
  field(FIELD.subject),
];

/** What fills a layout. */
export interface Filling {
  readonly getValue: (name: string) => string;
  readonly mark: boolean;
  readonly emoji: string;
}

/** Every part, those inside optional ones too. */
export function listParts(layout: Layout): Part[] {
  return layout.flatMap((part) => (part.kind === 'optional' ? listParts(part.parts) : [part]));
}

const collectFields = memoizeLast(
  (layout: Layout) =>
    new Set(listParts(layout).flatMap((part) => (part.kind === 'field' ? part.name : []))),
);

/** The names of a layout's fields, in order. */
export function listFields(layout: Layout): string[] {
  return [...collectFields(layout)];
}

/** Whether a layout can leave a field out. */
export function isOptional(layout: Layout, name: string): boolean {
  return !layout.some((part) => part.kind === 'field' && part.name === name);
}

/** The fields that a field cannot stand without, as `b` needs `a` in `(a/b)` where `/b` is optional. */
export function fieldsAround(layout: Layout, name: string): string[] {
  return layout.flatMap((part) => {
    if (part.kind !== 'optional' || !listFields(part.parts).includes(name)) return [];
    const outer = listFields(part.parts).filter(
      (each) => each !== name && !isOptional(part.parts, each),
    );
    return [...outer, ...fieldsAround(part.parts, name)];
  });
}

/** The header that a layout gives for these values. */
export function fill(layout: Layout, filling: Filling): string {
  const write = (part: Part): string => {
    switch (part.kind) {
      case 'text':
        return part.text;
      case 'field':
        return filling.getValue(part.name);
      case 'mark':
        return filling.mark ? '!' : '';
      case 'emoji':
        return filling.emoji;
      case 'optional':
        return listParts(part.parts).some((inner) => inner.kind !== 'text' && write(inner) !== '')
          ? part.parts.map(write).join('')
          : '';
    }
  };
  return layout.map(write).join('');
}

/** A layout in words, such as `<type>(<scope>): <subject>`. */
export function shapeInWords(layout: Layout): string {
  return fill(layout, { getValue: (name) => `<${name}>`, mark: false, emoji: '' });
}

/** The layout with a place for `!` before its colon, unless it has one. */
export function withMark(layout: Layout): Layout {
  if (listParts(layout).some((part) => part.kind === 'mark')) return layout;
  const at = layout.findIndex((part) => part.kind === 'text' && part.text.includes(':'));
  const part = layout[at];
  if (part?.kind !== 'text') return layout;
  const colon = part.text.indexOf(':');
  const before = colon > 0 ? [text(part.text.slice(0, colon))] : [];
  return layout.toSpliced(at, 1, ...before, MARK, text(part.text.slice(colon)));
}

/** The layout with the type's emoji at its start, before its subject, or at its end. */
export function withEmoji(layout: Layout, align: 'left' | 'center' | 'right'): Layout {
  if (align === 'right') return [...layout, optional(text(' '), EMOJI)];
  const subject = layout.findIndex((part) => part.kind === 'field' && part.name === FIELD.subject);
  const at = align === 'left' ? 0 : Math.max(subject, 0);
  return layout.toSpliced(at, 0, optional(EMOJI, text(' ')));
}
