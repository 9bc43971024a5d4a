import { describe, expect, test } from 'vitest';
import { listOwnTypes } from '../../src/suggest/style/conventional.ts';
import { findStyle, learnStyle } from '../../src/suggest/style/learn.ts';
import { createRepo } from '../support/in-process.ts';

/** Forty messages made of these, in which `%` stands for a number. */
const repeat = (...messages) =>
  Array.from({ length: 40 }, (_, at) => messages[at % messages.length].replace('%', `${at + 1}`));

const STYLES = [
  [
    'area',
    ['net/dial: retry once', 'cmd/a, cmd/b: share the flags', 'docs: fix a link'],
    'new/area: add a cache',
  ],
  ['area', ['doc: fix a link', 'test: cover it', 'src: retry', 'lib: retry'], 'http2: add a cache'],
  ['area', ['[net] Retry once', '[ui] Add a button'], '[new] Add a cache'],
  [
    'ticket',
    ['SHOP-%: Retry once', 'SHOP-%: Add a button', 'MINOR: Fix a link'],
    'PAY-7: Add a cache',
  ],
  [
    'ticket',
    ['SHOP-% Retry once', 'SHOP-% Add a button', 'SHOP-%: Fix a link'],
    'SHOP-7 Add a cache',
  ],
  [
    'ticket',
    ['[SHOP-%] Retry once', '[SHOP-%] Add a button', 'Fix a link'],
    '[SHOP-7] Add a cache',
  ],
  ['ticket', ['[SHOP-%][SQL] Retry once', '[SHOP-%] Add a button'], '[SHOP-7][UI] Add a cache'],
  ['ticket', ['gh-%: Retry once'], 'gh-7: Add a cache'],
  ['ticket', ['#% retry once'], '#7 add a cache'],
  ['emoji', ['🐛 Retry once', '✨ Add a button', '⬆️ Upgrade React'], '✨ Add a cache'],
  ['emoji', [':bug: Retry once', ':sparkles: Add a button'], ':sparkles: Add a cache'],
  ['plain', ['Retry once', 'Add a button', 'Fixed a link'], 'Add a cache'],
  ['plain', ['add a button', 'fix a link', 'Retry once'], 'add a cache'],
  ['plain', [...Array(9).fill('Add a button'), 'fish: fix a key'], 'zsh: add a cache'],
  ['conventional', ['feat: add a button', 'release: v1.%.0', 'fix(net): retry'], 'release: v2.0.0'],
  [
    'conventional',
    ['Fix: Retry once', 'New: Add a button', 'Docs: Fix a link'],
    'New: Add a cache',
  ],
];

describe.each(STYLES)('the style "%s" of %j', (kind, messages, next) => {
  const { style, contradiction } = findStyle(repeat(...messages));

  test('refuses a careless header, and commits one of its own as it is typed', async () => {
    expect(style.kind).toBe(kind);
    expect(contradiction).toMatch(/^The default rules refuse \d+ of this repository's last 40/);
    const repo = createRepo({ config: style.config });
    const check = async (input) => (await repo.run('cz-ink check', { input })).status;
    expect(await check(messages.at(-1).replace('%', '9'))).toBe(0);
    expect(await check('did some stuff')).toBe(1);
    const form = await repo.form();
    form.type(next);
    form.press('ctrl+s');
    expect(await form.exitCode()).toBe(0);
    expect(repo.message()).toBe(next);
  });
});

test('a history that keeps the default rules does not contradict them', () => {
  expect(findStyle(repeat('feat: add a button', 'fix(net): retry'))).toMatchObject({
    style: { config: { extends: ['@commitlint/config-conventional'], rules: {} } },
    contradiction: undefined,
  });
});

test('a style that was adopted lately wins', () => {
  const messages = [...repeat('SHOP-%: Retry once'), ...repeat('wip'), ...repeat('more stuff')];
  expect(findStyle(messages).style.kind).toBe('ticket');
});

test('a messy history has no style', () => {
  const messages = repeat('wip', 'Fixed stuff', 'feat: add x', 'updated things', 'SHOP-1: Try');
  expect(findStyle(messages)).toEqual({ reason: 'the last 40 commits have no common style' });
});

test("bots and git's own messages do not count as history", async () => {
  const repo = createRepo();
  expect((await learnStyle(repo.dir)).reason).toContain('it has 0 commits');
  for (const message of ['net: retry', 'Revert "net: retry"', 'v1.2.0']) repo.commit(message);
  repo.git('commit', '--allow-empty', '--author', 'a[bot] <a@example.com>', '-m', 'deps: bump');
  expect((await learnStyle(repo.dir)).reason).toContain('it has 1 commit ');
});

test('own types are those in real use, and no slips', () => {
  const messages = [
    ...repeat('feat: a', 'fix: a', 'chore: a', 'release: v1.%.0'),
    ...['types: a', 'types: b', 'fxi: a', 'Fix: a', 'Fix: b', 'oops: a', 'wip: a', 'wip: b'],
  ];
  expect(listOwnTypes(messages)).toEqual(['release', 'types']);
  expect(listOwnTypes(repeat('net: retry', 'docs: fix a link', 'ui: add x'))).toEqual([]);
});

test('--from-history in the commit-msg hook counts for the other commands too', async () => {
  const repo = createRepo({ staged: false });
  for (const message of repeat('net/dial: retry once', 'cmd/go: share the flags').slice(0, 12))
    repo.commit(message);
  const check = async () => (await repo.run('cz-ink check', { input: 'net/url: parse it' })).status;
  const before = await check();
  repo.hook('commit-msg', 'npx --no -- cz-ink hook commit-msg --from-history "$1"');
  expect([before, await check()]).toEqual([1, 0]);
});
