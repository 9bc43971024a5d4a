import { containsPrivateKey, createPathFilter } from '../text/withhold.ts';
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
const PATH_LINE = /^(?:---|\+\+\+|rename from|copy from) "?(.*?)"?\t?$/gm;

/** Makes a test for the files that words may come from: no secret, lock or generated file. */
export function createFileFilter(): (path: string) => boolean {
  const { isPrivate, isLockFile } = createPathFilter([], true);
  return (path) => !isPrivate(path) && !isLockFile(path) && !GENERATED_FILE.test(path);
}

function* readHunks(hunks: string): Generator<RedactedLine> {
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

/** Reads the lines of a diff in git's format, from the files that `isWanted` accepts. */
export function* readDiffLines(
  diff: string,
  isWanted: (path: string) => boolean,
): Generator<RedactedLine> {
  for (const file of diff.split(/^(?=diff --)/m)) {
    const start = file.search(/^@@/m);
    if (start < 0 || containsPrivateKey(file)) continue;
    const paths = [...file.slice(0, start).matchAll(PATH_LINE)].map(([, path = '']) => path);
    if (paths.every((path) => path === '/dev/null' || isWanted(path))) {
      yield* readHunks(file.slice(start));
    }
  }
}
