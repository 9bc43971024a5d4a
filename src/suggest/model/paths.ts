import { addWordSpaces } from '../segments.ts';
import { classifyPath } from './kinds.ts';
import type { FileKind } from './kinds.ts';

/** What is read from one path. */
export interface PathTraits {
  readonly kind: FileKind;
  /** Each folder above the file, outermost first, then the path itself. */
  readonly prefixes: readonly string[];
  /** The last name of each prefix, without extensions: `src` and `a` for `src/a.test.ts`. */
  readonly names: readonly string[];
  /** Those names, each passed through `normalizeName`. */
  readonly keys: readonly string[];
  /** Those names and the words in them, each passed through `normalizeName`. */
  readonly words: readonly string[];
}

const MAX_PATHS = 30;

/** The paths of a change that are looked at: all of them, or an even sample of many. */
export function samplePaths(paths: readonly string[]): readonly string[] {
  if (paths.length <= MAX_PATHS) return paths;
  const pick = (at: number): string => paths[Math.floor((at * paths.length) / MAX_PATHS)] ?? '';
  return Array.from({ length: MAX_PATHS }, (_, at) => pick(at));
}

/** The form in which names are compared: `ModuleRunner` and `module-runners` are equal. */
export function normalizeName(name: string): string {
  const key = name.toLowerCase().replace(/[\s._@/-]/g, '');
  return key.length > 3 && key.endsWith('s') ? key.slice(0, -1) : key;
}

/** The words of a name in kebab, snake or camel case, each passed through `normalizeName`. */
function splitWords(name: string): string[] {
  return name
    .split(/[\s._@/-]+|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean)
    .map(normalizeName);
}

/** Each run of up to four words in a subject or a branch name, passed through `normalizeName`. */
export function listPhrases(text: string): Set<string> {
  const words = addWordSpaces(text)
    .split(/[^\p{L}\p{M}\p{N}]+/u, 40)
    .filter(Boolean);
  const phrases = new Set<string>();
  for (const at of words.keys()) {
    let phrase = '';
    for (const word of words.slice(at, at + 4)) phrases.add(normalizeName((phrase += word)));
  }
  return phrases;
}

function memoize<Result>(read: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) results.set(text, (result = read(text)));
    return result;
  };
}

/** Makes a reader of paths that reads each path, folder and name only once. */
export function createPathReader(): (path: string) => PathTraits {
  type Location = Omit<PathTraits, 'kind'>;
  const listWords = memoize((name) => [...new Set([normalizeName(name), ...splitWords(name)])]);
  const describePath = (path: string, isFile: boolean): Location => {
    const slash = path.lastIndexOf('/');
    const above: Location =
      slash < 0
        ? { prefixes: [], names: [], keys: [], words: [] }
        : describeFolder(path.slice(0, slash));
    const dot = isFile ? path.indexOf('.', slash + 2) : -1;
    const name = path.slice(slash + 1, dot < 0 ? undefined : dot);
    return {
      prefixes: above.prefixes.concat(path),
      names: above.names.concat(name),
      keys: above.keys.concat(listWords(name)[0] ?? ''),
      words: above.words.concat(listWords(name).filter((word) => !above.words.includes(word))),
    };
  };
  const describeFolder = memoize((folder) => describePath(folder, false));
  return memoize((path) => {
    const { prefixes, names, keys, words } = describePath(path, true);
    return { kind: classifyPath(path), prefixes, names, keys, words };
  });
}
