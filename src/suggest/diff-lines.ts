import { containsPrivateKey, createPathFilter } from '../changes/path-filter.ts';
import { opensSecret, removeSecrets } from './redact.ts';

/** A line of a diff, without its sign and without anything that could be a secret. */
export interface RedactedLine {
  readonly text: string;
  /** Whether the line is added or removed, and not merely context. */
  readonly isChanged: boolean;
}

/** A longer line is generated or minified. */
export const MAX_LINE_LENGTH = 300;
const GENERATED_FILE = /\.(?:min\.\w+|map|svg)$/i;

/** Makes a test for the files that words may come from: no secret, lock or generated file. */
export function createFileFilter(): (path: string) => boolean {
  const { isPrivate, isLockFile } = createPathFilter([], true);
  return (path) => !isPrivate(path) && !isLockFile(path) && !GENERATED_FILE.test(path);
}

/** Reads the lines of one file's diff. A file that holds a private key gives none. */
export function* readDiffLines(hunks: string): Generator<RedactedLine> {
  if (containsPrivateKey(hunks)) return;
  // While a secret's value goes on over several lines, this is the indentation of its name.
  let secretIndent: number | undefined;
  for (const [line] of hunks.matchAll(/^.+/gm)) {
    if (line.length > MAX_LINE_LENGTH || line.startsWith('\\')) continue;
    const text = line.replace(/^@@+ .*? @@+|^./, '');
    const indent = text.search(/\S/);
    if (indent < 0 || (secretIndent !== undefined && indent > secretIndent)) continue;
    secretIndent = opensSecret(text) ? indent : undefined;
    yield { text: removeSecrets(text), isChanged: /^[+-]/.test(line) };
  }
}
