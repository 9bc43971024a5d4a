import { CommitParser } from 'conventional-commits-parser';
import type { Pattern } from '../text/regexp.ts';
import type { Answers } from './answers.ts';
import { writeHeader } from './header.ts';
import { buildPattern } from './layout-pattern.ts';
import { listFields } from './layout.ts';
import type { HeaderParser, Style } from './style.ts';

/** Patterns backtrack, and no real header is this long. */
const LONGEST_SPLIT = 2000;

const compile = (pattern?: Pattern): RegExp | undefined =>
  pattern && new RegExp(pattern.source, pattern.flags);

/** The parts of a header as the linter's parser sees them. Empty where it misses the pattern. */
export function parseHeader(header: string, parser: HeaderParser): Record<string, string> {
  if (header.trim() === '' || header.length > LONGEST_SPLIT || !parser.pattern) return {};
  const commit: Record<string, unknown> = new CommitParser({
    headerPattern: compile(parser.pattern),
    breakingHeaderPattern: compile(parser.breakingPattern),
    headerCorrespondence: [...parser.names],
  }).parse(header);
  return Object.fromEntries(
    parser.names.flatMap((name) =>
      typeof commit[name] === 'string' ? [[name, commit[name]]] : [],
    ),
  );
}

/** Gives a function that splits headers by the layout alone, which is quick enough for a history. */
export function layoutReader(style: Style, loose = false): (header: string) => Answers | undefined {
  const emoji = Object.values(style.emojiByType);
  const { source, names } = buildPattern(style.layout, { emoji, loose });
  const pattern = new RegExp(source);
  return (header) => {
    const match = header.length > LONGEST_SPLIT ? null : pattern.exec(header);
    if (!match) return undefined;
    const fields: Record<string, string> = {};
    names.forEach((name, index) => name !== '!' && (fields[name] = match[index + 1] ?? ''));
    return { fields, mark: names.includes('!') && match[names.indexOf('!') + 1] === '!' };
  };
}

/** The fields of a header that is written just as the convention writes it. */
export function splitHeader(header: string, style: Style): Answers | undefined {
  if (header.length > LONGEST_SPLIT) return undefined;
  const parsed = parseHeader(header, style.parser);
  const fields = Object.fromEntries(
    listFields(style.layout).map((name) => [name, parsed[name] ?? '']),
  );
  const asParsed = [false, true].map((mark) => ({ fields, mark }));
  return [...asParsed, layoutReader(style)(header)].find(
    (answers) => answers && writeHeader(answers, style) === header,
  );
}

/** The fields of a header that is nearly right, such as `feat:add login`. */
export function guessHeader(header: string, style: Style): Answers | undefined {
  return splitHeader(header, style) ?? layoutReader(style, true)(header.trimStart());
}
