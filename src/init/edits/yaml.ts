// The yaml package finds the place of each value, and writes the new ones. The edit itself is made
// in the text, since printing the whole document anew would change the indentation, line ends and
// blank lines of parts that we did not touch.
import { Document, isCollection, isMap, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Pair, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import { parseData } from '../../system/data-files.ts';
import { isRecord, listAt } from '../../system/value-at.ts';
import type { KeyPath } from '../../system/value-at.ts';
import { findCorrectEdit, nestValue } from './json.ts';
import { insertLines, splice, splitLines } from './lines.ts';

type Entry = Pair<ParsedNode, ParsedNode | null>;

const findColumn = (text: string, at: number): number =>
  at - text.slice(0, at).lastIndexOf('\n') - 1;
const findLine = (text: string, at: number): number => text.slice(0, at).split('\n').length - 1;

const detectIndent = (text: string): number => /^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2;

const readValue = (text: string): unknown => parseData(text, '.yaml');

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

function addInline(text: string, node: YAMLMap.Parsed | YAMLSeq.Parsed, item: string): string {
  const { items, range } = node;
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
  const column = findColumn(text, key.range[0]);
  const [first = '', ...rest] = printLines({ k: value }, column, detectIndent(text));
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

/** Sets one value in a YAML text. Undefined where that cannot be done, as behind an alias. */
export function setYaml(text: string, path: KeyPath, value: unknown): string | undefined {
  const { contents } = parseDocument(text);
  const edit = isCollection(contents)
    ? setInNode(text, contents, path, value)
    : insertLines(text, splitLines(text).length, printLines(nestValue(path, value), 0));
  return findCorrectEdit(readValue, text, [edit], [path, value]);
}

/** Removes a key that has its lines to itself. */
export function deleteYaml(text: string, path: KeyPath): string | undefined {
  const map = parseDocument(text).getIn(path.slice(0, -1), true) as ParsedNode | undefined;
  const entry = isMap(map) ? findEntry(map, path.at(-1)) : undefined;
  const lines = splitLines(text);
  if (entry) {
    const first = findLine(text, entry.key.range[0]);
    lines.splice(first, findLine(text, findLastCharacter(entry.value ?? entry.key)) - first + 1);
  }
  return findCorrectEdit(readValue, text, [lines.join('')], [path, undefined]);
}

/** Adds an item to a list, before the one at `index` or else at the end. */
export function insertYamlItem(
  text: string,
  path: KeyPath,
  item: unknown,
  index = Infinity,
): string | undefined {
  const list = parseDocument(text).getIn(path, true) as ParsedNode | undefined;
  const old = listAt(readValue(text), ...path);
  if (old.length === 0) return setYaml(text, path, [item]);
  if (!isSeq(list)) return undefined;
  const column = findColumn(text, list.range[0]);
  const lines = isRecord(item)
    ? printLines([item], column)
    : [`${' '.repeat(column)}- ${printInline(item)}`];
  const above = list.items.slice(0, index).at(-1);
  const inBlock = above
    ? insertBelow(text, above, lines)
    : insertLines(text, findLine(text, list.range[0]), lines);
  const edit = list.flow ? addInline(text, list, printInline(item)) : inBlock;
  const newList = old.toSpliced(list.flow ? Infinity : index, 0, item);
  return findCorrectEdit(readValue, text, [edit], [path, newList]);
}
