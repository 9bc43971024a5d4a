import type { Convention, ConventionOrigin } from '../convention/convention.ts';
import type { LintCall } from '../git-hooks/lint-call.ts';
import type { LocalLinter } from './local-linter.ts';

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

/** A convention, and how it came about. */
export interface LoadedConvention extends ConventionOrigin {
  readonly convention: Convention;
  /** Whether the rules are those of a commitlint config, the default ones, or the history's. */
  readonly rulesFrom: 'config' | 'default' | 'history';
  /** The scopes that the configs name, for any type. None has been tried. */
  readonly namedScopes: readonly string[];
  /** The rules that only warn in the config, and that strict mode has made errors. */
  readonly strictRules: readonly string[];
  readonly aiOptions: AiOptions;
}

/** What `--ai` needs from the project's config. */
interface AiOptions {
  readonly model?: string;
  readonly count?: number;
  readonly ignore?: readonly string[];
  readonly language?: string;
}

/**
 * The project's linter, in a child process or in this one. It has the methods of `LocalLinter`. Every
 * argument and result is plain JSON, and a call fails with a Failure where the config is broken.
 */
export type Linter = Pick<LocalLinter, keyof LocalLinter>;
