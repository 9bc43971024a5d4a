import { getOwn } from '../system/get-own.ts';
import { escapeRegExp } from '../text/regexp.ts';
import type { Pattern } from '../text/regexp.ts';
import { CONVENTIONAL_FIELDS, FIELD } from './fields.ts';
import { isOptional, listFields, listParts } from './header-shape.ts';
import type { HeaderShape } from './header-shape.ts';
import type { HeaderParser } from './style.ts';

/** The regular expression for each kind of part. By default a text matches itself, and `!` may be left out. */
interface PartPatterns {
  readonly field: (name: string) => string;
  readonly text?: (text: string) => string;
  readonly exclamation?: string;
  readonly emoji: string;
}

/** The source of a regular expression, with no anchors, for the headers that a shape writes. */
export function compileShape(headerShape: HeaderShape, patterns: PartPatterns): string {
  const { field, text = escapeRegExp, exclamation = '!?', emoji } = patterns;
  const sources = headerShape.map((part) => {
    if (part.kind === 'optional') return `(?:${compileShape(part.parts, patterns)})?`;
    if (part.kind === 'text') return text(part.text);
    if (part.kind === 'field') return field(part.name);
    return part.kind === 'exclamation' ? exclamation : emoji;
  });
  return sources.join('');
}

/** What the values of a field usually look like. A custom field is taken for a ticket or a code. */
function getUsualSource(name: string): string {
  if (name === FIELD.subject || name === FIELD.header) return '.*?';
  if (name === FIELD.scope) return '[^()]*?';
  if (name === FIELD.type) return '(?:(?::\\w+:|[^\\x00-\\x7f]+) )?[^\\s():!]*';
  return name === 'emoji' ? ':[\\w+-]+:|[^\\x00-\\x7f]+' : '[^\\s\\d]*\\d\\S*?|[^\\sa-z]+?';
}

/** A fixed text with its spaces missing or doubled, and perhaps one before its colon. */
function forgiveSpacing(text: string): string {
  if (text.trim() === '') return escapeRegExp(text);
  return `${text.includes(':') ? ' ?' : ''}${escapeRegExp(text).replace(/ +/g, ' *')}`;
}

interface PatternOptions {
  /** The emoji that may stand in the shape's place for one. */
  readonly emoji: readonly string[];
  /** Types to read whole, whatever they hold. */
  readonly types?: readonly string[];
  /** Forgive missing and doubled spaces around punctuation. */
  readonly loose?: boolean;
}

/**
 * A pattern that splits the headers that a shape writes, whatever the linter's parser does. It has
 * one group for each of `names`, where `!` names the sign of a breaking change.
 */
export function buildPattern(
  headerShape: HeaderShape,
  { emoji, types = [], loose }: PatternOptions,
): { source: string; names: string[] } {
  const source = compileShape(headerShape, {
    text: loose ? forgiveSpacing : escapeRegExp,
    field(name) {
      // An optional ticket must look like one, or it would take the subject's first word.
      const takesAnyWord =
        !isOptional(headerShape, name) && ![...CONVENTIONAL_FIELDS, FIELD.header].includes(name);
      const listedValues = name === FIELD.type ? types.map(escapeRegExp) : [];
      return `(${[...listedValues, takesAnyWord ? '\\S+?' : getUsualSource(name)].join('|')})`;
    },
    exclamation: '(!)?',
    emoji: `(?:${emoji.map(escapeRegExp).join('|') || '(?!)'})`,
  });
  const names = listParts(headerShape).flatMap((part) =>
    part.kind === 'field' ? part.name : part.kind === 'exclamation' ? '!' : [],
  );
  return { source: `^${source}$`, names };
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
  const source = compileShape(headerShape, {
    field: (name) => `(${dropCaptures(getOwn(patterns, name)?.source ?? getUsualSource(name))})`,
    emoji: '',
  });
  const flags = Object.values(patterns)[0]?.flags ?? '';
  return { pattern: { source: `^${source}$`, flags }, names: listFields(headerShape) };
}
