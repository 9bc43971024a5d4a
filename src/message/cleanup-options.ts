/** What happens to a message between the form and the commit. */
export interface CleanupOptions {
  /** The line that `-s` adds. */
  readonly signoff?: string;
  /** Lines that end the message. For `--trailer` they stand in the preview until git has placed them. */
  readonly trailers?: readonly string[];
  /** The values of `--trailer`, as they were given. */
  readonly trailerOptions?: readonly string[];
  /** git will clean up its white space. */
  readonly trimsWhiteSpace?: boolean;
  /** The linter passes over lines that start with this, as `commitlint --edit` does. */
  readonly comment?: string;
  /** git will drop lines that start with this. */
  readonly droppedPrefix?: string;
  /** commitizen 4 will read backslashes as escapes. */
  readonly readsEscapes?: boolean;
  /** git's `i18n.commitEncoding` */
  readonly encoding?: string;
}
