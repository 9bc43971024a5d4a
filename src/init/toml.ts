import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../text/json.ts';
import type { KeyPath } from '../text/json.ts';
import { parseToml } from '../text/toml.ts';
import { insertLines, splitLines } from './lines.ts';

/**
 * Sets a string or boolean beside others of its table, or adds a table of them. Undefined where the
 * text may define that table in a way that we do not read, such as between braces.
 */
export function setToml(text: string, path: KeyPath, value: unknown): string | undefined {
  if (isRecord(value)) {
    const keys = path.slice(0, -1).join('|');
    if (new RegExp(String.raw`^\s*["']?(?:${keys})["']?\s*[=.]`, 'm').test(text)) return undefined;
    const lines = Object.entries(value).map(([key, each]) => `${key} = ${JSON.stringify(each)}`);
    return insertLines(text, splitLines(text).length, ['', `[${path.join('.')}]`, ...lines]);
  }
  const siblings = parseToml(text).entries.filter((entry) =>
    isDeepStrictEqual(entry.path.slice(0, -1), path.slice(0, -1)),
  );
  const old = siblings.find((entry) => entry.path.at(-1) === path.at(-1));
  if (old) return text.slice(0, old.start) + JSON.stringify(value) + text.slice(old.end);
  const last = siblings.at(-1);
  if (!last) return undefined;
  // The new line starts as its neighbour does, with any indentation and dotted keys.
  const start = text.slice(text.lastIndexOf('\n', last.start) + 1, last.start);
  const line = `${start.replace(/["']?[\w-]+["']?\s*=\s*$/, '')}${path.at(-1)} = ${JSON.stringify(value)}`;
  return insertLines(text, splitLines(text.slice(0, last.end)).length, [line]);
}
