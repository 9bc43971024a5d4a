import { CommitParser } from 'conventional-commits-parser';
import { getOwn } from '../system/get-own.ts';
import { matchesWhole } from '../text/regexp.ts';
import type { Pattern } from '../text/regexp.ts';
import type { HeaderReading } from './answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from './fields.ts';
import { writeHeader } from './header.ts';
import { buildPattern } from './shape-pattern.ts';
import { listFields } from './header-shape.ts';
import { readNearMiss } from './near-miss.ts';
import { listMatches } from './pattern/examples.ts';
import type { HeaderParser, Style } from './style.ts';
import { memoizeLast } from '../system/memoize.ts';

/** Patterns backtrack, and no real header is this long. */
const MAX_HEADER_LENGTH = 2000;

const compile = (pattern?: Pattern): RegExp | undefined =>
  pattern && new RegExp(pattern.source, pattern.flags);

/** The parser overwrites a group named `revert` with its own reading of a revert commit. */
const rename = (name: string): string => (name === 'revert' ? 'revert group' : name);

const createParser = memoizeLast(
  (parser: HeaderParser) =>
    new CommitParser({
      headerPattern: compile(parser.pattern),
      breakingHeaderPattern: compile(parser.breakingPattern),
      headerCorrespondence: parser.names.map(rename),
    }),
);

/** The parts of a header as the linter's parser sees them. Empty where it misses the pattern. */
export function parseHeader(header: string, parser: HeaderParser): Record<string, string> {
  if (header.trim() === '' || header.length > MAX_HEADER_LENGTH || !parser.pattern) return {};
  const commit: Record<string, unknown> = createParser(parser).parse(header);
  return Object.fromEntries(
    parser.names.flatMap((name) => {
      const value = commit[rename(name)];
      return typeof value === 'string' ? [[name, value]] : [];
    }),
  );
}

/** The values that a reading gives the fields of a header. */
export function sliceFields(header: string, { ranges }: HeaderReading): Record<string, string> {
  return Object.fromEntries(
    Object.entries(ranges).map(([name, range]) => [name, header.slice(...range)]),
  );
}

/** Finds the places of some fields by a pattern whose groups have these `names`. */
function matchFields(
  header: string,
  pattern: RegExp,
  names: readonly string[],
  fields: readonly string[],
): HeaderReading | undefined {
  const indices = header.length <= MAX_HEADER_LENGTH && pattern.exec(header)?.indices;
  if (!indices) return undefined;
  const found = names.flatMap((name, index) => {
    const range = indices.groups ? getOwn(indices.groups, name) : indices[index + 1];
    return range && range[0] < range[1] ? [[name, range] as const] : [];
  });
  return {
    ranges: Object.fromEntries(found.filter(([name]) => fields.includes(name))),
    isBreaking: found.some(([name]) => name === '!'),
  };
}

const compileShapePattern = memoizeLast(({ headerShape, emojiByType }: Style, loose: boolean) => {
  const { source, names } = buildPattern(headerShape, { emoji: Object.values(emojiByType), loose });
  return [new RegExp(source, 'd'), names, listFields(headerShape)] as const;
});

/** Finds the fields of a header by the shape alone, which is quick enough for a history. */
export function splitByShape(header: string, style: Style): HeaderReading | undefined {
  return matchFields(header, ...compileShapePattern(style, false));
}

/** The pattern with each `.*` and `.+` taking as little as it can. */
function makeLazy({ source, flags }: Pattern): Pattern {
  const lazy = source.replace(/\\.|\[(?:\\.|[^\]])*\]|(\.[*+])(?!\?)/g, (token, greedy) =>
    greedy ? `${token}?` : token,
  );
  return { source: `(?:${lazy})$`, flags };
}

/** The parser's patterns, first lazy and then as they are, compiled to give their groups' places. */
const compilePatterns = memoizeLast(({ breakingPattern, pattern }: HeaderParser): RegExp[] => {
  const patterns = [breakingPattern, pattern].filter((each) => each !== undefined);
  return [...patterns.map(makeLazy), ...patterns].map(
    ({ source, flags }) => new RegExp(source, `${flags.replace('d', '')}d`),
  );
});

/** The readings that the linter's own patterns give, with and without `!`. */
function readByParser(header: string, { parser, headerShape }: Style): HeaderReading[] {
  const fields = listFields(headerShape);
  return compilePatterns(parser).flatMap((pattern) => {
    const found = matchFields(header, pattern, parser.names, fields);
    return found ? [false, true].map((isBreaking) => ({ ...found, isBreaking })) : [];
  });
}

/** Whether a value has run over the end of its field, as the scope `a): guard parse(` has. */
const overrunsField = (value: string): boolean => /: |^[^([]*[)\]]|[([][^)\]]*$/.test(value);

/** Whether a reading has taken the subject's first word for a field that is missing, such as a ticket. */
function takesWordForField(header: string, { ranges }: HeaderReading, style: Style): boolean {
  return Object.entries(ranges).some(([name, [from, to]]) => {
    const pattern = CONVENTIONAL_FIELDS.includes(name) ? undefined : getOwn(style.patterns, name);
    const word = header.slice(from, to);
    const standsFree = /^\p{L}+$/u.test(word) && header[to] === ' ';
    return (
      pattern && standsFree && listMatches(pattern).length === 0 && !matchesWhole(pattern, word)
    );
  });
}

/**
 * Finds the fields of a header that has the convention's shape. Where a greedy pattern lets a field
 * swallow the start of the subject, the reading that a person would choose wins over the parser's.
 */
export function splitHeader(header: string, style: Style): HeaderReading | undefined {
  const byParser = readByParser(header, style);
  const exact = byParser.concat(splitByShape(header, style) ?? []).filter((reading) => {
    const answers = { fields: sliceFields(header, reading), isBreaking: reading.isBreaking };
    return !takesWordForField(header, reading, style) && writeHeader(answers, style) === header;
  });
  const isNatural = (reading: HeaderReading): boolean =>
    Object.entries(sliceFields(header, reading)).every(
      ([name, value]) => name === FIELD.subject || !overrunsField(value),
    );
  if (exact.length > 0 || byParser.length === 0) return exact.find(isNatural) ?? exact[0];
  // A pattern with `\s*` also takes headers that are spaced otherwise than we would write them.
  return matchFields(header, ...compileShapePattern(style, true));
}

/** Finds the fields of a header that has the convention's shape, or nearly has it. */
export function splitHeaderLoosely(header: string, style: Style): HeaderReading | undefined {
  if (header.length > MAX_HEADER_LENGTH) return undefined;
  return splitHeader(header, style) ?? readNearMiss(header, style);
}
