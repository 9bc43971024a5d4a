import type { LintCall } from '../../git-hooks/lint-call.ts';

/** Where a project's configs are. */
export interface ProjectLocation {
  /** The top of the work tree, where the commit-msg hook runs. */
  readonly root: string;
  /** Searched only where the root has no config. */
  readonly cwd: string;
  /** The file given with `--config`. */
  readonly config?: string;
  /** The folder to lint in, where the command line or a `cd` before a hook command chose it. */
  readonly folder?: string;
  /** The commit-msg hook's own call to the linter, where it differs from the default. */
  readonly hook?: LintCall;
  /** Whether warnings refuse a message too. */
  readonly strict?: boolean;
  /** commitlint's `--default-config`: a config that has no rules gets those of the default preset. */
  readonly defaultConfig?: boolean;
  /** A commitlint config in plain JSON, such as the history's style. It lints where no file has one. */
  readonly historyConfig?: Readonly<Record<string, unknown>>;
  /** A config in plain JSON that `init` is about to write. It lints in place of any file. */
  readonly plannedConfig?: Readonly<Record<string, unknown>>;
  /** Why the history has no style, where one was asked for. It is a warning where no config exists. */
  readonly historyProblem?: string;
}
