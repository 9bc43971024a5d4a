import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

test.each([
  ['feat (api) Add login.', 'feat(api): add login'],
  ['feat:add login', 'feat: add login'],
  ['feat : add login', 'feat: add login'],
  ['feat :add login', 'feat: add login'],
  ['feat; add login', 'feat: add login'],
  ['feat | add login', 'feat: add login'],
  ['feat -> add login', 'feat: add login'],
  ['feat — add login', 'feat: add login'],
  ['Feat/add login', 'feat: add login'],
  ['feat/api: add login', 'feat(api): add login'],
  ['feat{api}: add login', 'feat(api): add login'],
  ['feat<api> add login', 'feat(api): add login'],
  ['feat（api）！：添加登录', 'feat(api)!: 添加登录'],
  ['【fix】关闭连接', 'fix: 关闭连接'],
  ['(fix) close it', 'fix: close it'],
  ['[FIX][api] Close it', 'fix(api): close it'],
  ['[feat(api)] add login', 'feat(api): add login'],
  ['(api) feat: add login', 'feat(api): add login'],
  ['feat(api):! drop v1', 'feat(api)!: drop v1'],
  ['feat! drop v1', 'feat!: drop v1'],
  ['feat(api) !: drop v1', 'feat(api)!: drop v1'],
  ['feat (api) ! : drop v1', 'feat(api)!: drop v1'],
  ['feat !: drop v1', 'feat!: drop v1'],
  ['fix(api: close it', 'fix(api): close it'],
  ['fix api): close it', 'fix(api): close it'],
  ['feat(api/v2!: drop it', 'feat(api/v2)!: drop it'],
  ['fix 修复列表分页', 'fix: 修复列表分页'],
  ['fix close the socket', 'fix: close the socket'],
  ['ｆｅａｔ：全角です', 'feat: 全角です'],
  ['fix() close it', 'fix: close it'],
  ['fix [api] close it', 'fix(api): close it'],
  ['chore [skip ci] release 1.2', 'chore: [skip ci] release 1.2'],
  ['faet (api): add login', 'feat(api): add login'],
  ['hotfix - close it', 'fix: close it'],
  ['  fix: close it', 'fix: close it'],
  ['docs update the guide', 'docs: update the guide'],
  ['test cover the totals', 'test: cover the totals'],
  [
    'feat add login\n\nWhy.  \n\n\nBREAKING-CHANGE: gone',
    'feat: add login\n\nWhy.  \n\n\nBREAKING-CHANGE: gone',
  ],
])('%j becomes %j', async (message, fixed) => {
  expect(await fix(message)).toBe(fixed);
});

test.each([
  'fix <div> overflow',
  'fix [object Object] in titles',
  'fix [guide](https://example.com) link',
  'fix -v parsing',
  'fix .gitignore',
  'fix !important rules',
  'Fix the login',
  'Fix typo',
  'Fixes #12',
  'Refactored the parser',
  'fix delete button',
  'fix #12',
  'features: list them',
  'fix: list cats, dogs etc.',
  'feat: x\n\nBREAKING CHANGE: none',
  'Fix/release scripts',
  'style the login button',
  'perf improvements',
  'Fix (most) warnings',
  '[main] build: update it',
  '(1.x) fix: close it',
  '[hotfix] fix(api): close it',
  'feature/a: tidy it',
  'fix/a,b/c: tidy it',
  'Added the login page',
  'build fails on Windows',
  'Style guide update',
  'Test the parser',
  'Docs are missing',
  'CI/CD pipeline',
  'docs/form.md typo',
  'Fixed-width font for logs',
  'fixture add an order',
  '[WIP] try it',
  '[WIP] fix: close it',
  '[skip ci] fix: close it',
  'chore [ci skip]: release',
  'feat [BREAKING]: drop v1',
  'fix(a)(b) close it',
  'fix, feat: close it',
  'fix & refactor: close it',
  'feat ! drop v1',
  'std::vector overflows',
  'https://example.com is down',
  'fix',
])('%j is left alone', async (message) => {
  expect(await fix(message)).toBe(message);
});

const custom = (headerPattern, ...headerCorrespondence) => ({
  parser: { headerPattern, headerCorrespondence },
});
const TICKET_FIRST = custom(/^\[([A-Z]+-\d+)\] (\w+): (.+)$/, 'ticket', 'type', 'subject');
const TICKET_LAST = custom(/^(\w+): (.+) \[SHOP-(\d+)\]$/, 'type', 'subject', 'ticket');
const BRACKETED = custom(/^\[(\w+)\] (.+)$/, 'type', 'subject');
const NEEDS_TYPE = { 'type-empty': [2, 'never'] };
const LISTED = custom(/^\[(BUGFIX|FEATURE)\] (.+)$/, 'type', 'subject');

test.each([
  ['SHOP-1 feat add login', '[SHOP-1] feat: add login', TICKET_FIRST],
  ['(SHOP-1): feature - Add login', '[SHOP-1] feat: add login', TICKET_FIRST],
  ['feat(SHOP-1): add login', '[SHOP-1] feat: add login', TICKET_FIRST],
  ['feat add login', 'feat add login', TICKET_FIRST],
  ['feat: add login (SHOP-1)', 'feat: add login [SHOP-1]', TICKET_LAST],
  ['fix: close it', '[fix] close it', BRACKETED],
  ['fix(api): close it', 'fix(api): close it', BRACKETED],
  ['fix: close it', '[BUGFIX] close it', { ...LISTED, preset: false, rules: NEEDS_TYPE }],
  ['[BUGFXI] close it', '[BUGFIX] close it', { ...LISTED, preset: false, rules: NEEDS_TYPE }],
  ['[feat] add it', '[FEATURE] add it', { ...LISTED, preset: false, rules: NEEDS_TYPE }],
])('under a custom header, %j becomes %j', async (message, fixed, config) => {
  expect(await fix(message, config)).toBe(fixed);
});
