/** The options and paths of a `git commit`, without its message. */
export interface GitArguments {
  readonly options: readonly string[];
  /** Pathspecs as they would be given in the repository's root. */
  readonly paths: readonly string[];
}

/** What happens to a message between the form and the commit. */
export interface CommitPipeline {
  /** The line that `-s` adds. */
  readonly signoff?: string;
  /** The lines that `--trailer` adds. */
  readonly trailers?: readonly string[];
  /** git will clean up its white space. */
  readonly tidied?: boolean;
  /** The linter passes over lines that start with this, as `commitlint --edit` does. */
  readonly comment?: string;
  /** git will drop lines that start with this. */
  readonly dropped?: string;
  /** commitizen 4 will read backslashes as escapes. */
  readonly unescaped?: boolean;
  /** git's `i18n.commitEncoding` */
  readonly encoding?: string;
}
