import type { ChangeTraits } from './features.ts';
import { normalizeName } from './paths.ts';
import type { Package } from '../ranking.ts';

/** A name that occurs in the paths of a change, and so could be its scope. */
export interface PathName {
  /** The share of the files that have the name in their path, or as their package's name. */
  share: number;
  /** The folder or file that has the name, or that has it among its words. */
  readonly path: string;
  /** The folder above `path`. The root is `''`. */
  readonly parent: string;
  /** The name as it is written. Undefined where it is only one word of a longer name. */
  spelling: string | undefined;
  /** For a package: the normalized forms of its short name, its folder's name and its full name. */
  aliases?: readonly string[];
}

/** The names in a change's paths, keyed by their normalized form. */
export function findPathNames(
  { files }: ChangeTraits,
  packages: readonly Package[],
): Map<string, PathName> {
  const packageNames = new Map(packages.map(({ folder, name }) => [folder, name]));
  const found = new Map<string, PathName>();
  for (const { prefixes, names, keys, words } of files) {
    const namesInFile = new Set<PathName>();
    const add = (key: string, depth: number, spelling?: string): PathName => {
      let name = found.get(key);
      if (!name || (spelling && !name.spelling)) {
        const [path = '', parent = ''] = [prefixes[depth], prefixes[depth - 1]];
        const place = { path, parent, spelling };
        name = name ? Object.assign(name, place) : { share: 0, ...place };
        found.set(key, name);
      }
      namesInFile.add(name);
      return name;
    };
    const depth = prefixes.findLastIndex((prefix) => packageNames.has(prefix));
    const fullName = packageNames.get(prefixes[depth] ?? '');
    if (fullName) {
      const spellings = [fullName.replace(/^@.*\//, ''), names[depth] ?? '', fullName];
      const aliases = spellings.map(normalizeName);
      for (const [at, key] of aliases.entries()) add(key, depth, spellings[at]).aliases = aliases;
    }
    for (const [at, key] of keys.entries()) add(key, at, names[at]);
    for (const word of words) {
      if (keys.includes(word)) continue;
      const depth = keys.findIndex((key) => key.includes(word));
      add(word, depth);
    }
    for (const name of namesInFile) name.share += 1 / files.length;
  }
  found.delete('');
  return found;
}
