import { parse } from 'smol-toml';
import { isRecord } from '../../system/value-at.ts';
import type { KeyPath } from '../../system/value-at.ts';
import { findCorrectEdit } from './json.ts';
import { insertLines, splice, splitLines } from './lines.ts';

/** A key with a string or a boolean. */
const ENTRY =
  /["']?[\w-]+["']?[ \t]*=[ \t]*("""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|true|false)/g;

const formatEntry = (key: unknown, value: unknown): string =>
  `${String(key)} = ${JSON.stringify(value)}`;

/**
 * Adds a table, or sets a string or boolean beside others, and keeps the rest of the text. The parser
 * gives no places, so the edit is tried at each entry until the result is right. Undefined if none is.
 */
export function setToml(text: string, path: KeyPath, value: unknown): string | undefined {
  if (isRecord(value)) {
    const lines = Object.entries(value).map(([key, each]) => formatEntry(key, each));
    const edit = insertLines(text, splitLines(text).length, ['', `[${path.join('.')}]`, ...lines]);
    return findCorrectEdit(parse, text, [edit], [path, value]);
  }
  const entry = formatEntry(path.at(-1), value);
  const edits = [...text.matchAll(ENTRY)].reverse().flatMap(({ 0: whole, 1: old = '', index }) => {
    const end = index + whole.length;
    // A new line starts as its neighbour does, with any indentation and dotted keys.
    const start = text.slice(text.lastIndexOf('\n', index) + 1, index);
    return [
      splice(text, end - old.length, end, JSON.stringify(value)),
      insertLines(text, splitLines(text.slice(0, end)).length, [start + entry]),
      splice(text, end, end, `, ${entry}`),
    ];
  });
  return findCorrectEdit(parse, text, edits, [path, value]);
}
