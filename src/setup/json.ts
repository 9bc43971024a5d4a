import { describeError, Failure } from '../text/failure.ts';
import { detectLineEnd } from './lines.ts';

const TOKEN = /"(?:[^"\\]|\\.)*"|\/\/[^\n]*|\/\*[^]*?\*\/|[{}[\]:,]|[^\s{}[\]:,"/]+|\S/g;
const COMMENT = /^\/[/*]/;

interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A value's place in the text. `members` is there for an object. */
interface Span {
  readonly start: number;
  readonly end: number;
  readonly members?: readonly { readonly key: Token; readonly value: Span }[];
}

function tokenize(text: string): Token[] {
  return [...text.matchAll(TOKEN)]
    .filter(([token]) => !COMMENT.test(token))
    .map(({ 0: token, index }) => ({ text: token, start: index, end: index + token.length }));
}

function parseSpan(text: string): Span {
  const tokens = tokenize(text).filter((token) => token.text !== ',' && token.text !== ':');
  let at = 0;
  const next = (): Token => tokens[at++] as Token;
  const read = (): Span => {
    const first = next();
    if (first.text !== '{' && first.text !== '[') return first;
    const members = [];
    while (tokens[at]?.text !== '}' && tokens[at]?.text !== ']') {
      if (first.text === '{') members.push({ key: next(), value: read() });
      else read();
    }
    return { start: first.start, end: next().end, ...(first.text === '{' && { members }) };
  };
  return read();
}

/** Parses a file that holds a JSON object, with or without comments. */
export function parseJson(text: string, name: string): object {
  let value: unknown;
  try {
    const blank = (token: string): string => token.replace(/./g, ' ');
    value = JSON.parse(
      text.replace(TOKEN, (token) => (COMMENT.test(token) ? blank(token) : token)),
    );
  } catch (error) {
    throw new Failure(
      `${name} is not valid JSON: ${describeError(error)}\nRepair it, then try again.`,
    );
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new Failure(`${name} does not hold a JSON object.\nRepair it, then try again.`);
}

/** What lies at a path of keys, if anything. */
export function valueAt(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => (inner as Record<string, unknown> | null)?.[key], value);
}

/** The string at a path of keys, if there is one. */
export function stringAt(value: unknown, ...path: string[]): string | undefined {
  const found = valueAt(value, ...path);
  return typeof found === 'string' ? found : undefined;
}

/** Sets one value in a text that `parseJson` accepts, and keeps every other character. */
export function setJson(text: string, path: readonly string[], value: unknown): string {
  const top = parseSpan(text);
  const lineEnd = detectLineEnd(text);
  const lineTo = (at: number): string => text.slice(text.lastIndexOf('\n', at) + 1, at);
  const indentAt = (at: number): string => /^[ \t]*/.exec(lineTo(at))?.[0] ?? '';
  const isSpread = ({ start, end }: Span): boolean => text.slice(start, end).includes('\n');
  const firstKey = top.members?.[0]?.key;
  const step = firstKey ? (isSpread(top) ? indentAt(firstKey.start) : '') : '  ';
  const print = (keys: readonly string[], indent: string, unit = step): string => {
    const nested = keys.reduceRight((inner, key) => ({ [key]: inner }), value);
    return JSON.stringify(nested, null, unit).replaceAll('\n', lineEnd + indent);
  };
  const splice = (start: number, end: number, added: string): string =>
    text.slice(0, start) + added + text.slice(end);

  const set = (span: Span, keys: readonly string[]): string => {
    const [key, ...rest] = keys;
    const indent = indentAt(span.start);
    if (key === undefined || !span.members)
      return splice(span.start, span.end, print(keys, indent));
    const member = span.members.findLast((each) => JSON.parse(each.key.text) === key);
    if (member) return set(member.value, rest);

    const inside = text.slice(span.start + 1, span.end - 1).trimEnd();
    if (inside === '') return splice(span.start, span.end, print(keys, indent));
    const last = span.members.at(-1);
    const name = JSON.stringify(key);
    if (last && !isSpread(span)) {
      const space = text.slice(last.key.end, last.value.start).endsWith(' ') ? ' ' : '';
      const { end } = last.value;
      return splice(end, end, `,${space}${name}:${space}${print(rest, '', '')}`);
    }
    // A comment after the last member stays with that member.
    const end = span.start + 1 + inside.length;
    const inner = last ? indentAt(last.key.start) : indent + step;
    const added = `${lineEnd}${inner}${name}: ${print(rest, inner)}`;
    if (!last) return splice(end, end, added);
    return splice(last.value.end, end, `,${text.slice(last.value.end, end)}${added}`);
  };
  return set(top, path);
}
