import type { Config } from '../define-config.ts';
import type { HeaderShape } from '../message/header-shape.ts';

/** One row of a list. */
export interface Choice {
  readonly value: string;
  readonly description?: string;
  readonly emoji?: string;
}

/** A question beyond the header's. Its answer is one more line of the body, after `prefix`. */
export interface ExtraQuestion {
  readonly name: string;
  readonly prefix: string;
  readonly choices: readonly Choice[];
}

/** What `formatMessageCB` is given. */
type MessageParts = Parameters<Required<Config>['formatMessageCB']>[0];

/** What `aiQuestionCB` is given. */
export type QuestionParts = Parameters<Required<Config>['aiQuestionCB']>[0];

/**
 * The prompt settings of every dialect, in one vocabulary. A key is absent where no config sets
 * it. Records are keyed by field: `type`, `scope`, `subject`, `body`, `breaking`, `issues`,
 * `commit`, or the name of a custom header field or an extra question.
 */
export interface Prompt {
  /** The types to offer, in order. Narrows what the linter allows. */
  readonly types?: readonly Choice[];
  /** Types to offer as well as the usual ones. */
  readonly moreTypes?: readonly Choice[];
  /** Descriptions and emoji by field. They neither narrow nor order a list. */
  readonly labels?: Readonly<Record<string, readonly Choice[]>>;
  /** The scopes to offer, in order. Narrows what the linter allows. */
  readonly scopes?: readonly Choice[];
  /** Replaces `scopes` for a type. */
  readonly scopesByType?: Readonly<Record<string, readonly Choice[]>>;
  readonly hiddenScopes?: readonly string[];
  /** False: the list takes no scope beyond its rows. */
  readonly customScopes?: boolean;
  /** False: the list has no "no scope" row. */
  readonly emptyScopes?: boolean;
  readonly emptyScopeLabel?: string;
  readonly customScopeLabel?: string;
  /** Whether the "no scope" row stands above the scopes, where no suggestion places it. */
  readonly emptyScopeFirst?: boolean;
  /** Skip Scope for a type that has no scopes to offer. */
  readonly skipScopeWithoutChoices?: boolean;
  readonly multipleScopes?: boolean;
  readonly scopeSeparator?: string;
  /** By field: whether typing also searches the descriptions. */
  readonly searchDescriptions?: Readonly<Record<string, boolean>>;
  /** By field: the one-line question shown in it while it is empty. */
  readonly questions?: Readonly<Record<string, string>>;
  /** By field: the highlighted row of a list, or the text on offer in an empty field. */
  readonly defaults?: Readonly<Record<string, string>>;
  /** Fields that the form leaves out. `commit` makes Enter in the last field commit. */
  readonly skip?: readonly string[];
  /** The types that are asked for a breaking change. */
  readonly breakingTypes?: readonly string[];
  /** False: a breaking change gets its footer and no `!`. */
  readonly breakingMark?: boolean;
  /** The note's keyword, without its colon. */
  readonly breakingKeyword?: string;
  /** What stands before a reference, such as `closed` or `ISSUES CLOSED:`. The first is the default. */
  readonly issueKeywords?: readonly Choice[];
  /** Whether the type's emoji is written into the header. */
  readonly useEmoji?: boolean;
  readonly emojiAlign?: 'left' | 'center' | 'right';
  /** A header shape that replaces the one read from `headerPattern`. */
  readonly headerShape?: HeaderShape;
  /** By header field: the source of a regular expression that its value should match. */
  readonly patterns?: Readonly<Record<string, string>>;
  /** By header field: the value written where it is left empty. */
  readonly fallbacks?: Readonly<Record<string, string>>;
  readonly extraQuestions?: readonly ExtraQuestion[];
  readonly maxHeaderLength?: number;
  readonly maxSubjectLength?: number;
  readonly minSubjectLength?: number;
  /** Whether passing `maxHeaderLength` or `maxSubjectLength` gives a warning in place of an error. */
  readonly softLimits?: boolean;
  /** Whether a subject starts with a capital. */
  readonly capitalSubject?: boolean;
  /** The column at which the body wraps, unless a commitlint rule sets a lower limit. */
  readonly wrapAt?: number;
  /** Text that stands for a line break in Body, Breaking and Issues. */
  readonly lineBreak?: string;
  /** False: Subject and Body offer no completion of words. */
  readonly completion?: boolean;
  /** False: the form does not show the diff. */
  readonly diff?: boolean;
  /** The accent colour, as Ink takes it: a name, `#rrggbb`, `rgb(…)` or `ansi256(…)`. */
  readonly accent?: string;
  /** Pass `-S` to git. */
  readonly sign?: boolean;
  readonly aliases?: Readonly<Record<string, string>>;
  readonly format?: (parts: MessageParts) => unknown;
  /** The settings of `--ai` that a repository's config may hold. */
  readonly aiModel?: string;
  readonly aiCount?: number;
  readonly aiIgnore?: readonly string[];
  readonly aiLanguage?: string;
  readonly aiQuestion?: (parts: QuestionParts) => unknown;
}
