import type { QuestionParts } from '../config/prompt.ts';
import type { Convention, ConventionOrigin, FieldOptions } from '../convention/convention.ts';
import type { Facts } from '../convention/required-text/find.ts';
import type { LintCall } from '../git-hooks/lint-call.ts';
import type { Finding } from '../lint/configured-linter.ts';
import type { Problem, Verdict } from '../lint/verdict.ts';
import type { Answers, RequiredText } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { ReleaseAnalysis, ReleaseCommit } from '../release/release.ts';
import type { MessageCheck, WhichToFix } from './check-many.ts';
import type { LinterSetup } from './setup.ts';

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
}

/** What `--ai` needs from the project's config. */
interface AiOptions {
  readonly model?: string;
  readonly count?: number;
  readonly ignore?: readonly string[];
  readonly language?: string;
}

/**
 * The project's linter, in this process (local-linter.ts) or apart from it (child-linter.ts). Every
 * argument and result is plain JSON. A call fails with a Failure where the config is broken.
 */
export interface Linter {
  /** Says where the project is. It comes first, and may be repeated to lint by another location. */
  open(place: ProjectLocation): void;
  close(): void;
  /** Loads the prompt config too, and works the convention out. */
  load(): Promise<LoadedConvention>;
  setup(): Promise<LinterSetup>;
  rules(): Promise<Record<string, unknown>>;
  /** The rules that only warn in the config, and that strict mode has made errors. */
  strictRules(): Promise<readonly string[]>;
  lint(text: string, comment?: string): Promise<readonly Finding[]>;
  /** Reads a message into fields. */
  read(text: string, cleanupOptions: CleanupOptions): Promise<Answers>;
  judge(answers: Answers, cleanupOptions: CleanupOptions): Promise<Verdict>;
  /** The verdict on the message once every fix has been applied. */
  fixAll(answers: Answers, cleanupOptions: CleanupOptions): Promise<Verdict>;
  /** Lints a text just as it is; `fixed` is the text with every fix applied. */
  check(text: string, comment?: string): Promise<{ problems: Problem[]; fixed: Verdict }>;
  /** Those of the facts that the rules require of these answers, each with its place. */
  findRequiredTexts(
    answers: Answers,
    cleanupOptions: CleanupOptions,
    facts: Facts,
  ): Promise<RequiredText[]>;
  /** Lints the messages of commits. It may answer for only the first few, and is then asked again. */
  checkMany(texts: readonly string[], fix?: WhichToFix): Promise<MessageCheck[]>;
  scopes(type: string, most?: number, filter?: string): Promise<FieldOptions>;
  filterAccepted(field: string, values: readonly string[], type: string): Promise<string[]>;
  /** What the project's release tool makes of commits, given oldest first. Undefined without one. */
  release(commits: readonly ReleaseCommit[]): Promise<ReleaseAnalysis | undefined>;
  aiOptions(): Promise<AiOptions>;
  modelQuestion(parts: QuestionParts): Promise<string | undefined>;
}
