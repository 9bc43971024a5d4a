/** The files of a diff, from the repository's root. The last three lists are parts of the first. */
export interface NameStatus {
  readonly paths: readonly string[];
  readonly added: readonly string[];
  readonly deleted: readonly string[];
  readonly unmerged: readonly string[];
}

/** Reads the fields that `git diff --name-status --no-renames -z` prints: a letter, then a path. */
export function parseNameStatus(fields: readonly string[]): NameStatus {
  const paths = new Set<string>();
  const [added, deleted, unmerged]: [string[], string[], string[]] = [[], [], []];
  for (let at = 1; at < fields.length; at += 2) {
    const [letter, path] = [fields[at - 1]?.trim(), fields[at]];
    if (!path) continue;
    paths.add(path);
    if (letter === 'A') added.push(path);
    else if (letter === 'D') deleted.push(path);
    else if (letter === 'U') unmerged.push(path);
  }
  return { paths: [...paths], added, deleted, unmerged };
}
