// The yaml package finds the place of each value, and writes the new ones. The edit itself is made
// in the text, since printing the whole document anew would change the indentation, line ends and
// blank lines of parts that we did not touch.
import { isDeepStrictEqual } from 'node:util';
import { Document, isCollection, isMap, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Pair, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import { isRecord, valueAt } from '../text/json.ts';
import type { KeyPath } from '../text/json.ts';
import { nestValue } from './json.ts';
import { insertLines, splitLines } from './lines.ts';

type Entry = Pair<ParsedNode, ParsedNode | null>;

const splice = (text: string, start: number, end: number, added: string): string =>
  text.slice(0, start) + added + text.slice(end);
const findColumn = (text: string, at: number): number =>
  at - text.slice(0, at).lastIndexOf('\n') - 1;
const findLine = (text: string, at: number): number => text.slice(0, at).split('\n').length - 1;

const detectIndent = (text: string): number => /^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2;

function parseTree(text: string): Document.Parsed {
  return parseDocument(text, { merge: true });
}

/** What a text holds, with no value shared through an alias. Undefined if it is not valid YAML. */
function readValue(text: string): unknown {
  const document = parseTree(text);
  if (document.errors.length > 0) return undefined;
  return JSON.parse(JSON.stringify(document.toJS() ?? {}));
}

/** A value as block lines. A list of words stays on one line, as in `stages: [commit-msg]`. */
function printLines(value: unknown, column: number, indent = 2): string[] {
  const document = new Document(value);
  visit(document, { Seq: (_, list) => void (list.flow = list.items.every(isScalar)) });
  const text = document.toString({ indent, lineWidth: 0, flowCollectionPadding: false });
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line && ' '.repeat(column) + line);
}

/** A value as it is written between brackets. */
function printInline(value: unknown): string {
  return typeof value === 'string' && /^[a-z][\w-]*$/.test(value) ? value : JSON.stringify(value);
}

/** Where the last character of a node is, leaving out any comment after it. */
function findLastCharacter(node: ParsedNode): number {
  const last = isCollection(node) && !node.flow ? node.items.at(-1) : undefined;
  if (!last) return node.range[1] - 1;
  return findLastCharacter('key' in last ? (last.value ?? last.key) : last);
}

function insertBelow(text: string, node: ParsedNode, lines: readonly string[]): string {
  return insertLines(text, findLine(text, findLastCharacter(node)) + 1, lines);
}

function addInline(
  text: string,
  { items, range }: YAMLMap.Parsed | YAMLSeq.Parsed,
  item: string,
): string {
  const last = items.at(-1);
  const end = last ? ('key' in last ? (last.value ?? last.key) : last).range[1] : range[0] + 1;
  return splice(text, end, end, last ? `, ${item}` : item);
}

function replaceValue(
  text: string,
  { key, value: old }: Entry,
  value: unknown,
  isFlow: boolean,
): string {
  const [start, end] = old?.range ?? [key.range[1], key.range[1]];
  const gap = start === end && text[start - 1] !== ' ' ? ' ' : '';
  if (isFlow) return splice(text, start, end, gap + printInline(value));
  const [first = '', ...rest] = printLines(
    { k: value },
    findColumn(text, key.range[0]),
    detectIndent(text),
  );
  const inline = first.replace(/^ *k: ?/, '');
  // A block of text takes its last line end with it.
  const last = start + text.slice(start, end).trimEnd().length;
  const before = inline ? start : text.slice(0, start).replace(/ +$/, '').length;
  const comment = start === end && text[start] === '#' ? ' ' : '';
  const edited = splice(text, before, last, (inline && gap + inline) + comment);
  return rest.length > 0 ? insertLines(edited, findLine(edited, before) + 1, rest) : edited;
}

function findEntry(map: YAMLMap.Parsed, key: unknown): Entry | undefined {
  return map.items.find((entry) => isScalar(entry.key) && entry.key.value === key);
}

function setInNode(
  text: string,
  node: ParsedNode | null,
  [key, ...rest]: KeyPath,
  value: unknown,
): string | undefined {
  if (isSeq(node)) return setInNode(text, node.items[Number(key)] ?? null, rest, value);
  if (!isMap(node) || key === undefined) return undefined;
  const entry = findEntry(node, key);
  const nested = nestValue(rest, value);
  if (entry) {
    const goesDeeper = rest.length > 0 && isCollection(entry.value) && entry.value.items.length > 0;
    if (goesDeeper) return setInNode(text, entry.value, rest, value);
    return replaceValue(text, entry, nested, node.flow === true);
  }
  if (node.flow) return addInline(text, node, `${printInline(key)}: ${printInline(nested)}`);
  const column = findColumn(text, node.items[0]?.key.range[0] ?? 0);
  return insertBelow(text, node, printLines({ [key]: nested }, column, detectIndent(text)));
}

/** Gives an edited text only if it holds what the old one held, with just that one change. */
function verify(
  before: string,
  after: string | undefined,
  path: KeyPath,
  value: unknown,
): string | undefined {
  const withValue = (old: unknown, [key, ...rest]: KeyPath): unknown => {
    if (key === undefined) return value;
    if (Array.isArray(old)) return old.with(Number(key), withValue(old[Number(key)], rest));
    return { ...(isRecord(old) && old), [key]: withValue(valueAt(old, key), rest) };
  };
  const old = readValue(before);
  if (after === undefined || old === undefined) return undefined;
  const expected: unknown = JSON.parse(JSON.stringify(withValue(old, path)));
  return isDeepStrictEqual(readValue(after), expected) ? after : undefined;
}

/** Sets one value in a YAML text. Undefined where that cannot be done, as behind an alias. */
export function setYaml(text: string, path: KeyPath, value: unknown): string | undefined {
  const { contents } = parseTree(text);
  const edited = isCollection(contents)
    ? setInNode(text, contents, path, value)
    : insertLines(text, splitLines(text).length, printLines(nestValue(path, value), 0));
  return verify(text, edited, path, value);
}

/** Removes a key that has its lines to itself. */
export function deleteYaml(text: string, path: KeyPath): string | undefined {
  const map = parseTree(text).getIn(path.slice(0, -1), true) as ParsedNode | undefined;
  const entry = isMap(map) ? findEntry(map, path.at(-1)) : undefined;
  if (!entry) return verify(text, text, path, undefined);
  const first = findLine(text, entry.key.range[0]);
  const last = findLine(text, findLastCharacter(entry.value ?? entry.key));
  return verify(
    text,
    splitLines(text)
      .toSpliced(first, last - first + 1)
      .join(''),
    path,
    undefined,
  );
}

/** Adds an item to a list, before the one at `index` or else at the end. */
export function insertYamlItem(
  text: string,
  path: KeyPath,
  item: unknown,
  index = Infinity,
): string | undefined {
  const list = parseTree(text).getIn(path, true) as ParsedNode | undefined;
  if (!isSeq(list) || list.items.length === 0) {
    return valueAt(readValue(text), ...path, 0) === undefined
      ? setYaml(text, path, [item])
      : undefined;
  }
  const old = valueAt(readValue(text), ...path) as unknown[];
  if (list.flow)
    return verify(text, addInline(text, list, printInline(item)), path, [...old, item]);
  const column = findColumn(text, list.range[0]);
  const lines = isRecord(item)
    ? printLines([item], column)
    : [`${' '.repeat(column)}- ${printInline(item)}`];
  const above = list.items.slice(0, index).at(-1);
  const edited = above
    ? insertBelow(text, above, lines)
    : insertLines(text, findLine(text, list.range[0]), lines);
  return verify(text, edited, path, old.toSpliced(index, 0, item));
}
