import { listExamples, listMatches } from '../../../message/pattern/examples.ts';
import type { Style } from '../../../message/style.ts';
import { getOwn } from '../../../system/get-own.ts';
import { valueAt } from '../../../system/value-at.ts';
import { readSetting, readStrings } from '../../verdict/configured-linter.ts';
import type { ConfiguredLinter, RuleProblem } from '../../verdict/configured-linter.ts';

const MAX_DEPTH = 8;
const MAX_WORD_LENGTH = 100;
const MAX_SOURCE_WORDS = 500;
const QUOTED_OR_ALTERNATIVES = /(['"`])([^'"`\s]{1,60})\1|\((?:\?:)?([\w-]+(?:\|[\w-]+)+)\)/g;

/** Values worth a trial, found in a rule's value or its error text. */
export interface FoundWords {
  readonly words: readonly string[];
  /** Parts of those words. */
  readonly pieces: readonly string[];
  /** An example for each regular expression found. */
  readonly examples: readonly string[];
  /** Where a key has a text as its value, that text. */
  readonly descriptions?: ReadonlyMap<string, string>;
}

/** The values that `type-enum` or `scope-enum` lists. */
export function readEnum(linter: ConfiguredLinter, field: string, type = ''): string[] {
  const setting = readSetting(linter, `${field}-enum`);
  if (!setting?.always) return [];
  const { value } = setting;
  const forType = valueAt(value, 'scopesByType', type);
  return readStrings(Array.isArray(value) ? value : (forType ?? valueAt(value, 'scopes')));
}

/** The fixed values in the part of the header's pattern that a field must match. */
export function listPatternValues({ patterns }: Style, field: string): string[] {
  const pattern = getOwn(patterns, field);
  return pattern ? listMatches(pattern) : [];
}

/** A text that stands for a pattern, such as `^adr-\d+$`, gives an example of it. */
function listPatternExamples(text: string): string[] {
  if (!/^\^|\$$|\\[dw]|\[.+\][+*{]/.test(text)) return [];
  return listExamples({ source: text, flags: '' });
}

/** The words of a text that may be a list or a pair, such as `api,ui` or `feat(api)`. */
function splitIntoPieces(text: string): string[] {
  const whole = text.match(/[\p{L}\p{N}_@][\p{L}\p{N}\p{M}_@./-]*/gu) ?? [];
  return [...whole, ...whole.flatMap((word) => word.split('/'))].map((word) =>
    word.replace(/\.+$/, ''),
  );
}

/** The words in a config's code that stand in quotes or in a regular expression's alternatives. */
export function findWordsInSource(source: string): string[] {
  const matches = [...source.matchAll(QUOTED_OR_ALTERNATIVES)];
  const words = matches.flatMap(([, , text, choices]) => text ?? choices?.split('|') ?? []);
  return [...new Set(words)].slice(0, MAX_SOURCE_WORDS);
}

/** The strings and keys in the values of the plugins' rules. Those filed under `type` come first. */
export function findWordsInRuleValues(linter: ConfiguredLinter, type = ''): FoundWords {
  const [typeWords, otherWords, pieces] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const examples: string[] = [];
  const descriptions = new Map<string, string>();
  const seen = new Set<object>();
  const visit = (value: unknown, depth: number, isUnderType: boolean): void => {
    if (typeof value === 'string') {
      if (value.length <= MAX_WORD_LENGTH) (isUnderType ? typeWords : otherWords).add(value);
      if (/[^\w-]/.test(value)) for (const piece of splitIntoPieces(value)) pieces.add(piece);
      examples.push(...listPatternExamples(value));
    } else if (value instanceof RegExp) {
      const pattern = { source: value.source, flags: value.flags.replace(/[gy]/g, '') };
      for (const choice of listMatches(pattern)) (isUnderType ? typeWords : otherWords).add(choice);
      for (const piece of findWordsInSource(value.source)) pieces.add(piece);
      examples.push(...listExamples(pattern));
    } else if (typeof value === 'object' && value && depth < MAX_DEPTH && !seen.has(value)) {
      seen.add(value);
      if (Array.isArray(value) || value instanceof Set) {
        for (const item of value) visit(item, depth + 1, isUnderType);
        return;
      }
      const entries: [unknown, unknown][] =
        value instanceof Map ? [...value] : Object.entries(value);
      const belongsToType = isUnderType || entries.some(([, item]) => item === type);
      for (const [key, item] of entries) {
        visit(key, depth + 1, belongsToType);
        visit(item, depth + 1, belongsToType || key === type);
        if (typeof key === 'string' && typeof item === 'string') descriptions.set(key, item);
      }
    }
  };
  for (const name of linter.pluginRules) {
    const [level, , value] = linter.rules[name] ?? [];
    if (level) visit(value, 0, false);
  }
  const words = [...new Set([...typeWords, ...otherWords])].filter(Boolean);
  return { words, pieces: [...pieces], examples, descriptions };
}

/** The words in rules' error texts, which often list what would pass. */
export function findWordsInErrors(ruleProblems: readonly RuleProblem[]): FoundWords {
  const text = [...new Set(ruleProblems.map(({ message }) => message))].join('\n');
  const phrases = text.split(/[,;|[\](){}"'`\n]|: /).map((phrase) => phrase.trim());
  const words = phrases.flatMap((phrase) => {
    const single = phrase.split(/\s+/).map((word) => word.replace(/(?<=\w)[.?!]$|(?<=^\w+):$/, ''));
    return single.length === 2 ? [phrase, ...single] : single;
  });
  return {
    words: [...new Set(words)].filter((word) => word !== '' && word.length <= MAX_WORD_LENGTH),
    pieces: splitIntoPieces(text),
    examples: text
      .split(/\s+/)
      .flatMap((word) => listPatternExamples(word.replace(/^\/(.*)\/\w*\.?$/, '$1'))),
  };
}

/** The fixed values and the free forms of the regular expressions in the config's code. */
export function findWordsInPatterns({ sourcePatterns }: ConfiguredLinter): FoundWords {
  return {
    words: sourcePatterns.flatMap(listMatches),
    pieces: sourcePatterns.flatMap(({ source }) => findWordsInSource(source)),
    examples: sourcePatterns.flatMap(listExamples),
  };
}

/** Other words of the same form. Where one passes too, the rule wants the form and not the word. */
export function scrambleWord(word: string): string[] {
  const digits = word.replace(/\d+/g, (number) =>
    (number.startsWith('7') ? '8' : '7').repeat(number.length),
  );
  const all = digits.replace(/[a-z]/g, 'q').replace(/[A-Z]/g, 'Q');
  return [...new Set([digits, all])].filter((other) => other !== word);
}
