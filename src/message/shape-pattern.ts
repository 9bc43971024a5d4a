import { getOwn } from '../text/get-own.ts';
import { escapeRegExp } from '../text/regexp.ts';
import type { Pattern } from '../text/regexp.ts';
import { CONVENTIONAL_FIELDS, FIELD } from './fields.ts';
import type { HeaderShape, Part } from './header-shape.ts';
import type { HeaderParser } from './style.ts';

/** A pattern with one group for each of `names`. `!` is the name of the breaking-change sign. */
export interface ShapePattern {
  readonly source: string;
  readonly names: readonly string[];
}

export interface Reading {
  /** The emoji that may stand in the shape's place for one. */
  readonly emoji: readonly string[];
  /** Types to read whole, whatever they hold. */
  readonly types?: readonly string[];
  /** Forgive missing and doubled spaces around punctuation. */
  readonly loose?: boolean;
}

function textSource(text: string, loose: boolean): string {
  if (!loose || text.trim() === '') return escapeRegExp(text);
  return `${text.includes(':') ? ' ?' : ''}${escapeRegExp(text).replace(/ +/g, ' *')}`;
}

function fieldSource(name: string): string {
  if (name === FIELD.subject || name === 'header') return '.*?';
  if (name === FIELD.scope) return '[^()]*?';
  if (name === FIELD.type) return '(?:(?::\\w+:|[^\\x00-\\x7f]+) )?[^\\s():!]*';
  return name === 'emoji' ? ':[\\w+-]+:|[^\\x00-\\x7f]+' : '[^\\s\\d]*\\d\\S*?|[^\\sa-z]+?';
}

/** A pattern that splits the headers that a shape writes, whatever the linter's parser does. */
export function buildPattern(
  headerShape: HeaderShape,
  { emoji, types = [], loose = false }: Reading,
): ShapePattern {
  const names: string[] = [];
  const source = (part: Part, inOptional: boolean): string => {
    switch (part.kind) {
      case 'text':
        return textSource(part.text, loose);
      case 'field': {
        names.push(part.name);
        // An optional field must look its part, or it would take the subject's first word.
        const known = inOptional || [...CONVENTIONAL_FIELDS, FIELD.header].includes(part.name);
        const listed = part.name === FIELD.type ? types.map(escapeRegExp) : [];
        return `(${[...listed, known ? fieldSource(part.name) : '\\S+?'].join('|')})`;
      }
      case 'exclamation':
        names.push('!');
        return '(!)?';
      case 'emoji':
        return `(?:${emoji.map(escapeRegExp).join('|') || '(?!)'})`;
      case 'optional':
        return `(?:${part.parts.map((inner) => source(inner, true)).join('')})?`;
    }
  };
  return { source: `^${headerShape.map((part) => source(part, false)).join('')}$`, names };
}

/** A pattern's source with its groups no longer capturing. */
function dropCaptures(source: string): string {
  return source.replace(/\\.|\[(?:\\.|[^\]])*\]|(\((?!\?)|\(\?<\w+>)/g, (token, opening) =>
    opening ? '(?:' : token,
  );
}

/** A parser for a shape that the linter's own parser does not know, such as one from a rule. */
export function buildParser(
  headerShape: HeaderShape,
  patterns: Readonly<Record<string, Pattern>>,
): HeaderParser {
  const names: string[] = [];
  const toSource = (part: Part): string => {
    if (part.kind === 'optional') return `(?:${part.parts.map(toSource).join('')})?`;
    if (part.kind === 'text') return escapeRegExp(part.text);
    if (part.kind !== 'field') return part.kind === 'exclamation' ? '!?' : '';
    names.push(part.name);
    return `(${dropCaptures(getOwn(patterns, part.name)?.source ?? fieldSource(part.name))})`;
  };
  const source = `^${headerShape.map(toSource).join('')}$`;
  return { pattern: { source, flags: Object.values(patterns)[0]?.flags ?? '' }, names };
}
