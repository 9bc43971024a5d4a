import type { ConfiguredLinter } from '../../verdict/configured-linter.ts';
import type { Pattern } from '../../../text/regexp.ts';

const MAX_PATTERNS = 40;
const MAX_PATTERN_LENGTH = 2000;
const MAX_DEPTH = 4;

const REGEXP_LITERAL =
  /(?<![\w)\]/*<])\/(?![/*])((?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+)\/([dgimsuvy]*)(?!\w)/g;
/** A string that starts with `^`, as one that is given to `new RegExp` does. */
const QUOTED_PATTERN =
  /(raw)?(?:'(\^(?:\\.|[^'\\\n])+)'|"(\^(?:\\.|[^"\\\n])+)"|`(\^(?:\\.|[^`\\])+)`)/g;

/** A pattern, if the text compiles as one. */
function toPattern(source: string, given = ''): Pattern[] {
  const flags = given.replace(/[^iuv]/g, '') || (source.includes('\\p{') ? 'u' : '');
  try {
    return source.length <= MAX_PATTERN_LENGTH && new RegExp(source, flags)
      ? [{ source, flags }]
      : [];
  } catch {
    return [];
  }
}

function dropRepeats(patterns: readonly Pattern[]): Pattern[] {
  const bySource = new Map(patterns.map((pattern) => [pattern.source, pattern]));
  return [...bySource.values()].slice(0, MAX_PATTERNS);
}

const findLiterals = (text: string): Pattern[] =>
  [...text.matchAll(REGEXP_LITERAL)].flatMap(([, source = '', flags]) => toPattern(source, flags));

/** The regular expressions in some code. A `${…}` in a template is taken to stand for any word. */
export function findPatternsInSource(code: string): Pattern[] {
  const quoted = [...code.matchAll(QUOTED_PATTERN)].flatMap(([, raw, single, double, template]) => {
    const text = single ?? double ?? template ?? '';
    const source = raw ? text : text.replaceAll('\\\\', '\\');
    return toPattern(template ? source.replace(/\$\{[^}]*\}/g, '[\\w-]+') : source);
  });
  return dropRepeats([...findLiterals(code), ...quoted]);
}

/** The regular expressions in the values of the plugins' rules, as objects, strings or functions. */
export function findPatternsInRuleValues({ rules, pluginRules }: ConfiguredLinter): Pattern[] {
  const find = (value: unknown, depth: number): Pattern[] => {
    if (value instanceof RegExp) return toPattern(value.source, value.flags);
    if (typeof value === 'function') return findPatternsInSource(String(value));
    if (typeof value === 'string')
      return /^\^|\\[dws]|\.[+*]/.test(value) ? [...findLiterals(value), ...toPattern(value)] : [];
    return typeof value === 'object' && value && depth < MAX_DEPTH
      ? Object.values(value).flatMap((item) => find(item, depth + 1))
      : [];
  };
  return dropRepeats(
    [...pluginRules].flatMap((name) => (rules[name]?.[0] ? find(rules[name][2], 0) : [])),
  );
}

/** The regular expressions that error texts quote, with or without their slashes. */
export function findPatternsInErrors(messages: readonly string[]): Pattern[] {
  return dropRepeats(
    messages.flatMap((message) => [
      ...findLiterals(message),
      ...toPattern(/\^.+\$|\^.+[^\s'"`.]/.exec(message)?.[0] ?? '('),
    ]),
  );
}
