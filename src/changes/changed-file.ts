/** How many lines a change adds and removes. */
export interface LineCount {
  readonly added: number;
  readonly removed: number;
}

/** A file that differs from HEAD, in the index or on disk. Paths are from the root. */
export interface ChangedFile {
  readonly path: string;
  /** The path that a renamed file had. */
  readonly oldPath?: string;
  /** git's letter for the change: M, A, D, R or T, and ? for an untracked file. */
  readonly status: string;
  readonly isSubmodule?: boolean;
  /** How much of its change is staged. Of a partly staged file, only the staged part is committed. */
  readonly staged: 'whole' | 'part' | 'none';
  /** The lines that would be committed. They are counted after the list is up. */
  readonly lines?: LineCount | 'binary';
}

/** Both paths of a renamed file, and the one path of any other. */
export function listPaths(files: readonly ChangedFile[]): string[] {
  return files.flatMap(({ path, oldPath }) => (oldPath === undefined ? [path] : [oldPath, path]));
}
