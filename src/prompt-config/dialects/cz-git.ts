import { choiceList, unlessEmpty } from '../choices.ts';
import { defineDialect, dropEmptyValues } from '../dialect.ts';
import type { Choice } from '../prompt.ts';
import {
  boolean,
  callback,
  count,
  either,
  enumeration,
  readLimit,
  colourCode,
  record,
  string,
  strings,
} from '../shapes.ts';

/** The emoji that cz-git writes where a config turns them on and lists no types. */
export const DEFAULT_EMOJI: readonly Choice[] = Object.entries({
  feat: ':sparkles:',
  fix: ':bug:',
  docs: ':memo:',
  style: ':lipstick:',
  refactor: ':recycle:',
  perf: ':zap:',
  test: ':white_check_mark:',
  build: ':package:',
  ci: ':ferris_wheel:',
  chore: ':hammer:',
  revert: ':rewind:',
}).map(([value, emoji]) => ({ value, emoji }));

/** These count only in the user's own `.czrc`. `src/ai` reads them, and no `Prompt` holds them. */
export const PERSONAL_OPTIONS = [
  'openAIToken',
  'apiEndpoint',
  'apiModel',
  'apiProxy',
  'apiExtraBody',
  'apiTimeout',
  'apiMaxDiffLength',
];

/** cz-git puts `___CUSTOM___` before a default value that is not in its list. */
const stripCustomMark = (value?: string): string | undefined =>
  value?.replace(/^___CUSTOM___:?/, '');
const negate = (value?: boolean): boolean | undefined => (value === undefined ? undefined : !value);

function moveToFront(choices: readonly Choice[] = [], value?: string): readonly Choice[] {
  if (!value) return choices;
  const first = choices.find((choice) => choice.value === value) ?? { value };
  return [first, ...choices.filter((choice) => choice !== first)];
}

/** The options of cz-git and czg, beyond the common ones. */
export const czGit = defineDialect({
  options: {
    alias: record(string),
    themeColorCode: colourCode,
    typesAppend: choiceList,
    typesSearchValue: boolean,
    useEmoji: boolean,
    emojiAlign: enumeration('left', 'center', 'right'),
    scopesSearchValue: boolean,
    scopeFilters: strings,
    enableMultipleScopes: boolean,
    scopeEnumSeparator: string,
    allowEmptyScopes: boolean,
    customScopesAlign: enumeration('top', 'bottom', 'top-bottom', 'bottom-top'),
    customScopesAlias: string,
    emptyScopesAlias: string,
    markBreakingChangeMode: boolean,
    breaklineNumber: count,
    issuePrefixes: choiceList,
    maxHeaderLength: count,
    maxSubjectLength: count,
    minSubjectLength: count,
    isIgnoreCheckMaxSubjectLength: boolean,
    defaultType: string,
    defaultScope: either(string, strings),
    defaultSubject: string,
    defaultBody: string,
    defaultFooterPrefix: string,
    defaultIssues: string,
    useCommitSignGPG: boolean,
    formatMessageCB: callback,
    aiModel: string,
    aiNumber: count,
    aiDiffIgnore: strings,
    aiQuestionCB: callback,
  },
  renamed: { typesSearchValueKey: 'typesSearchValue', issuePrefixs: 'issuePrefixes' },
  ignored: [
    'useAI',
    'confirmColorize',
    'customIssuePrefixAlign',
    'customIssuePrefixsAlign',
    'emptyIssuePrefixAlias',
    'emptyIssuePrefixsAlias',
    'customIssuePrefixAlias',
    'customIssuePrefixsAlias',
    'allowCustomIssuePrefix',
    'allowCustomIssuePrefixs',
    'allowEmptyIssuePrefix',
    'allowEmptyIssuePrefixs',
    'messages.markBreaking',
    'messages.footerPrefix',
    'messages.footerPrefixesSelect',
    'messages.footerPrefixsSelect',
    'messages.customFooterPrefix',
    'messages.customFooterPrefixs',
    'messages.generatingByAI',
    'messages.generatedSelectByAI',
  ],
  translate: (values) => ({
    aliases: values.alias,
    accent: values.themeColorCode || undefined,
    moreTypes: unlessEmpty(values.typesAppend),
    searchDescriptions: dropEmptyValues({
      type: negate(values.typesSearchValue),
      scope: negate(values.scopesSearchValue),
    }),
    useEmoji: values.useEmoji,
    emojiAlign: values.emojiAlign,
    hiddenScopes: values.scopeFilters,
    multipleScopes: values.enableMultipleScopes,
    scopeSeparator: values.scopeEnumSeparator || undefined,
    emptyScopes: values.allowEmptyScopes,
    emptyScopeFirst: values.customScopesAlign?.startsWith('top'),
    customScopeLabel: values.customScopesAlias || undefined,
    emptyScopeLabel: values.emptyScopesAlias || undefined,
    breakingMark: values.markBreakingChangeMode,
    wrapAt: readLimit(values.breaklineNumber),
    issueKeywords: unlessEmpty(
      moveToFront(values.issuePrefixes, stripCustomMark(values.defaultFooterPrefix)),
    ),
    maxHeaderLength: readLimit(values.maxHeaderLength),
    maxSubjectLength: readLimit(values.maxSubjectLength),
    minSubjectLength: readLimit(values.minSubjectLength),
    softLimits: values.isIgnoreCheckMaxSubjectLength,
    defaults: dropEmptyValues({
      type: values.defaultType,
      scope: stripCustomMark(
        [values.defaultScope ?? []].flat().join(values.scopeEnumSeparator || ','),
      ),
      subject: values.defaultSubject,
      body: values.defaultBody,
      issues: values.defaultIssues,
    }),
    sign: values.useCommitSignGPG,
    format: values.formatMessageCB,
    aiModel: values.aiModel || undefined,
    aiCount: readLimit(values.aiNumber),
    aiIgnore: values.aiDiffIgnore,
    aiQuestion: values.aiQuestionCB,
  }),
});
