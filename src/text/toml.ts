import { isRecord } from './json.ts';
import type { KeyPath } from './json.ts';

/** A string or boolean in a TOML text, and where its value is written. */
export interface TomlEntry {
  readonly path: KeyPath;
  readonly start: number;
  readonly end: number;
}

const KEY = String.raw`(?:[\w-]+|"[^"\n]*"|'[^'\n]*')`;
const KEYS = String.raw`${KEY}(?:[ \t]*\.[ \t]*${KEY})*`;
const VALUE = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|true|false`;
const LINE = new RegExp(
  String.raw`^[ \t]*(?:(\[\[?)[ \t]*(${KEYS})[ \t]*\]|(${KEYS})[ \t]*=[ \t]*(${VALUE}))`,
  'gm',
);

function splitKeys(text: string): string[] {
  return (text.match(new RegExp(KEY, 'g')) ?? []).map((key) => key.replace(/^["']|["']$/g, ''));
}

function parseValue(text: string): string | boolean {
  const [, quote, inside = ''] = /^("""|'''|"|')\r?\n?([^]*)\1$/.exec(text) ?? [];
  if (!quote) return text === 'true';
  if (quote.startsWith("'")) return inside;
  return inside
    .replace(/\\\r?\n\s*/g, '')
    .replace(/\\(.)/g, (_, escaped: string) => ({ n: '\n', t: '\t' })[escaped] ?? escaped);
}

type Table = Record<string, unknown>;

/** Walks to a table, making what is missing. In a list of tables, it takes the last. */
function enterTable([start, from]: [Table, KeyPath], keys: readonly string[]): [Table, KeyPath] {
  let table = start;
  const path = [...from];
  for (const key of keys) {
    const next: unknown = (table[key] ??= Object.create(null));
    path.push(key, ...(Array.isArray(next) ? [next.length - 1] : []));
    const inner: unknown = Array.isArray(next) ? next.at(-1) : next;
    table = isRecord(inner) ? inner : {};
  }
  return [table, path];
}

/**
 * Reads the part of TOML that lefthook's commands are written in: tables, lists of tables, strings
 * and booleans. Every other value is passed over.
 */
export function parseToml(text: string): { value: object; entries: TomlEntry[] } {
  const top: [Table, KeyPath] = [Object.create(null) as Table, []];
  const entries: TomlEntry[] = [];
  let current = top;
  for (const { 0: line, 1: bracket, 2: header, 3: key, 4: value = '', index } of text.matchAll(
    LINE,
  )) {
    const keys = splitKeys(header ?? key ?? '');
    const last = keys.at(-1) ?? '';
    const [table, path] = enterTable(bracket ? top : current, keys.slice(0, -1));
    if (bracket === '[[') table[last] = [table[last] ?? [], Object.create(null)].flat();
    if (bracket) {
      current = enterTable(top, keys);
    } else {
      table[last] = parseValue(value);
      const end = index + line.length;
      entries.push({ path: [...path, last], start: end - value.length, end });
    }
  }
  return { value: top[0], entries };
}
