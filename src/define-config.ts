/** One row of a list: a value alone, or a value with the line that describes it. */
export type ConfigChoice =
  | string
  | { value: string; name?: string; description?: string; emoji?: string }
  | { name: string; value?: string; description?: string; emoji?: string };

/** Descriptions and emoji, keyed by the value that they belong to. */
export type ConfigLabels = Record<string, { description?: string; title?: string; emoji?: string }>;

type Align = 'top' | 'bottom' | 'top-bottom' | 'bottom-top';

/** The question that each field shows while it is empty. */
export interface ConfigMessages {
  /** The question of Type. */
  type?: string;
  /** The question of Scope. */
  scope?: string;
  /** The question of Ticket. */
  ticketNumber?: string;
  /** The question of Ticket, where `ticketNumber` is not set. */
  ticketNumberPattern?: string;
  /** The question of Subject. */
  subject?: string;
  /** The question of Body. */
  body?: string;
  /** The question of Breaking. */
  breaking?: string;
  /** The question of Issues. */
  footer?: string;
  /** The question of Commit. */
  confirmCommit?: string;
}

type UnusedMessage =
  | 'customScope'
  | 'markBreaking'
  | 'footerPrefix'
  | 'footerPrefixesSelect'
  | 'footerPrefixsSelect'
  | 'customFooterPrefix'
  | 'customFooterPrefixs'
  | 'generatingByAI'
  | 'generatedSelectByAI'
  | 'skip'
  | 'max'
  | 'min'
  | 'emptyWarning'
  | 'upperLimitWarning'
  | 'lowerLimitWarning';

/** The settings of a cz config. They label, order and narrow what commitlint allows. */
export interface Config {
  /** The header's shape, such as `[{ticket?}] {type}({scope}){!}: {subject}`. */
  headerTemplate?: string;
  /** The path of another config, relative to this file. */
  czConfig?: string;

  /** The types to offer, in order. */
  types?: readonly ConfigChoice[] | ConfigLabels;
  /** Types to offer as well as the usual ones. */
  typesAppend?: readonly ConfigChoice[];
  /** False makes typing search the types' descriptions too. */
  typesSearchValue?: boolean;
  /** Writes the type's emoji into the header. */
  useEmoji?: boolean;
  /** Where the emoji stands: before the type, before the subject, or after it. */
  emojiAlign?: 'left' | 'center' | 'right';
  /** Text before the type. */
  typePrefix?: string;
  /** Text after the type. */
  typeSuffix?: string;

  /** The scopes to offer, in order. */
  scopes?: readonly ConfigChoice[];
  /** By type: the scopes that replace `scopes`. */
  scopeOverrides?: Record<string, readonly ConfigChoice[]>;
  /** Scopes to leave out of the list. */
  scopeFilters?: readonly string[];
  /** True makes typing search the scopes' values only. */
  scopesSearchValue?: boolean;
  /** Lets Space mark several scopes. */
  enableMultipleScopes?: boolean;
  /** What joins several scopes. */
  scopeEnumSeparator?: string;
  /** False makes the list take no scope beyond its rows. */
  allowCustomScopes?: boolean;
  /** False removes the "no scope" row. */
  allowEmptyScopes?: boolean;
  /** `top` and `top-bottom` put the "no scope" row above the scopes. */
  customScopesAlign?: Align;
  /** The label of the row for a scope that you typed. */
  customScopesAlias?: string;
  /** The label of the "no scope" row. */
  emptyScopesAlias?: string;
  /** Passes over Scope for a type that has no scopes to offer. */
  skipEmptyScopes?: boolean;

  /** Adds a Ticket field to the header. */
  allowTicketNumber?: boolean;
  /** Makes the ticket required, unless it has a fallback. */
  isTicketNumberRequired?: boolean;
  /** Puts the ticket at the start of the header. */
  prependTicketToHead?: boolean;
  /** Text before the ticket. */
  ticketNumberPrefix?: string;
  /** Text after the ticket. */
  ticketNumberSuffix?: string;
  /** What the whole ticket should match. */
  ticketNumberRegExp?: string | RegExp;
  /** The ticket written where the field is left empty. */
  fallbackTicketNumber?: string;

  /** What stands before the subject, in place of `: `. */
  subjectSeparator?: string;
  /** Whether a subject starts with a capital. Null allows both. */
  upperCaseSubject?: boolean | null;
  /** False asks for a subject that starts with a small letter. */
  disableSubjectLowerCase?: boolean;
  /** The longest header. */
  maxHeaderLength?: number;
  /** The same as `maxHeaderLength`. */
  maxHeaderWidth?: number;
  /** The longest subject. */
  maxSubjectLength?: number;
  /** The same as `maxSubjectLength`. */
  subjectLimit?: number;
  /** The shortest subject. */
  minSubjectLength?: number;
  /** Makes the longest header and subject warnings only. */
  isIgnoreCheckMaxSubjectLength?: boolean;

  /** The column where prose wraps, if no rule is tighter. */
  breaklineNumber?: number;
  /** The same as `breaklineNumber`. */
  maxLineWidth?: number;
  /** Text that stands for a line break in Body, Breaking and Issues. */
  breaklineChar?: string;
  /** More fields. Each answer is one line of the body, after its `mapping`. */
  additionalQuestions?: readonly {
    name: string;
    mapping?: string;
    message?: string;
    type?: string;
    default?: string;
    choices?: readonly ConfigChoice[];
  }[];
  /** The types that are asked for a breaking change. */
  allowBreakingChanges?: readonly string[];
  /** True asks every type for a breaking change; false writes its footer without `!`. */
  markBreakingChangeMode?: boolean;
  /** True asks every type for a breaking change. The field keeps its place. */
  askForBreakingChangeFirst?: boolean;
  /** The keyword of a breaking change's footer. */
  breakingPrefix?: string;
  /** The keywords before an issue. The first is the default. */
  issuePrefixes?: readonly ConfigChoice[];
  /** The one keyword before an issue. */
  footerPrefix?: string;

