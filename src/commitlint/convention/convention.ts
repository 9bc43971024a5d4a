import type { Choice, Prompt } from '../../prompt-config/prompt.ts';
import { PLAIN_STYLE } from '../../message/style.ts';
import type { Style } from '../../message/style.ts';

/** Whether a field must, may or must not have a value. */
export type Need = 'required' | 'optional' | 'forbidden';

/** What the linter takes in one header field. */
export interface FieldOptions {
  readonly choices: readonly Choice[];
  readonly need: Need;
  /** Whether values beyond the choices are welcome. */
  readonly custom: boolean;
  /** The prompt config, not the linter, closed the list. */
  readonly narrowed?: boolean;
  /** A value of the right form, where only some forms pass. */
  readonly example?: string;
  /** What joins several values, where that passes. */
  readonly separator?: string;
  /** A long list, of which only the start has been tried yet. */
  readonly partial?: boolean;
  /** The choices, and the empty value, that pass only with a warning. None is highlighted or guessed. */
  readonly discouraged?: readonly string[];
  /** What the prompt config lists and the linter refuses. */
  readonly refused?: readonly string[];
}

/** The prompt settings that shape the form and not the message. */
export const FORM_OPTIONS = [
  'accent',
  'aliases',
  'breakingTypes',
  'customScopeLabel',
  'defaults',
  'diff',
  'emptyScopeFirst',
  'emptyScopeLabel',
  'emptyScopes',
  'multipleScopes',
  'questions',
  'searchDescriptions',
  'sign',
  'skip',
  'skipScopeWithoutChoices',
] as const;

export type FormOptions = Pick<Prompt, (typeof FORM_OPTIONS)[number]>;

/** A project's commit convention, as plain JSON. */
export interface Convention {
  readonly style: Style;
  /** By header field or extra question. Scopes depend on the type, and are asked for apart. */
  readonly fieldOptions: Readonly<Record<string, FieldOptions>>;
  readonly needs: Readonly<Record<'body' | 'breaking' | 'issues', Need>>;
  /** The greatest length of `header`, `subject`, `scope`, `body` or `footer`. */
  readonly limits: Readonly<Record<string, number>>;
  /** A header of the right shape. */
  readonly example: string;
  /** The config formats the message with code of its own, so only a verdict has its text. */
  readonly formatted: boolean;
  /** Whether Subject and Body offer to complete words. */
  readonly completion: boolean;
  /** Whether some rule could require a ticket or a sign-off. If not, the form never looks for one. */
  readonly mayRequireText: boolean;
  /** The project keys that the config shows, such as `SHOP` in `SHOP-\d+`. */
  readonly ticketKeys: readonly string[];
  readonly formOptions: FormOptions;
}

/** Where a convention came from, and what is odd about its configs. */
export interface ConventionOrigin {
  readonly warnings: readonly string[];
  readonly conflicts: readonly string[];
  readonly sources: readonly { readonly part: string; readonly file: string }[];
  readonly commitlint: { readonly version: string; readonly bundled: boolean };
}

/** The options of a field that takes any text. */
export const ANY_TEXT: FieldOptions = { choices: [], need: 'optional', custom: true };

/** What the form shows until the project's own convention is known. */
export const PLACEHOLDER: Convention = {
  style: PLAIN_STYLE,
  fieldOptions: {},
  needs: { body: 'optional', breaking: 'optional', issues: 'optional' },
  limits: {},
  example: '',
  formatted: false,
  completion: true,
  mayRequireText: false,
  ticketKeys: [],
  formOptions: {},
};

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
