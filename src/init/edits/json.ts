import { isDeepStrictEqual } from 'node:util';
import { parseTree } from 'jsonc-parser';
import type { Node } from 'jsonc-parser';
import { isRecord, valueAt } from '../../system/value-at.ts';
import type { KeyPath } from '../../system/value-at.ts';
import { tryOrUndefined } from '../../system/failure.ts';
import { detectLineEnd, insertLines, splice, splitLines } from './lines.ts';

/** A value inside one object for each key. */
export function nestValue(keys: KeyPath, value: unknown): unknown {
  return keys.reduceRight((inner, key) => ({ [key]: inner }), value);
}

/** Finds the first of some edited texts that holds what `before` held, with just one value changed. */
export function findCorrectEdit(
  parse: (text: string) => unknown,
  before: string,
  edits: readonly (string | undefined)[],
  [path, value]: [KeyPath, unknown],
): string | undefined {
  const change = (old: unknown, [key, ...rest]: KeyPath): unknown => {
    if (key === undefined) return value;
    if (Array.isArray(old)) return old.with(Number(key), change(old[Number(key)], rest));
    return { ...(isRecord(old) && old), [key]: change(valueAt(old, key), rest) };
  };
  // A copy shares no value through a YAML alias, and has no key whose value is undefined.
  const copy = (data: unknown): unknown => JSON.parse(JSON.stringify(data ?? {}));
  const expected = tryOrUndefined(() => copy(change(copy(parse(before)), path)));
  return edits.find(
    (edit) => edit && tryOrUndefined(() => isDeepStrictEqual(copy(parse(edit)), expected)),
  );
}

const findEnd = ({ offset, length }: Node): number => offset + length;

function findChild({ type, children = [] }: Node, key: string | number): Node | undefined {
  if (type === 'array') return children[Number(key)];
  // Where a key stands twice, the last one counts.
  return children.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
}

/**
 * Sets one value in a JSON text, and keeps every other character. jsonc-parser's own `modify` is
 * not used: it lays the neighbouring value out anew, and moves a comment at the end of its line
 * over to the new member.
 */
export function setJson(text: string, path: KeyPath, value: unknown): string {
  const top = parseTree(text, [], { allowTrailingComma: true });
  if (!top) return setJson(insertLines(text, splitLines(text).length, ['{}']), path, value);
  const lineEnd = detectLineEnd(text);
  const readIndent = ({ offset }: Node): string =>
    /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? '';
  const spansLines = (node: Node): boolean => text.slice(node.offset, findEnd(node)).includes('\n');
  const [first] = top.children ?? [];
  const step = first ? (spansLines(top) ? readIndent(first) : '') : '  ';
  const print = (keys: KeyPath, indent: string, unit = step): string =>
    JSON.stringify(nestValue(keys, value), null, unit).replaceAll('\n', lineEnd + indent);

  const addMember = (object: Node, [key, ...rest]: KeyPath): string => {
    const last = object.children?.at(-1);
    const name = JSON.stringify(key);
    if (last && !spansLines(object)) {
      const space = text[(last.children?.[1]?.offset ?? 0) - 1] === ' ' ? ' ' : '';
      const member = `,${space}${name}:${space}${print(rest, '', '')}`;
      return splice(text, findEnd(last), findEnd(last), member);
    }
    // A comment after the last member stays with that member, and a trailing comma stays in use.
    const from = last ? findEnd(last) : object.offset + 1;
    const tail = text.slice(from, findEnd(object) - 1).trimEnd();
    const hasComma = tail.replace(/\/\/.*|\/\*[^]*?\*\//g, '').includes(',');
    const indent = last ? readIndent(last) : readIndent(object) + step;
    const member = `${lineEnd}${indent}${name}: ${print(rest, indent)}${hasComma ? ',' : ''}`;
    const comma = last && !hasComma ? ',' : '';
    return splice(text, from, from + tail.length, comma + tail + member);
  };
  const set = (node: Node, keys: KeyPath): string => {
    const [key, ...rest] = keys;
    const child = key === undefined ? undefined : findChild(node, key);
    if (child) return set(child, rest);
    const isBlank = text.slice(node.offset + 1, findEnd(node) - 1).trim() === '';
    if (key !== undefined && node.type === 'object' && !isBlank) return addMember(node, keys);
    return splice(text, node.offset, findEnd(node), print(keys, readIndent(node)));
  };
  return set(top, path);
}