  /** The type that is highlighted at first. */
  defaultType?: string;
  /** The scope or scopes that are highlighted at first. */
  defaultScope?: string | readonly string[];
  /** The text on offer in an empty Subject. */
  defaultSubject?: string;
  /** The text on offer in an empty Body. */
  defaultBody?: string;
  /** The keyword that a bare issue gets. */
  defaultFooterPrefix?: string;
  /** The text on offer in an empty Issues. */
  defaultIssues?: string;

  /** Fields to leave out: `scope`, `ticketNumber`, `body`, `breaking`, `footer`, `confirmCommit`. */
  skipQuestions?: readonly string[];
  /** The question that each field shows while it is empty. */
  messages?: ConfigMessages & Partial<Record<UnusedMessage, string>>;
  /** By field: its question, and labels for its choices. */
  questions?: Record<
    string,
    {
      description?: string;
      enum?: ConfigLabels;
      emojiInHeader?: boolean;
      messages?: Record<string, string>;
    }
  >;
  /** cz-commitlint's switches. */
  settings?: {
    enableMultipleScopes?: boolean;
    scopeEnumSeparator?: string;
    useExclamationMark?: boolean;
  };
  /** False turns off the completion of words in Subject and Body. */
  completion?: boolean;
  /** False keeps the diff off the screen, for example while you share it. */
  diff?: boolean;
  /** The accent colour as a terminal code, such as `38;5;43`. */
  themeColorCode?: string;
  /** Whole messages by name, for `cz-ink :NAME`. */
  alias?: Record<string, string>;
  /** Passes `-S` to git. */
  useCommitSignGPG?: boolean;
  /** Builds the message from its parts. The result is linted. */
  formatMessageCB?: (parts: {
    type: string;
    scope: string;
    emoji: string;
    markBreaking: string;
    subject: string;
    defaultHeader: string;
    body: string;
    breaking: string;
    footer: string;
    defaultMessage: string;
  }) => string;

  /** The model that `--ai` asks. */
  aiModel?: string;
  /** How many drafts `--ai` asks for. */
  aiNumber?: number;
  /** The language in which `--ai` writes the subject and the body, such as `German`. */
  aiLanguage?: string;
  /** Files that `--ai` leaves out of the diff, as the lines of a `.gitignore` at the root. */
  aiDiffIgnore?: readonly string[];
  /** Writes the question that `--ai` asks. */
  aiQuestionCB?: (parts: {
    type?: string;
    defaultScope?: string | string[];
    maxSubjectLength?: number;
    upperCaseSubject?: boolean | null;
    diff?: string;
  }) => string;
  /** The API key. Counts only in your own `.czrc`. */
  openAIToken?: string;
  /** The API's address. Counts only in your own `.czrc`. */
  apiEndpoint?: string;
  /** The model, where `aiModel` is not set. Counts only in your own `.czrc`. */
  apiModel?: string;
  /** The proxy for the API. Counts only in your own `.czrc`. */
  apiProxy?: string;
  /** More fields for the request. Counts only in your own `.czrc`. */
  apiExtraBody?: Record<string, unknown>;
  /** The seconds that one try may take. Counts only in your own `.czrc`. */
  apiTimeout?: number;
  /** The most characters of the diff to send. Counts only in your own `.czrc`. */
  apiMaxDiffLength?: number;

  /** The path of cz-customizable's config, in package.json's section for it. */
  config?: string;
  /** @deprecated Write `typesSearchValue`. */
  typesSearchValueKey?: boolean;
  /** @deprecated Write `issuePrefixes`. */
  issuePrefixs?: readonly ConfigChoice[];
  /** No effect: commitizen reads it to find its adapter. */
  path?: string;
  /** No effect: only `--ai` calls a model. */
  useAI?: boolean;
  /** No effect: the preview follows the terminal's colour support. */
  confirmColorize?: boolean;
  /** No effect: a scope's case is never changed for you. */
  disableScopeLowerCase?: boolean;
  /** No effect: a draft is always restored. */
  usePreparedCommit?: boolean;
  /** No effect: it belongs to a separate git hook. */
  appendBranchNameToCommitMessage?: boolean;
  /** No effect: Issues is free text. */
  customIssuePrefixAlign?: Align;
  /** No effect: Issues is free text. */
  customIssuePrefixsAlign?: Align;
  /** No effect: Issues is free text. */
  emptyIssuePrefixAlias?: string;
  /** No effect: Issues is free text. */
  emptyIssuePrefixsAlias?: string;
  /** No effect: Issues is free text. */
  customIssuePrefixAlias?: string;
  /** No effect: Issues is free text. */
  customIssuePrefixsAlias?: string;
  /** No effect: Issues is free text. */
  allowCustomIssuePrefix?: boolean;
  /** No effect: Issues is free text. */
  allowCustomIssuePrefixs?: boolean;
  /** No effect: Issues is free text. */
  allowEmptyIssuePrefix?: boolean;
  /** No effect: Issues is free text. */
  allowEmptyIssuePrefixs?: boolean;
}

/** What a config file may export. */
export type ConfigExport = Config | Promise<Config> | (() => Config | Promise<Config>);

/** Gives a config its type, so that an editor completes and checks it. */
export function defineConfig(config: Config): Config;
export function defineConfig(config: ConfigExport): ConfigExport;
export function defineConfig(config: ConfigExport): ConfigExport {
  return config;
}
