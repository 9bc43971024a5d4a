import type { HeaderParser } from '../../message/style.ts';
import { getOwn } from '../../system/get-own.ts';
import type { Pattern } from '../../text/regexp.ts';
import type { Level } from './verdict.ts';

/** commitlint's rules as loaded: level, condition and value by name. */
export type Rules = Readonly<Record<string, readonly [number, string?, unknown?]>>;

/** One rule's objection, before a field is blamed for it. */
export interface RuleProblem {
  readonly rule: string;
  readonly level: Level;
  readonly message: string;
  /** For a plugin's rule: the parts of the parsed message that it looked at. */
  readonly reads?: readonly string[];
  readonly threw?: boolean;
}

export interface Report {
  readonly ruleProblems: readonly RuleProblem[];
  /** The header's parts as the linter parsed them. Undefined for a message that it ignores. */
  readonly parsed?: Readonly<Record<string, string>>;
  /** All that the plugins' rules looked at. */
  readonly reads: readonly string[];
}

interface LintOptions {
  /** In place of the config's. */
  readonly rules?: Rules;
  /** Pass over lines that start with this. */
  readonly comment?: string;
}

/** A commitlint with its config loaded. */
export interface ConfiguredLinter {
  readonly rules: Rules;
  /** False where the project has no commitlint config, and the default preset stands in. */
  readonly configured: boolean;
  readonly pluginRules: ReadonlySet<string>;
  /** Words from the config's code, where a plugin's rule may keep a list to itself. */
  readonly sourceWords: readonly string[];
  /** The regular expressions in the config's code and in its plugins' rules. */
  readonly sourcePatterns: readonly Pattern[];
  readonly parser: HeaderParser;
  /** Whether the config sets a header pattern, itself or through a preset. */
  readonly hasOwnPattern: boolean;
  readonly noteKeywords: readonly string[];
  readonly issuePrefixes: readonly string[];
  readonly referenceActions: readonly string[];
  /** The config's `helpUrl`, unless it is commitlint's default. */
  readonly helpUrl?: string;
  readonly lint: (text: string, options?: LintOptions) => Promise<Report>;
}

/** Whether the header matched the linter's pattern. */
export function isSplit({ parsed }: Report): boolean {
  return !parsed || Object.keys(parsed).length > 0;
}

/** A rule that is switched on. */
export interface Setting {
  readonly blocks: boolean;
  readonly always: boolean;
  readonly value: unknown;
}

/** How one of commitlint's own rules is set, unless it is off or a plugin has replaced it. */
export function readSetting(linter: ConfiguredLinter, name: string): Setting | undefined {
  const rule = getOwn(linter.rules, name);
  if (!rule?.[0] || linter.pluginRules.has(name)) return undefined;
  return { blocks: rule[0] === 2, always: rule[1] !== 'never', value: rule[2] };
}

/** The settings of just these rules. */
export function pickRules({ rules }: ConfiguredLinter, names: readonly string[]): Rules {
  return Object.fromEntries(Object.entries(rules).filter(([name]) => names.includes(name)));
}

/** The strings in a list that a config gave. */
export function readStrings(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((each) => typeof each === 'string') : [];
}
