import { kindOf } from './kinds.ts';
import type { Kind } from './kinds.ts';

/** The most staged paths that are looked at; a larger change is sampled. */
export const STAGED_SAMPLE = 200;

/** What is read from one path. */
export interface PathTraits {
  readonly kind: Kind;
  /** Each folder above the file, outermost first, then the path itself. */
  readonly prefixes: readonly string[];
  /** For each prefix, its last name without extensions. */
  readonly names: readonly string[];
  /** Those names and the words in them, each as a `keyOf`. */
  readonly words: readonly string[];
}

/** At most `limit` items, spread evenly. */
export function sample<Item>(items: readonly Item[], limit: number): readonly Item[] {
  if (items.length <= limit) return items;
  return Array.from(
    { length: limit },
    (_, at) => items[Math.floor((at * items.length) / limit)] as Item,
  );
}

/** The form in which names are compared: `ModuleRunner` and `module-runners` are one. */
export function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s._@/-]/g, '')
    .replace(/(?<=...)s$/, '');
}

/** The words of a name in kebab, snake or camel case, each as a `keyOf`. */
export function wordsOf(name: string): string[] {
  return name
    .split(/[\s._@/-]+|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean)
    .map(keyOf);
}

/** Makes a reader of paths that reads each path, and each name in one, only once. */
export function pathReader(): (path: string) => PathTraits {
  const paths = new Map<string, PathTraits>();
  const wordsByName = new Map<string, string[]>();
  const wordsIn = (name: string): string[] => {
    const words = wordsByName.get(name) ?? [...new Set([keyOf(name), ...wordsOf(name)])];
    wordsByName.set(name, words);
    return words;
  };
  return (path) => {
    const known = paths.get(path);
    if (known) return known;
    const names = path.split('/');
    let end = -1;
    const prefixes = names.map((name) => path.slice(0, (end += name.length + 1)));
    names.push((names.pop() ?? '').replace(/(?<=.)\..*/, ''));
    const words: string[] = [];
    for (const name of names) {
      for (const word of wordsIn(name)) if (!words.includes(word)) words.push(word);
    }
    const traits = { kind: kindOf(path), prefixes, names, words };
    paths.set(path, traits);
    return traits;
  };
}
