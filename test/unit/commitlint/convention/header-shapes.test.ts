import { describe, expect, test } from 'vitest';
import { probeScopes } from '../../../../src/commitlint/convention/probe/field-options.ts';
import { checkMessage } from '../../../../src/commitlint/verdict/check-message.ts';
import { NO_ANSWERS } from '../../../../src/message/answers.ts';
import { compose } from '../../../../src/message/compose.ts';
import { listFields, describeHeaderShape } from '../../../../src/message/header-shape.ts';
import { applyFields } from '../../../../src/commit/apply-fields.ts';
import {
  createContext,
  fix,
  resolveConfig,
  withPattern,
  withRule,
} from '../../../support/convention.ts';
import { commitTyped } from '../../../support/linted-form.ts';

const ALONE = { preset: false };
const USUAL = 'type scope subject';
const listValues = ({ choices }) => choices.map(({ value }) => value).sort();
const write = async (config, fields) => {
  const { style } = await createContext(config);
  return compose(applyFields(NO_ANSWERS, fields, style), style);
};

describe("a parser's pattern", () => {
  test.each([
    [/^(\w+)\(?([^)]*)\)?: (.+)$/, USUAL, '<type>(<scope>): <subject>', 'feat: add it'],
    [/^(\w+)\[?(\w*)\]?:\s*(.+)$/, USUAL, '<type>[<scope>]: <subject>', 'feat: add it'],
    [
      /^\s*(\w+)\s*(?:\(\s*(\w+)\s*\))?\s*:\s*(.+?)\s*$/,
      USUAL,
      '<type>(<scope>): <subject>',
      'feat: add it',
    ],
    [/^(\w+)(?:\((\w+)\))?\s*-\s*(.+)$/, USUAL, '<type>(<scope>) - <subject>', 'feat - add it'],
    [
      /^(\w+): (.*)\s*(?:\(#(\d+)\))?$/,
      'type subject ticket',
      '<type>: <subject> (#<ticket>)',
      'feat: add it',
    ],
    [
      /^(\w+): (.+)(?:\s*\[(\w+-\d+)\])?$/,
      'type subject ticket',
      '<type>: <subject> [<ticket>]',
      'feat: add it',
    ],
    [
      /^(?:\[(\w+-\d+)\])?\s*(\w+): (.+)$/,
      'ticket type subject',
      '[<ticket>] <type>: <subject>',
      'feat: add it',
    ],
    [
      /^(\w+):\s*(?:\[(\w+-\d+)\])?\s*(.+)$/,
      'type ticket subject',
      '<type>: [<ticket>] <subject>',
      'feat: add it',
    ],
    [/^\[.*\] (\w+): (.+)$/, 'type subject', '[<part>] <type>: <subject>', 'feat: add it'],
    [/^\S* (\w+): (.+)$/, 'type subject', '<part> <type>: <subject>', 'feat: add it'],
    [/^(\w+)\([^)]*\): (.+)$/, 'type subject', '<type>(<scope>): <subject>', 'feat: add it'],
    [/^(\w+): (.+) \(#\d*\)$/, 'type subject', '<type>: <subject> (<ticket>)', 'feat: add it'],
    [/^\[(\w+)\]\[(\w+)\] (.+)$/, USUAL, '[<type>][<scope>] <subject>', '[feat] add it'],
    [/^(\w+): .*$/, 'type', '<type>: <subject>', 'feat: add it'],
  ])(
    '%s has fields, and no empty brackets or stray spaces',
    async (pattern, names, shape, header) => {
      const config = withPattern(pattern, names);
      expect(describeHeaderShape((await createContext(config)).style.headerShape)).toBe(shape);
      expect(await write(config, { type: 'feat', subject: 'add it' })).toBe(header);
    },
  );

  test('that no header can be written for ends in the free line', async () => {
    const pattern = /^\)((\w+)? ((\w+)?))$/;
    for (const names of [
      'type scope subject',
      'subject ticket type emoji',
      'ticket subject emoji type',
      'ticket type subject scope',
      'scope subject type',
    ]) {
      const { style, example } = await createContext(withPattern(pattern, names, ALONE));
      expect(listFields(style.headerShape).join() === 'header' || pattern.test(example)).toBe(true);
    }
  });

  test.each([
    [withPattern(/^(\w+)\(((?:[A-Z]+-\d+|deps|release))\): (.+)$/, USUAL), ['deps', 'release']],
    [withRule(({ scope }) => [/^(?:[A-Z]+-\d+|NOJIRA)$/.test(scope), 'as in SHOP-12']), ['NOJIRA']],
    [
      withRule(({ scope }) => [
        /^SHOP-\d+$/.test(scope) || scope === 'none',
        'use SHOP-12 or none',
      ]),
      ['none'],
    ],
    [withRule(({ scope }, _, form) => [form.test(scope), 'no'], {}, /^(#\d+|misc)$/), ['misc']],
  ])('lists the words beside a free form, and no example (%#)', async (config, words) => {
    const options = await probeScopes(await createContext(config), 'feat');
    expect([listValues(options), options.custom]).toEqual([words, true]);
  });
});

describe('a format in a rule', () => {
  const hidden = new RegExp(['^\\[[A-Z]+-\\d+\\] ', '(feat|fix): .+$'].join(''));
  const TYPES = ['feat', 'fix'];
  test.each([
    [
      'a value',
      withRule(({ header }, _, form) => [form.test(header), 'no'], ALONE, hidden),
      '[AB-1] fix: close it',
      'ticket type subject',
    ],
    [
      'a string',
      withRule(({ header }, _, { form }) => [RegExp(form).test(header), 'no'], ALONE, {
        form: '^(feat|fix)(\\([a-z]+\\))?: .{1,50}',
      }),
      'fix(api): close it',
      USUAL,
    ],
    [
      'an error',
      withRule(({ header }) => [hidden.test(header), `must match ${hidden.source}`], ALONE),
      '[AB-1] fix: close it',
      'ticket type subject',
    ],
    [
      'its code',
      withRule(({ raw }) => [/^\[(feat|fix)\] [A-Z].+ \(#\d+\)/.test(raw), 'no'], ALONE),
      '[fix] Close it (#1)',
      'type subject ticket',
    ],
    [
      'named groups',
      withRule(
        ({ header }) => [/^(?<type>feat|fix)\/(?<area>\w+) - (?<subject>.+)$/.test(header), 'no'],
        ALONE,
      ),
      'fix/api - close it',
      'type area subject',
    ],
    [
      'a prefix',
      withRule(({ header }) => [/^([A-Z]+)-(\d+) (feat|fix):/.test(header), 'no'], ALONE),
      'AB-1 fix: close it',
      'ticket type subject',
    ],
    [
      'a template',
      withRule(
        ({ header }) => [new RegExp(`^#\\d+ (${TYPES.join('|')}): .+$`).test(header), 'no'],
        { ...ALONE, source: "['feat', 'fix']" },
      ),
      '#1 fix: close it',
      'ticket type subject',
    ],
    [
      'a function',
      withRule(
        (commit, _, check) => check(commit),
        ALONE,
        ({ header }) => [/^(feat|fix) \| .+/.test(header), 'no'],
      ),
      'fix | close it',
      'type subject',
    ],
  ])('is read from %s', async (_, config, header, fields) => {
    const { style } = await createContext(config);
    expect([listFields(style.headerShape).join(' '), style.types.toSorted()]).toEqual([
      fields,
      TYPES,
    ]);
    expect(await commitTyped(config, header)).toBe(header);
    expect(await write(config, { header })).toBe(header);
  });

  test('gives a near miss its shape', async () => {
    const config = withRule(({ header }) => [hidden.test(header), `must match ${hidden}`], ALONE);
    expect(await fix('AB-1 fix close it', config)).toBe('[AB-1] fix: close it');
  });
});

describe('one rule with many checks', () => {
  const [types, scopes] = [
    ['add', 'repair'],
    ['cart', 'search'],
  ];
  const checks = [
    [({ type }) => types.includes(type), `type must be one of ${types.join(', ')}`],
    [({ scope }) => scopes.includes(scope), `scope must be one of ${scopes.join(', ')}`],
    [({ subject }) => /^[A-Z]/.test(subject), 'start with a capital'],
    [({ subject }) => / \[[A-Z]+-\d+\]$/.test(subject), 'end with a ticket'],
  ];
  const listFaults = (commit, all = checks) =>
    all.filter(([passes]) => !passes(commit)).map(([, text]) => text);
  const reportFirst = (all) => (commit) => [
    listFaults(commit, all).length === 0,
    listFaults(commit, all)[0],
  ];
  const source = `${JSON.stringify([types, scopes])}`;
  test.each([
    ['the first fault', reportFirst(checks)],
    ['the last fault', reportFirst(checks.toReversed())],
    ['every fault', (commit) => [listFaults(commit).length === 0, listFaults(commit).join('; ')]],
    ['numbered faults', reportFirst(checks.map(([passes], at) => [passes, `错误 E${at}`])), source],
    [
      'a missing sign-off first',
      reportFirst([[({ raw }) => raw.includes('Signed-off-by'), 'sign it'], ...checks]),
    ],
  ])('yields its lists when it reports %s', async (_, rule, code = '') => {
    const { convention, probe } = await resolveConfig(withRule(rule, { ...ALONE, source: code }));
    expect(listValues(convention.fieldOptions.type)).toEqual(types);
    expect(listValues(await probeScopes(probe, 'repair'))).toEqual(scopes);
  });
});

describe('a field that follows from the type', () => {
  const EMOJI = { feat: '✨', fix: '🐛', docs: '📝' };
  const CODES = { feat: ':sparkles:', fix: ':bug:', docs: ':memo:' };
  const base = { rules: { 'type-enum': [2, 'always', Object.keys(EMOJI)], 'subject-case': [0] } };
  const source = JSON.stringify(EMOJI);
  const paired = ({ emoji, type }, _, map) => [emoji === map[type], 'no'];
  test.each([
    [
      '📝 docs: say it',
      withRule(paired, withPattern(/^(\S+) (\w+): (.+)$/, 'emoji type subject', base), EMOJI),
    ],
    [
      'docs: :memo: say it',
      withRule(paired, withPattern(/^(\w+): (:\w+:) (.+)$/, 'type emoji subject', base), CODES),
    ],
    [
      'docs: 📝 say it',
      withRule(
        ({ type, subject }) => [
          subject?.startsWith(`${EMOJI[type]} `),
          `start with ${EMOJI[type]}`,
        ],
        base,
      ),
    ],
    [
      'docs: say it 📝',
      withRule(({ type, header }) => [header.endsWith(EMOJI[type]), 'no'], { ...base, source }),
    ],
    [
      '📝 docs: say it',
      withRule(
        ({ type, header }) => [header.startsWith(EMOJI[type]), 'no'],
        withPattern(/^(?:\p{Emoji_Presentation}) (\w+): (.+)$/u, 'type subject', {
          ...base,
          source,
        }),
      ),
    ],
    [
      '[D] docs: say it',
      withRule(
        ({ tag, type }) => [tag === { feat: 'F', fix: 'B', docs: 'D' }[type], 'no'],
        withPattern(/^\[(F|B|D)\] (\w+): (.+)$/, 'tag type subject', base),
      ),
    ],
  ])('is written in %j (%#)', async (header, config) => {
    expect(await write(config, { type: 'docs', subject: 'say it' })).toBe(header);
    expect(await commitTyped(config, 'docs: say it')).toBe(header);
    expect(await commitTyped(config, header)).toBe(header);
    expect((await createContext(config)).style.types).toEqual(Object.keys(EMOJI));
  });
});

describe('nothing is written that the user did not mean:', () => {
  test.each([
    [{ rules: { 'header-max-length': [2, 'always', 50] } }],
    [{ rules: { 'body-leading-blank': [2, 'always'], 'subject-full-stop': [2, 'never', '.'] } }],
    [withRule(({ header }) => [/^[A-Z]/.test(header), 'start with a capital'])],
    [withRule(({ raw }) => [!/wip/i.test(raw), 'finish it first'])],
    [withPattern(/^(.+)$/, 'subject', { rules: { 'subject-empty': [2, 'never'] } })],
  ])('a team without types writes a sentence (%#)', async (rules) => {
    const config = { ...rules, ...ALONE };
    expect(await commitTyped(config, 'Add the page: now')).toBe('Add the page: now');
    expect(await write(config, { subject: 'Add it' })).toBe('Add it');
    expect(await write(config, { type: 'Fix', subject: 'it' })).toBe('Fix: it');
  });

  const passingAll = (...patterns) =>
    withRule(({ header }) => [patterns.every((pattern) => pattern.test(header)), 'no'], ALONE);
  const reportingFirst = (...patterns) =>
    withRule(({ header }) => {
      const failed = patterns.findIndex((pattern) => !pattern.test(header));
      return [failed < 0, `check ${failed} failed`];
    }, ALONE);
  test.each([
    ['Add login [SHOP-42]', 'SHOP-42', reportingFirst(/\[[A-Z]+-\d+\]$/, /^[A-Z]/)],
    ['Add login [SHOP-42]', 'SHOP-42', reportingFirst(/^[A-Z]/, /\[[A-Z]+-\d+\]$/)],
    ['Add login [SHOP-42]', 'SHOP-42', passingAll(/^[A-Z]/, /\[[A-Z]+-\d+\]$/)],
    [
      'Add login (SHOP-42)',
      'SHOP-42',
      withRule(({ header }) => [/\(SHOP-\d+\)$/.test(header), 'no'], ALONE),
    ],
    ['Add login (#42)', '#42', reportingFirst(/ \(#\d+\)$/, /^\p{Lu}/u)],
    ['Add login - SHOP-42', 'SHOP-42', reportingFirst(/ - [A-Z]{2,}-\d+$/, /^.{10,72}$/)],
    ['Add login #42', '#42', reportingFirst(/ #\d+$/, /^(?!\w+: )/)],
    ['Add login (SHOP-42)', 'SHOP-42', passingAll(/^[A-Z][a-z]/, /[A-Z]+-\d+/)],
  ])('a team without types writes %j as a sentence (%#)', async (header, ticket, config) => {
    const { style } = await createContext(config);
    expect(describeHeaderShape(style.headerShape)).toBe('<subject>');
    expect(await commitTyped(config, 'Add login', [ticket])).toBe(header);
    expect(await write(config, { subject: header })).toBe(header);
  });

  test.each([
    [(header) => header.includes(': ')],
    [(header) => header.startsWith('[') && header.includes('] ')],
  ])('a rule that takes any word before the subject makes no sentence (%#)', async (check) => {
    const { style } = await createContext(withRule(({ header }) => [check(header), 'no'], ALONE));
    expect(describeHeaderShape(style.headerShape)).not.toBe('<subject>');
  });

  test.each([
    [({ header, scope }) => [Boolean(scope) || header.includes('!:'), 'no']],
    [({ header, scope }) => [Boolean(scope) || /^\w+!:/.test(header), 'no']],
    [({ header, body }) => [Boolean(body) || /^(feat|fix)(\(\w+\))?!: .+/.test(header), 'no']],
    [({ header, body }) => [Boolean(body) || header.includes('!:'), 'no']],
    [({ notes, references }) => [notes.length + references.length > 0, 'no']],
  ])('a rule that spares breaking changes adds no "!" (%#)', async (rule) => {
    expect(await write(withRule(rule), { type: 'feat', subject: 'add it' })).toBe('feat: add it');
  });

  test.each([
    [['SECURITY', 'BREAKING CHANGE'], 'BREAKING CHANGE'],
    [['Reviewed-by', 'Signed-off-by'], 'BREAKING CHANGE'],
    [['DEPRECATED', 'BREAKING'], 'BREAKING'],
    [['NOTE', 'INCOMPATIBLE'], 'INCOMPATIBLE'],
  ])('of the keywords %j, a breaking note has %s', async (noteKeywords, keyword) => {
    const fields = { type: 'feat', subject: 'add it', breaking: 'gone' };
    expect(await write({ parser: { noteKeywords } }, fields)).toContain(`\n\n${keyword}: gone`);
  });

  test("no wrapped line starts with another of the parser's keywords", async () => {
    const body = `${'word '.repeat(19)}and SECURITY matters here`;
    const config = { parser: { noteKeywords: ['SECURITY'] } };
    expect(await write(config, { type: 'fix', subject: 'it', body })).toContain('\nand SECURITY');
  });
});

test.each([
  [withPattern(/^(\w+): (.+) \[SHOP-(\d+)\]$/, 'type subject ticket'), 'feat: add it', 'ticket'],
  [withPattern(/^([A-Z]+-\d+) (\w+): (.+)$/, 'ticket type subject'), 'feat: add it', 'ticket'],
  [
    withPattern(/^([A-Z]+-\d+) (\w+): (.+)$/, 'ticket type subject'),
    'shop-1 feat: add it',
    'ticket',
  ],
  [withPattern(/^(\w+): ([A-Z]+-\d+) (.+)$/, 'type ticket subject'), 'feat: add it', 'ticket'],
  [withPattern(/^\[(\w+-\d+)\] (\w+): (.+)$/, 'ticket type subject'), '[SHOP-1] add it', 'type'],
  [withPattern(/^(\w+)\((\w+)\): (.+)$/, USUAL), 'feat: add it', 'scope'],
  [withPattern(/^(:\w+:) (\w+): (.+)$/, 'emoji type subject'), 'feat: add it', 'emoji'],
  [withPattern(/^(?:Revert )?(\w+)(?:\((\w+)\))?: (.+)$/, USUAL), 'feat(a-b): add it', 'scope'],
  [withPattern(/^(Revert )?(\w+)\((\w+)\): (.+)$/, `revert ${USUAL}`), 'feat: add it', 'scope'],
  [withPattern(/^(WIP: )?(\w+)\((\w+)\): (.+)$/, `wip ${USUAL}`), 'feat: add it', 'scope'],
  [
    withRule(({ header }) => [/^SHOP-\d+ (feat|fix): .+/.test(header), 'no'], ALONE),
    'feat: add it',
    'ticket',
  ],
  [
    withRule(({ header }) => [/^SHOP-\d+ (feat|fix): .+/.test(header), 'no'], ALONE),
    'SHOP-1 docs: add it',
    'type',
  ],
])(
  'a header that misses the pattern is blamed on its cause (%#)',
  async (config, header, field) => {
    const { problems } = await checkMessage(await createContext(config), `${header}\n`);
    expect([...new Set(problems.map((problem) => problem.field))]).toEqual([field]);
    expect(problems[0].message).toMatch(new RegExp(`^(this )?${field} (is missing|does not fit)`));
  },
);
