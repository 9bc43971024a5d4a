import { describe, expect, test } from 'vitest';
import { compose } from '../../../../src/message/compose.ts';
import { listFields } from '../../../../src/message/header-shape.ts';
import { readMessage } from '../../../../src/message/read.ts';
import { resolveConfig, withPattern } from '../../../support/convention.ts';
import { commitTyped } from '../../../support/linted-form.ts';

const USUAL = 'type scope subject';
const RULES = { 'type-enum': [2, 'always', ['feat', 'fix']], 'type-empty': [2, 'never'] };

/** A pattern, the names of its groups, and valid headers. The first is also how the form writes one. */
const PATTERNS = [
  [/^(\w+)\(#(\d+)\):\s(.+)/, 'type number title', 'feat(#12): add a login', 'fix(#1): a (b): c'],
  [/^(\w+)\(([\w-]+)\):\s(.+)$/, 'type area words', 'feat(api): add a login'],
  [/^(\w+)\((AB|CD)-(\d+)\): (.+)$/, 'type scope id subject', 'feat(CD-12): add a login'],
  [/^(\w+)\(KEY-(\d+)\):\s(.+)$/, 'type ticket subject', 'feat(KEY-12): add a login'],
  [/^\[(\w+)\]\(([a-z-]+)\): (.+)$/, USUAL, '[feat](api): add a login'],
  [/^\[?(\w+)\]?:\s(.+)$/, 'type subject', '[feat]: add a login', 'feat: add a login'],
  [/^\[(\w+)?-(\d+)\]\((.+?)\): (.+)$/, 'type number scope text', '[feat-12](api): add a login'],
  [
    /^\[([^\]]+)\] ?(\[[^\]]+\])? +(.+)$/,
    USUAL,
    '[feat] [api] add it',
    '[feat] add it',
    '[feat][api] add it',
  ],
  [/^(\w+)\[#(\d+)\]:\s(.+)$/, 'type ticket subject', 'feat[#12]: add a login'],
  [
    /^(feat|fix)\/AB-(\d{5}):(.*)$|^(hotfix):(.*)$/,
    'type ticket subject',
    'fix/AB-12345:add it',
    'fix/AB-12345: add it',
  ],
  [
    /^(\w+):\s+([A-Z]+-\d+):?\s+(.+)$/,
    'type ticket subject',
    'feat: AB-1 add it',
    'feat: AB-1: add it',
  ],
  [/^(\w+)(\([A-Z]+-\d+\))?:\s(.+)$/, 'type ticket subject', 'feat(AB-1): add it', 'feat: add it'],
  [/^\[(\w+)]( #[\w-]+)? ([A-Z].*)$/, 'type ticket subject', '[feat] #12 Add it', '[feat] Add it'],
  [
    /^(\w+) (?:(#\d+)(!)? )?(?:(\[.*?\]) )?(.+)$/,
    'type ticket bang scope subject',
    'feat #1 [api] add it',
    'feat add it',
    'feat [api] add it',
  ],
  [/^\[(\w+?)\](\[#\d+\])?\s(.*)$/, 'type issue subject', '[feat][#12] add it', '[feat] add it'],
  [/^(\w+)(?:\/#(\d+))?: (.*)$/, 'type issue subject', 'feat/#12: add it', 'feat: add it'],
  [
    /^(\w+)\(?(\w*)\)?:\s(.+)\s\[(.+)\]$/,
    `${USUAL} ticket`,
    'feat(api): add it [AB-1]',
    'feat: add it [AB-1]',
  ],
  [/^(\w+): (.*) (AB-[1-9]\d*)$/, 'type subject ticket', 'feat: add it AB-12'],
  [/^(\w+)\[.*?\]!?\((.+)\): (.+)$/, USUAL, 'feat[web](api): add it'],
  [/^(\w+):\s#(\d+)\s(.+)$/, 'type issue subject', 'fix: #7 404 on logout'],
  [
    /^(\w+)(?:\((\w+)\))?: (?:([A-Z]+-\d+) )?(.+)$/,
    'type scope ticket subject',
    'feat(api): AB-1 add it',
    'feat: add it',
    'fix: 404 on logout',
    'fix: API is down',
  ],
  [
    /^(:\w*:)? ?(\w*)(?:\((\w*)\))?!?: (.*)/,
    `emoji ${USUAL}`,
    ':bug: fix(api): close it',
    'fix: close it',
  ],
  [
    /^(web|app)\\(\w*)\((\w*)\):\s(#[1-9]\d*)(\.\d+)?\s(.*)$/,
    'product type scope ticket step subject',
    'web\\feat(api): #12.1 add it',
    'web\\feat(api): #12 add it',
  ],
  [
    /^\[(API|WEB)\] *([a-z]+) *#(\d+)(?: *[:：] *)?(.*)$/,
    'scope type ticket subject',
    '[WEB] fix #7: 404 on logout',
    '[WEB] fix #7 404 on logout',
  ],
  [
    /^(\w+) #(\d+)[ :-]*(.*)$/,
    'type ticket subject',
    'fix #7 404 on logout',
    'fix #7: 404 on logout',
  ],
  [/^(\w+) #(\d+)(.*)$/, 'type ticket subject', 'fix #7 404 on logout'],
  [/^(\w+)(?: - )?(.*)$/, 'type subject', 'fix - close it'],
  [/^(\w+):?\s?(.*)$/, 'type subject', 'fix close it', 'fix: close it'],
  [/^(AB-\d+) \| (feat|fix): ?[^\s-](.*)$/, 'scope type subject', 'AB-8 | fix: update it'],
  [/^(\w+): [a-z](.*)[^.]$/, 'type subject', 'fix: update it'],
  [/^(\w+)(?:（(.+)）)?：(.+)$/, USUAL, 'fix（列表）：修复分页', 'fix：修复分页'],
  [/^(\w+)(?:\((.+)\))?[:：] ?(.+)$/, USUAL, 'fix(list): 修复分页', 'fix：修复分页'],
  [/^【(\w+)】(.+)$/, 'type subject', '【fix】修复分页'],
  [
    /^(\w+)\((AB-\d+)\)!?: (add|fix) ([a-z\d ]+)$/,
    'type issue-id verb subject',
    'feat(AB-1): add a tab bar',
  ],
  [
    /^(\w*)(?:\((.*)\))?!?: (.*)$/,
    USUAL,
    'fix(a:b): - a dash',
    'fix(a b): : x',
    'fix(a(b)): (x) y',
    'fix(a, b)!: x',
    'fix(fe): x',
  ],
  [/^(\w+)(?:\((\w+)\))?(?:: )?(.*)$/, USUAL, 'feat(api): add it', 'feat: add it'],
  [/^(\w+): (adds|fixes) (.+)$/, 'type verb subject', 'feat: adds it'],
];

describe.each(PATTERNS)('%s', (pattern, names, ...headers) => {
  const config = withPattern(pattern, names, { preset: false, rules: RULES });

  test('has fields, which its headers give back', async () => {
    const { style, example } = (await resolveConfig(config)).convention;
    expect(listFields(style.headerShape).length).toBeGreaterThan(1);
    expect(example).toMatch(pattern);
    expect(example).toMatch(/(?<!\w|adds? )adds? the login page/i);
    const { fields, isBreaking } = readMessage(headers[0], style);
    expect(compose({ fields, isBreaking }, style)).toBe(headers[0]);
  });

  test('commits a valid header as it is typed', async () => {
    for (const header of headers) expect(await commitTyped(config, header)).toBe(header);
  });
});
