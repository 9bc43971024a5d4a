import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Source } from '../../../src/prompt-config/dialect.ts';
import type { Prompt } from '../../../src/prompt-config/prompt.ts';
import { HONOURED_OPTIONS, translate } from '../../../src/prompt-config/translate.ts';
import { field, EXCLAMATION, optional, text } from '../../../src/message/header-shape.ts';

function translatePrompt(config: unknown, kind: Source['kind'] = 'own'): Prompt {
  const { prompt, warnings } = translate({ file: '.czrc', kind, config });
  expect(warnings).toEqual([]);
  return prompt;
}

const translateWarnings = (config: unknown, kind: Source['kind'] = 'own'): string[] =>
  translate({ file: '.czrc', kind, config }).warnings;

describe('choices', () => {
  test.each([
    ['feat:  ✨  新功能', '✨ 新功能'],
    ['feat：新功能', '新功能'],
    ['✨ feat - A new feature', '✨ A new feature'],
    ['features and more', 'features and more'],
    ['A feat of strength', 'A feat of strength'],
    ['feat', undefined],
  ])('the name %j describes feat as %j', (name, description) => {
    expect(translatePrompt({ types: [{ value: 'feat', name }] }).types).toEqual([
      { value: 'feat', description },
    ]);
  });

  test('separators and repeats are dropped', () => {
    const scopes = ['api', { type: 'separator' }, { name: 'web' }, { name: 'api' }];
    expect(translatePrompt({ scopes }).scopes).toEqual([{ value: 'api' }, { value: 'web' }]);
  });
});

describe('cz-git', () => {
  test.each<[object, Prompt]>([
    [{ alias: { fd: 'docs: typo' } }, { aliases: { fd: 'docs: typo' } }],
    [{ themeColorCode: '38;5;043' }, { accent: 'ansi256(43)' }],
    [{ themeColorCode: '1;38;2;1;2;3' }, { accent: 'rgb(1,2,3)' }],
    [{ themeColorCode: '91' }, { accent: 'redBright' }],
    [{ typesAppend: [{ value: 'wip' }] }, { moreTypes: [{ value: 'wip' }] }],
    [{ typesSearchValueKey: false }, { searchDescriptions: { type: true } }],
    [{ scopesSearchValue: true }, { searchDescriptions: { scope: false } }],
    [{ scopeOverrides: { ci: [] } }, { scopesByType: { ci: [] } }],
    [{ scopeFilters: ['tmp'] }, { hiddenScopes: ['tmp'] }],
    [{ customScopesAlign: 'top-bottom' }, { emptyScopeFirst: true }],
    [{ allowEmptyScopes: false }, { emptyScopes: false }],
    [
      { skipQuestions: ['footerPrefix', 'footer', 'confirmCommit'] },
      { skip: ['issues', 'commit'] },
    ],
    [{ allowBreakingChanges: ['feat'] }, { breakingTypes: ['feat'] }],
    [{ allowBreakingChanges: ['feat'], markBreakingChangeMode: true }, { breakingMark: true }],
    [{ issuePrefixs: ['old'] }, { issueKeywords: [{ value: 'old' }] }],
    [{ issuePrefixs: ['old'], issuePrefixes: ['new'] }, { issueKeywords: [{ value: 'new' }] }],
    [
      { issuePrefixes: ['link', 'closed'], defaultFooterPrefix: 'closed' },
      { issueKeywords: [{ value: 'closed' }, { value: 'link' }] },
    ],
    [{ defaultScope: '___CUSTOM___:api' }, { defaults: { scope: 'api' } }],
    [
      { defaultScope: ['a', 'b'], scopeEnumSeparator: '/' },
      { defaults: { scope: 'a/b' }, scopeSeparator: '/' },
    ],
    [
      { breaklineChar: '|', breaklineNumber: 80 },
      { lineBreak: '|', wrapAt: 80 },
    ],
    [{ useCommitSignGPG: true }, { sign: true }],
    [{ completion: false }, { completion: false }],
    [{ diff: false }, { diff: false }],
    [{ aiLanguage: 'German' }, { aiLanguage: 'German' }],
    [
      { aiModel: 'small', aiNumber: 3, aiDiffIgnore: ['*.snap'], useAI: true },
      { aiModel: 'small', aiCount: 3, aiIgnore: ['*.snap'] },
    ],
  ])('%j', (config, prompt) => {
    expect(translatePrompt(config)).toEqual(prompt);
  });

  test('the placeholders of a copied template set nothing', () => {
    const placeholders = {
      scopes: [],
      scopeOverrides: undefined,
      upperCaseSubject: null,
      themeColorCode: '',
      maxHeaderLength: Infinity,
      minSubjectLength: 0,
      defaultScope: '',
      defaultBody: '',
    };
    expect(translatePrompt(placeholders)).toStrictEqual({});
  });

  test('callbacks are passed on', () => {
    const callback = (): string => 'text';
    expect(translatePrompt({ formatMessageCB: callback, aiQuestionCB: callback })).toEqual({
      format: callback,
      aiQuestion: callback,
    });
  });

  test('a question becomes one line', () => {
    const messages = {
      scope: '\nWhich part?\nPick one:',
      body: 'Say more (optional). Use "|" for a new line:\n',
      breaking: '不兼容的变更。用 "|" 换行 :\n',
      footer: '关联问题：',
    };
    expect(translatePrompt({ messages }).questions).toEqual({
      scope: 'Which part?',
      body: 'Say more (optional)',
      breaking: '不兼容的变更',
      issues: '关联问题',
    });
  });
});

