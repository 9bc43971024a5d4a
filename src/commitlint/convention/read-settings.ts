// Reads what the configs spell out. Nothing here lints a message.
import { CONVENTIONAL_FIELDS, FIELD } from '../../message/fields.ts';
import { CONVENTIONAL, field, isOptional, listFields } from '../../message/header-shape.ts';
import type { HeaderShape } from '../../message/header-shape.ts';
import { deriveShape } from '../../message/pattern/derive.ts';
import type { DerivedShape } from '../../message/pattern/name-fields.ts';
import { PLAIN_STYLE } from '../../message/style.ts';
import type { Style } from '../../message/style.ts';
import type { Prompt } from '../../prompt-config/prompt.ts';
import { readSetting } from '../verdict/configured-linter.ts';
import type { ConfiguredLinter } from '../verdict/configured-linter.ts';
import type { LintContext } from '../verdict/context.ts';
import { FORM_OPTIONS } from './convention.ts';
import type { Convention, Need } from './convention.ts';
import { findWordsInRuleValues, readEnum } from './probe/candidates.ts';
import { findPatternsInRuleValues } from './probe/find-patterns.ts';
import { selectRules } from './probe/trial.ts';
import { mapTypesToEmoji } from './prompt-rules.ts';
import { FOOTER_RULES } from './required-text/choose.ts';

/** One line of free text. */
export const FREE_SHAPE: HeaderShape = [field(FIELD.header)];

/** The header's shape as the prompt config gives it, or else as the linter's pattern does. */
function readShape(linter: ConfiguredLinter, prompt: Prompt): DerivedShape {
  const { pattern, names } = linter.parser;
  const derived = pattern && deriveShape(pattern, names);
  const promptPatterns = Object.entries(prompt.patterns ?? {}).map(
    ([name, source]) => [name, { source, flags: '' }] as const,
  );
  // Without a commitlint config, the pattern was itself made from the prompt's shape.
  const read = linter.configured ? derived : { headerShape: CONVENTIONAL, patterns: {} };
  return {
    headerShape: prompt.headerShape ?? read?.headerShape ?? FREE_SHAPE,
    patterns: { ...Object.fromEntries(promptPatterns), ...read?.patterns },
  };
}

/** The number that a length rule is set to. */
function readRuleLimit(linter: ConfiguredLinter, rule: string): number | undefined {
  const value = readSetting(linter, rule)?.value;
  return typeof value === 'number' && value > 0 && Number.isFinite(value) ? value : undefined;
}

/** Tells a keyword for breaking changes from the parser's other note keywords, such as `SECURITY`. */
const MEANS_BREAKING = /break|incompat|inkompat|^BC\b|^major\b|rupture|破坏|破壞|破壊|不兼容|💥/i;

/** The style that the configs spell out, before any trial. */
export function readStyle(linter: ConfiguredLinter, prompt: Prompt): Style {
  const parserKeywords =
    linter.noteKeywords.length > 0 ? linter.noteKeywords : PLAIN_STYLE.noteKeywords;
  // A note counts as breaking only under a keyword that the parser knows.
  const promptKeywords = [prompt.breakingKeyword ?? []]
    .flat()
    .filter((keyword) => !linter.configured || parserKeywords.includes(keyword));
  const breakingKeywords = parserKeywords.filter((keyword) => MEANS_BREAKING.test(keyword));
  const ownKeywords = [...promptKeywords, ...breakingKeywords];
  const noteKeywords = [...new Set([...ownKeywords, ...PLAIN_STYLE.noteKeywords])];
  const promptActions = prompt.issueKeywords?.map(({ value }) => value) ?? [];
  const keywords = [...promptActions, ...linter.referenceActions];
  const readWidth = (rule: string): number | undefined => {
    const width = Math.min(readRuleLimit(linter, rule) ?? Infinity, prompt.wrapAt || Infinity);
    return width < Infinity ? width : undefined;
  };
  return {
    ...PLAIN_STYLE,
    ...readShape(linter, prompt),
    exclamation: 'never',
    parser: linter.parser,
    emojiByType: mapTypesToEmoji(prompt),
    fallbacks: prompt.fallbacks ?? {},
    extras: (prompt.extraQuestions ?? []).map(({ name, prefix }) => ({ name, prefix })),
    noteKeywords,
    otherKeywords: parserKeywords.filter((keyword) => !noteKeywords.includes(keyword)),
    issuePrefixes: linter.issuePrefixes.length > 0 ? linter.issuePrefixes : ['#'],
    issueKeywords: [...new Set([...keywords, ...PLAIN_STYLE.issueKeywords])],
    bodyWidth: readWidth('body-max-line-length'),
    footerWidth: readWidth('footer-max-line-length'),
    blankBeforeBody: readSetting(linter, 'body-leading-blank')?.always ?? true,
    blankBeforeFooter: readSetting(linter, 'footer-leading-blank')?.always ?? true,
    lineBreak: prompt.lineBreak || undefined,
  };
}

