import { memoizeLast } from '../system/memoize.ts';
import { FIELD } from './fields.ts';

/** One piece of a header. */
export type Part =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'field'; readonly name: string }
  /** The `!` of a breaking change. */
  | { readonly kind: 'exclamation' }
  /** The emoji that goes with the chosen type. */
  | { readonly kind: 'emoji' }
  /** Left out where nothing inside it has a value. */
  | { readonly kind: 'optional'; readonly parts: HeaderShape };

/** The shape of a header, left to right. */
export type HeaderShape = readonly Part[];

export const text = (value: string): Part => ({ kind: 'text', text: value });
export const field = (name: string): Part => ({ kind: 'field', name });
export const optional = (...parts: Part[]): Part => ({ kind: 'optional', parts });
export const EXCLAMATION: Part = { kind: 'exclamation' };
const EMOJI: Part = { kind: 'emoji' };

/** `type(scope)!: subject` */
export const CONVENTIONAL: HeaderShape = [
  field(FIELD.type),
  optional(text('('), field(FIELD.scope), text(')')),
  EXCLAMATION,
  text(': '),
  field(FIELD.subject),
];

/** What fills a shape. */
export interface HeaderValues {
  readonly getValue: (name: string) => string;
  readonly isBreaking?: boolean;
  readonly emoji?: string;
}

/** Every part, those inside optional ones too. */
export function listParts(headerShape: HeaderShape): Part[] {
  return headerShape.flatMap((part) => (part.kind === 'optional' ? listParts(part.parts) : [part]));
}

const collectFields = memoizeLast(
  (headerShape: HeaderShape) =>
    new Set(listParts(headerShape).flatMap((part) => (part.kind === 'field' ? part.name : []))),
);

/** The names of a shape's fields, in order. */
export function listFields(headerShape: HeaderShape): string[] {
  return [...collectFields(headerShape)];
}

/** Whether a shape can leave a field out. */
export function isOptional(headerShape: HeaderShape, name: string): boolean {
  return !headerShape.some((part) => part.kind === 'field' && part.name === name);
}

/** The fields that a field cannot stand without, as `b` needs `a` in `(a/b)` where `/b` is optional. */
export function listEnclosingFields(headerShape: HeaderShape, name: string): string[] {
  return headerShape.flatMap((part) => {
    if (part.kind !== 'optional' || !listFields(part.parts).includes(name)) return [];
    const outer = listFields(part.parts).filter(
      (each) => each !== name && !isOptional(part.parts, each),
    );
    return [...outer, ...listEnclosingFields(part.parts, name)];
  });
}

/** The header that a shape gives for these values. */
export function formatHeader(headerShape: HeaderShape, values: HeaderValues): string {
  const write = (part: Part): string => {
    switch (part.kind) {
      case 'text':
        return part.text;
      case 'field':
        return values.getValue(part.name);
      case 'exclamation':
        return values.isBreaking ? '!' : '';
      case 'emoji':
        return values.emoji ?? '';
      case 'optional':
        return listParts(part.parts).some((inner) => inner.kind !== 'text' && write(inner) !== '')
          ? part.parts.map(write).join('')
          : '';
    }
  };
  return headerShape.map(write).join('');
}

/** A shape in words, such as `<type>(<scope>): <subject>`. */
export function describeHeaderShape(headerShape: HeaderShape): string {
  return formatHeader(headerShape, { getValue: (name) => `<${name}>` });
}

/** The shape with a place for `!` before its colon, unless it has one. */
export function addExclamation(headerShape: HeaderShape): HeaderShape {
  if (listParts(headerShape).some((part) => part.kind === 'exclamation')) return headerShape;
  const at = headerShape.findIndex((part) => part.kind === 'text' && part.text.includes(':'));
  const part = headerShape[at];
  if (part?.kind !== 'text') return headerShape;
  const colon = part.text.indexOf(':');
  const before = colon > 0 ? [text(part.text.slice(0, colon))] : [];
  return headerShape.toSpliced(at, 1, ...before, EXCLAMATION, text(part.text.slice(colon)));
}

/** The shape with the type's emoji at its start, before its subject, or at its end. */
export function addEmoji(
  headerShape: HeaderShape,
  align: 'left' | 'center' | 'right',
): HeaderShape {
  if (align === 'right') return [...headerShape, optional(text(' '), EMOJI)];
  const subject = headerShape.findIndex(
    (part) => part.kind === 'field' && part.name === FIELD.subject,
  );
  const at = align === 'left' ? 0 : Math.max(subject, 0);
  return headerShape.toSpliced(at, 0, optional(EMOJI, text(' ')));
}