test('cz-commitlint labels choices, and neither narrows nor skips', () => {
  const config = {
    settings: { enableMultipleScopes: true, scopeEnumSeparator: '/', useExclamationMark: false },
    questions: {
      type: { description: 'Kind?', emojiInHeader: true, enum: { fix: { emoji: '🐛 ' } } },
      isBreaking: { description: 'Breaking?' },
    },
  };
  expect(translatePrompt(config, 'linter')).toEqual({
    multipleScopes: true,
    scopeSeparator: '/',
    breakingMark: false,
    questions: { type: 'Kind?' },
    labels: { type: [{ value: 'fix', emoji: '🐛' }] },
    useEmoji: true,
    emojiAlign: 'left',
  });
});

describe('cz-customizable', () => {
  const scope = optional(text('('), field('scope'), text(')'));

  test('only its own files close a list of scopes by default', () => {
    expect(translatePrompt({ scopes: ['api'] }, 'customizable').customScopes).toBe(false);
    expect(translatePrompt({ scopes: [] }, 'customizable').customScopes).toBeUndefined();
    expect(translatePrompt({ scopes: ['api'] }).customScopes).toBeUndefined();
  });

  test('settings that keep the usual header give no layout', () => {
    const config = {
      allowTicketNumber: false,
      ticketNumberPrefix: 'T-',
      ticketNumberRegExp: '\\d+',
      subjectSeparator: ': ',
    };
    expect(translatePrompt(config)).toEqual({});
  });

  test('an optional ticket stands before the subject', () => {
    const config = { allowTicketNumber: true, ticketNumberPrefix: 'T-', ticketNumberRegExp: '1|2' };
    const ticket = optional(text('T-'), field('ticket'), text(' '));
    expect(translatePrompt(config)).toEqual({
      headerShape: [field('type'), scope, EXCLAMATION, text(': '), ticket, field('subject')],
      patterns: { ticket: '^(?:1|2)$' },
    });
  });

  test('a required ticket can lead a bracketed type', () => {
    const { headerShape } = translatePrompt({
      allowTicketNumber: true,
      isTicketNumberRequired: true,
      prependTicketToHead: true,
      typePrefix: '[',
      typeSuffix: ']',
      subjectSeparator: ' ',
    });
    expect(headerShape).toEqual([
      ...[field('ticket'), text(' '), text('['), field('type'), text(']')],
      ...[scope, EXCLAMATION, text(' '), field('subject')],
    ]);
  });

  test('prefixes and additional questions', () => {
    const config = {
      breakingPrefix: 'BREAKS:',
      footerPrefix: 'CLOSES:',
      additionalQuestions: [{ type: 'input', name: 'time', message: 'Time:\n', mapping: '#time' }],
    };
    expect(translatePrompt(config)).toEqual({
      breakingKeyword: 'BREAKS',
      issueKeywords: [{ value: 'CLOSES:' }],
      extraQuestions: [{ name: 'time', prefix: '#time', choices: [] }],
      questions: { time: 'Time' },
    });
  });
});

test('cz-conventional-changelog', () => {
  const config = {
    path: 'cz-conventional-changelog',
    types: { feat: { description: 'New', title: 'Features' } },
    maxHeaderWidth: 60,
    maxLineWidth: 70,
    disableSubjectLowerCase: true,
    defaultType: 'feat',
  };
  expect(translatePrompt(config)).toEqual({
    types: [{ value: 'feat', description: 'New' }],
    maxHeaderLength: 60,
    wrapAt: 70,
    defaults: { type: 'feat' },
  });
});

describe('warnings', () => {
  test('a mistyped key in a cz config gets the nearest name', () => {
    expect(translateWarnings({ scopse: [], messages: { subjet: '' }, zebra: 1 })).toEqual([
      '.czrc: "scopse" is not an option. Did you mean "scopes"?',
      '.czrc: "messages.subjet" is not an option. Did you mean "messages.subject"?',
      '.czrc: "zebra" is not an option.',
    ]);
    expect(translateWarnings({ scopse: [] }, 'linter')).toEqual([]);
  });

  test('a wrong value is left out, and the rest counts', () => {
    const config = { useEmoji: 'yes', ticketNumberRegExp: '(', messages: 3, subjectLimit: 40 };
    expect(translate({ file: '.czrc', kind: 'own', config })).toEqual({
      prompt: { maxSubjectLength: 40 },
      warnings: [
        '.czrc: "messages" must be an object. It is left out.',
        '.czrc: "useEmoji" must be true or false. It is left out.',
        '.czrc: "ticketNumberRegExp" must be a regular expression. It is left out.',
      ],
    });
  });

  test('no value of any option crashes, and each warning names the file', () => {
    fc.assert(
      fc.property(fc.constantFrom(...HONOURED_OPTIONS), fc.anything(), (name, value) => {
        const config = name.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
        return translateWarnings(config).every((warning) => warning.startsWith('.czrc: '));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