/** Whether the rules require, allow or forbid each field below the header. */
function readNeeds(linter: ConfiguredLinter): Convention['needs'] {
  const need = (part: string): Need => {
    const setting = readSetting(linter, `${part}-empty`);
    return !setting?.blocks ? 'optional' : setting.always ? 'forbidden' : 'required';
  };
  const [footer, references] = [need('footer'), need('references')];
  return {
    body: need(FIELD.body),
    breaking: footer === 'forbidden' ? footer : 'optional',
    issues: footer === 'optional' && references === 'required' ? references : footer,
  };
}

/** The greatest length that the rules allow each part of a message. */
function readLimits(linter: ConfiguredLinter): Convention['limits'] {
  const limits: Record<string, number> = {};
  for (const part of [FIELD.header, ...CONVENTIONAL_FIELDS, FIELD.body, 'footer']) {
    const limit = readRuleLimit(linter, `${part}-max-length`);
    if (limit) limits[part] = limit;
  }
  return limits;
}

/** Whether a rule or the header's pattern could require a ticket, a sign-off or a field's only value. */
function mayRequireText(linter: ConfiguredLinter, { headerShape, types }: Style): boolean {
  const rules = selectRules(linter, ...FOOTER_RULES);
  const isUsual = (name: string): boolean =>
    name === FIELD.scope ? isOptional(headerShape, name) : CONVENTIONAL_FIELDS.includes(name);
  const wantsScope = readSetting(linter, 'scope-empty')?.always === false;
  const hasNumber = linter.hasOwnPattern && /\\d|0-9/.test(linter.parser.pattern?.source ?? '');
  const hasOneScope = (type: string): boolean => readEnum(linter, FIELD.scope, type).length === 1;
  return (
    Object.keys(rules).length > 0 ||
    (wantsScope && (hasNumber || types.some(hasOneScope))) ||
    !listFields(headerShape).every(isUsual)
  );
}

/** The project keys in the config's patterns and lists: `(SHOP|OPS)-\d+` gives both of its keys. */
function findConfiguredTicketKeys(linter: ConfiguredLinter): string[] {
  const patterns = [
    ...[linter.parser.pattern ?? []].flat(),
    ...linter.sourcePatterns,
    ...findPatternsInRuleValues(linter),
  ];
  const beforeNumber = /(?<![\\\w-])([A-Z][A-Z\d|]+)\)?\\?-[(?:]*(?:\\d|\[[01]-9)/g;
  const inPatterns = patterns.flatMap(({ source }) =>
    [...source.matchAll(beforeNumber)].flatMap(([, keys = '']) => keys.split('|')),
  );
  const words = [...findWordsInRuleValues(linter).words, ...linter.sourceWords];
  const listed = words.flatMap((word) => /^([A-Z][A-Z\d]+)-?$/.exec(word)?.[1] ?? []);
  return [...new Set([...inPatterns, ...listed])];
}

/** The parts of a convention that need no trial. */
export function readSettings({
  linter,
  prompt,
  style,
}: LintContext): Omit<Convention, 'style' | 'fieldOptions' | 'example'> {
  return {
    needs: readNeeds(linter),
    limits: readLimits(linter),
    formatted: prompt.format !== undefined,
    completion: prompt.completion ?? true,
    mayRequireText: mayRequireText(linter, style),
    ticketKeys: findConfiguredTicketKeys(linter),
    formOptions: Object.fromEntries(FORM_OPTIONS.map((name) => [name, prompt[name]])),
  };
}
