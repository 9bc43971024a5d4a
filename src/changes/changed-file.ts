/** How many lines a change adds and removes. */
export interface LineCount {
  readonly added: number;
  readonly removed: number;
}

/**
 * One version of a file: its mode, a space, and an id of its content, as in `100644 e69de2…`. Where
 * a file does not exist, it has no version.
 */
export type Version = string;

/** What the commit that is being amended did to a file. */
interface AmendedPart {
  readonly status: string;
  /** The file's path and version in that commit's parent. */
  readonly oldPath: string;
  readonly inParent?: Version;
}

/** A file that a commit changes, or could change. Paths are from the root. */
export interface ChangedFile {
  readonly path: string;
  /** The path that a renamed file had. */
  readonly oldPath?: string;
  /** git's letter for the change: M, A, D, R or T, and ? for an untracked file. */
  readonly status: string;
  readonly isSubmodule?: boolean;
  /** How much of its change is staged. Where files cannot be picked, this is always `whole`. */
  readonly staged: 'whole' | 'part' | 'none';
  /** The version that stays if the file is left out. */
  readonly inHead?: Version;
  /** The version that git commits unless told otherwise. Under `-a` or paths, it is the one on disk. */
  readonly inIndex?: Version;
  /** The version on disk. Its id tells whether the file has changed, and need not be one of git's. */
  readonly onDisk?: Version;
  /** True where git commits the file from disk, as under `-a`. */
  readonly isFromDisk?: boolean;
  readonly amended?: AmendedPart;
  /** The changed files that use one of this file's names, as a file or as a folder. */
  readonly sharesNameWith?: readonly string[];
}

/** The files of a change, from the repository's root and with forward slashes. */
export interface ChangedPaths {
  readonly paths: readonly string[];
  /** Those of the paths that are new. A renamed file counts as one added and one deleted. */
  readonly added?: readonly string[];
  readonly deleted?: readonly string[];
}

/** The paths of a changed file, and git's letter for the change. */
export type NamedChange = Pick<ChangedFile, 'path' | 'oldPath' | 'status'>;

/** Whether the commit that is being amended has a file, and the file has been edited since but not staged. */
export const hasUnamendedEdits = ({ amended, staged, inHead, onDisk }: ChangedFile): boolean =>
  amended !== undefined && staged === 'none' && inHead !== onDisk;

/** Both paths of a renamed file, and the one path of any other. */
export function listPaths(files: readonly NamedChange[]): string[] {
  return files.flatMap(({ path, oldPath }) => (oldPath === undefined ? [path] : [oldPath, path]));
}

/** The paths that some files change, and those of them that are added and deleted. */
export function listChangedPaths(files: readonly NamedChange[]): ChangedPaths {
  const [paths, added, deleted]: [string[], string[], string[]] = [[], [], []];
  for (const { status, path, oldPath } of files) {
    if (oldPath !== undefined) paths.push(oldPath);
    paths.push(path);
    if ('A?R'.includes(status)) added.push(path);
    if (status === 'D') deleted.push(path);
    else if (oldPath !== undefined) deleted.push(oldPath);
  }
  return { paths, added, deleted };
}

/** The mode of a version, such as `100755`. */
export const getMode = (version: Version | undefined): string | undefined => version?.slice(0, 6);

/** The id of a version's content. */
export const getId = (version: Version): string => version.slice(7);

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Reads a path that git has put in double quotes for its odd characters, such as `"a\tb\303\251"`. */
export function unquotePath(path: string): string {
  if (!/^".*"$/s.test(path)) return path;
  return path.slice(1, -1).replace(/(?:\\[0-7]{3})+|\\(.)/g, (octals, letter?: string) => {
    if (letter) return ESCAPES[letter] ?? letter;
    const bytes = Uint8Array.from(octals.slice(1).split('\\'), (octal) => parseInt(octal, 8));
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  });
}

/** Names some files within a sentence, as in `a.ts, b.ts, c.ts and 4 more`. */
export function nameFiles(paths: readonly string[], maxNamed = 3): string {
  const more = paths.length - maxNamed;
  return paths.slice(0, maxNamed).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
