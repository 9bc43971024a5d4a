import { FIELD } from '../../message/fields.ts';
import {
  addEmoji,
  addExclamation,
  CONVENTIONAL,
  field,
  listFields,
} from '../../message/header-shape.ts';
import type { HeaderShape } from '../../message/header-shape.ts';
import { deriveShape } from '../../message/pattern/derive.ts';
import type { DerivedShape } from '../../message/pattern/name-fields.ts';
import { PLAIN_STYLE } from '../../message/style.ts';
import type { Style } from '../../message/style.ts';
import type { Prompt } from '../../prompt-config/prompt.ts';
import { readSetting } from '../verdict/configured-linter.ts';
import type { ConfiguredLinter } from '../verdict/configured-linter.ts';

/** One line of free text. */
export const FREE_SHAPE: HeaderShape = [field(FIELD.header)];

/** The emoji that the prompt config gives each type, where it wants them written. */
export function mapTypesToEmoji(prompt: Prompt): Record<string, string> {
  if (!prompt.useEmoji) return {};
  const all = [prompt.labels?.type, prompt.moreTypes, prompt.types].flatMap((list) => list ?? []);
  return Object.fromEntries(all.flatMap(({ value, emoji }) => (emoji ? [[value, emoji]] : [])));
}

/** A shape with a place for `!` and, where the prompt config wants one, for the type's emoji. */
export function addExclamationAndEmoji(
  prompt: Prompt,
  headerShape = prompt.headerShape ?? CONVENTIONAL,
): HeaderShape {
  const wantsEmoji = prompt.useEmoji && !listFields(headerShape).includes('emoji');
  return addExclamation(
    wantsEmoji ? addEmoji(headerShape, prompt.emojiAlign ?? 'center') : headerShape,
  );
}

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
export function readRuleLimit(linter: ConfiguredLinter, rule: string): number | undefined {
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
  const configured = [prompt.breakingKeyword ?? []]
    .flat()
    .filter((keyword) => !linter.configured || parserKeywords.includes(keyword));
  const breaking = parserKeywords.filter((keyword) => MEANS_BREAKING.test(keyword));
  const noteKeywords = [...new Set([...configured, ...breaking, ...PLAIN_STYLE.noteKeywords])];
  const keywords = [
    ...(prompt.issueKeywords ?? []).map(({ value }) => value),
    ...linter.referenceActions,
  ];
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
