import type { LintOptions, QualifiedConfig } from '@commitlint/types';
import { findWordsInSource } from '../convention/probe/candidates.ts';
import { findPatternsInSource } from '../convention/probe/find-patterns.ts';
import { readStrings } from '../verdict/configured-linter.ts';
import type { RuleProblem, ConfiguredLinter, Report, Rules } from '../verdict/configured-linter.ts';
import type { HeaderParser } from '../../message/style.ts';
import { describeError } from '../../system/failure.ts';
import { valueAt } from '../../system/value-at.ts';
import type { Pattern } from '../../text/regexp.ts';
import type { Commitlint } from './commitlint.ts';
import { parseHeader } from '../../message/read-header.ts';

/** The parts of a loaded commitlint config that linting needs. */
export type LoadedConfig = Pick<QualifiedConfig, 'parserPreset' | 'plugins' | 'prompt'> &
  Partial<Pick<QualifiedConfig, 'ignores' | 'defaultIgnores' | 'helpUrl'>> & {
    readonly rules: object;
  };

type ParsedCommit = Record<string, unknown>;
type RuleFunction = (parsed: ParsedCommit, when?: string, value?: unknown) => unknown;

/** A rule of our own that never objects, and shows us the message as the linter parsed it. */
const PARSED_RULE = 'cz-ink/parsed';

const DEFAULT_HELP_URL = /conventional-changelog\/commitlint\/?#what-is-commitlint$/;

/** What commitlint's parser uses where a config names none. */
const DEFAULT_PARSER = {
  headerPattern: /^(\w*)(?:\((.*)\))?: (.*)$/,
  headerCorrespondence: ['type', 'scope', 'subject'],
};

function readPattern(value: unknown): Pattern | undefined {
  if (value instanceof RegExp)
    return { source: value.source, flags: value.flags.replace(/[gy]/g, '') };
  return typeof value === 'string' ? { source: value, flags: '' } : undefined;
}

/** Old parsers take a list as one comma-separated string too. */
function readList(value: unknown): string[] {
  return (typeof value === 'string' ? value.split(',') : readStrings(value))
    .map((each) => each.trim())
    .filter(Boolean);
}

/** Wraps a plugin's rule to note which parts it reads, and to turn a throw into an objection. */
function watchRule(rule: RuleFunction, reads: Set<string>, onThrow: () => void): RuleFunction {
  return async (parsed, when, value) => {
    const watched = new Proxy(parsed, {
      get: (target, key) => (reads.add(String(key)), Reflect.get(target, key) as unknown),
    });
    try {
      const [valid, message] = (await rule(watched, when, value)) as [boolean, string?];
      return [valid, message];
    } catch (error) {
      onThrow();
      return [false, `the rule threw an error: ${describeError(error)}`];
    }
  };
}

/** Calls commitlint with the options that its own command passes. `source` is the config file's text. */
export function configureLinter(
  commitlint: Pick<Commitlint, 'lint'>,
  config: LoadedConfig,
  source?: string,
): ConfiguredLinter {
  const given = config.parserPreset?.parserOpts;
  const parserOpts = typeof given === 'object' && given ? given : {};
  const settings: ParsedCommit = {
    ...DEFAULT_PARSER,
    ...(valueAt(parserOpts, 'parser') ?? parserOpts),
  };
  const parser: HeaderParser = {
    pattern: readPattern(settings.headerPattern),
    breakingPattern: readPattern(settings.breakingHeaderPattern),
    names: readList(settings.headerCorrespondence),
  };
  const pluginRules = new Map(
    Object.values(config.plugins).flatMap((plugin) =>
      Object.entries((plugin.rules ?? {}) as Record<string, RuleFunction>),
    ),
  );

  const lint: ConfiguredLinter['lint'] = async (
    text,
    { rules = config.rules as Rules, comment } = {},
  ): Promise<Report> => {
    // commitlint's parser throws on white space alone, which a trial may come to.
    if (text.trim() === '') return { ruleProblems: [], parsed: {}, reads: [] };
    let parsed: Report['parsed'];
    const reads = new Map<string, Set<string>>();
    const threw = new Set<string>();
    const watched: Record<string, RuleFunction> = {
      [PARSED_RULE]: (commit) => {
        // commitlint's own result has lost a group named `revert`, which `parseHeader` keeps.
        const readPart = (name: string): unknown =>
          name === 'revert' ? parseHeader(String(commit.header), parser).revert : commit[name];
        const parts = parser.names.map((name) => [name, readPart(name)] as const);
        parsed = Object.fromEntries(
          parts.filter((part): part is [string, string] => typeof part[1] === 'string'),
        );
        return [true];
      },
    };
    for (const [name, rule] of pluginRules) {
      const seen = new Set<string>();
      reads.set(name, seen);
      watched[name] =
        typeof rule === 'function' ? watchRule(rule, seen, () => threw.add(name)) : rule;
    }
    const { errors, warnings } = await commitlint.lint(
      text,
      { ...rules, [PARSED_RULE]: [1, 'always'] },
      {
        parserOpts: comment ? { ...parserOpts, commentChar: comment } : parserOpts,
        plugins: { watched: { rules: watched } },
        ignores: config.ignores ?? [],
        defaultIgnores: config.defaultIgnores !== false,
      } as LintOptions,
    );
    const ruleProblems = [...errors, ...warnings].map(({ name, level, message }): RuleProblem => {
      const seen = reads.get(name);
      return {
        rule: name,
        // commitlint's command crashes on a rule that throws, whatever its level.
        level: threw.has(name) || Number(level) === 2 ? 2 : 1,
        message: String(message ?? `${name} is not met`).replace(/\x1b\[[\d;]*m/g, ''),
        reads: seen && [...seen],
        threw: threw.has(name) || undefined,
      };
    });
    return { ruleProblems, parsed, reads: [...reads.values()].flatMap((seen) => [...seen]) };
  };

  return {
    rules: config.rules as Rules,
    configured: source !== undefined,
    sourceWords: pluginRules.size > 0 ? findWordsInSource(source ?? '') : [],
    sourcePatterns:
      pluginRules.size > 0
        ? findPatternsInSource([source, ...pluginRules.values()].join('\n'))
        : [],
    hasOwnPattern: settings.headerPattern !== DEFAULT_PARSER.headerPattern,
    pluginRules: new Set(pluginRules.keys()),
    parser,
    noteKeywords: readList(settings.noteKeywords),
    issuePrefixes: readList(settings.issuePrefixes),
    referenceActions: readList(settings.referenceActions),
    helpUrl: config.helpUrl && !DEFAULT_HELP_URL.test(config.helpUrl) ? config.helpUrl : undefined,
    lint,
  };
}
