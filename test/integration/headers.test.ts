import { describe, expect, test } from 'vitest';
import { COMMITLINT, CONVENTIONAL, createRepo } from '../support/in-process.ts';

const print = (repo, ...options) => repo.run(['cz-ink', '--yes', '--print', ...options]);
const summary = async (repo) => JSON.parse((await repo.run('cz-ink config --json')).stdout);
const patterned = (headerPattern, headerCorrespondence, more = {}) => ({
  parserPreset: { parserOpts: { headerPattern, headerCorrespondence, ...more } },
  rules: { 'subject-empty': [2, 'never'] },
});

describe('a custom header is typed straight through:', () => {
  test.each([
    [
      'a ticket before',
      '^\\[([A-Z]+-\\d+)\\] (\\w+): (.+)$',
      'ticket type subject',
      '[AB-1] fix: close it',
      'ticket type subject',
    ],
    [
      'a ticket after the type',
      '^(\\w+)(?:\\((\\w+)\\))?: ([A-Z]+-\\d+) (.+)$',
      'type scope ticket subject',
      'fix(api): AB-1 close it',
      'type scope ticket subject',
    ],
    [
      'named groups',
      '^(?<type>\\w+)/(?<scope>\\w+): (?<subject>.+)$',
      'type scope subject',
      'fix/api: close it',
      'type scope subject',
    ],
    [
      'its own brackets',
      '^(\\w+)(\\(\\w+\\))?: (.+)$',
      'type scope subject',
      'fix(api): close it',
      'type scope subject',
    ],
    [
      'a part that no group captures',
      '^[A-Z]+-\\d+ (\\w+): (.+)$',
      'type subject',
      'AB-1 fix: close it',
      'ticket type subject',
    ],
    [
      'more names than groups',
      '^(\\w+): (.+)$',
      'type subject scope ticket',
      'fix: close it',
      'type subject',
    ],
  ])('%s', async (_, pattern, names, header, fields) => {
    const repo = createRepo({ config: patterned(pattern, names.split(' ')) });
    expect((await summary(repo)).fields.map(({ name }) => name)).toEqual(fields.split(' '));
    expect(await (await repo.form()).type(header).press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe(header);
  });
});

test('an optional group inside another is a field of the form', async () => {
  const pattern = '^(\\w+)(?:\\((\\w+)(?:/(\\w+))?\\))?: (.+)$';
  const repo = createRepo({ config: patterned(pattern, ['type', 'scope', 'area', 'subject']) });
  const terminal = await (await repo.form()).type('fix\rapi\r').sees('❯ Area');
  expect(await terminal.type('auth\rclose it').press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fix(api/auth): close it');
});

test('a ticket at the end is a field of its own', async () => {
  const repo = createRepo({
    config: patterned('^(\\w+): (.+?)(?: \\(#(\\d+)\\))?$', ['type', 'subject', 'ticket']),
  });
  const fields = ['--type', 'fix', '--subject', 'close it'];
  expect((await print(repo, ...fields, '--field', 'ticket=7')).stdout).toBe('fix: close it (#7)\n');
  expect((await print(repo, ...fields)).stdout).toBe('fix: close it\n');
  expect((await print(repo, ...fields, '--breaking', 'gone')).stdout).toBe(
    'fix: close it\n\nBREAKING CHANGE: gone\n',
  );
  expect(await print(repo, ...fields, '--field', 'tiket=7')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "ticket"?'),
  });
});

test('a header that misses the pattern is told its shape', async () => {
  const repo = createRepo({
    config: patterned('^\\[([A-Z]+-\\d+)\\] (\\w+): (.+)$', ['ticket', 'type', 'subject']),
  });
  const { status, stderr } = await repo.run('cz-ink check', { input: 'fix: close it' });
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(
      '"[<ticket>] <type>: <subject>", as in "[ABC-123] feat: add the login page"',
    ),
  ]);
});

test("the parser's keywords shape Breaking and Issues", async () => {
  const more = { noteKeywords: ['BREAKS'], issuePrefixes: ['OPS-'], referenceActions: ['Done'] };
  const repo = createRepo({ config: patterned('^(\\w+)!?: (.+)$', ['type', 'subject'], more) });
  const { stdout } = await print(repo, '-m', 'fix: it', '--breaking', 'gone', '--issue', '7');
  expect(stdout).toBe('fix!: it\n\nBREAKS: gone\nDone OPS-7\n');
});

test('inverted rules take fields away', async () => {
  const rules = {
    'body-empty': [2, 'always'],
    'footer-empty': [2, 'always'],
    'subject-exclamation-mark': [2, 'never'],
    'subject-full-stop': [2, 'always', '.'],
  };
  const repo = createRepo({ config: { extends: ['@commitlint/config-conventional'], rules } });
  const terminal = await (await repo.form()).type('fix: close it').sees('^R → close it.');
  expect(terminal.screen).not.toMatch(/Body|Breaking|Issues/);
});

describe('published configs', () => {
  const project = (name, installed = name) =>
    createRepo({ config: { extends: [name] }, packages: ['@commitlint/cli', installed] });

  test('angular has no place for !', async () => {
    const repo = project('@commitlint/config-angular');
    expect((await print(repo, '-m', 'fix(api): it', '--breaking', 'gone')).stdout).toBe(
      'fix(api): it\n\nBREAKING CHANGE: gone\n',
    );
    expect((await print(repo, '-m', 'fix: it', '--breaking', '')).status).toBe(1);
  });

  test('gitmoji starts with an emoji', async () => {
    const repo = project('gitmoji', 'commitlint-config-gitmoji');
    const { fields } = await summary(repo);
    expect(fields[0]).toMatchObject({ name: 'emoji', required: true });
    const terminal = (await repo.form()).type(':bug: fix(api): close it').press('ctrl+s');
    expect([await terminal.exitCode(), repo.message()]).toEqual([0, ':bug: fix(api): close it']);
  });

  test('jira is one sentence, linted live', async () => {
    const repo = createRepo({
      config: { plugins: ['commitlint-plugin-jira-rules'], extends: ['jira'] },
      packages: ['@commitlint/cli', 'commitlint-config-jira', 'commitlint-plugin-jira-rules'],
    });
    const terminal = await (
      await repo.form()
    )
      .type('close it')
      .sees(/Subject +close it.*\n.*✖[^]*jira-/);
    expect(await terminal.press('home').type('SHOP-12: ').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('SHOP-12: close it');

    repo.git('switch', '--create', 'feat/SHOP-42-login');
    repo.stage('next.txt');
    expect(await (await repo.form()).type('open it').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('SHOP-42: open it');
  });

  const WORKSPACE = {
    'package.json': '{"name":"root","workspaces":["packages/*"]}',
    'packages/api/package.json': '{"name":"@shop/api","version":"1.0.0"}',
    'packages/web/package.json': '{"name":"web","version":"1.0.0"}',
  };
  test.each([
    ['lerna', { 'lerna.json': '{"version":"1.0.0"}' }],
    ['workspace', {}],
    ['pnpm', { 'pnpm-workspace.yaml': 'packages:\n  - packages/*\n' }],
    [
      'nx',
      {
        'nx.json': '{}',
        'packages/api/project.json': '{"name":"api"}',
        'packages/web/project.json': '{"name":"web"}',
      },
    ],
  ])('the %s preset gives the packages as scopes', async (name, files) => {
    const preset = `@commitlint/config-${name}-scopes`;
    const repo = createRepo({
      config: { extends: ['@commitlint/config-conventional', preset] },
      files: { ...WORKSPACE, ...files },
      packages: [...COMMITLINT, preset],
    });
    expect((await summary(repo)).types[0]).toMatchObject({
      scopes: expect.arrayContaining(['api', 'web']),
      customScopes: false,
    });
  });
});

test.each([
  [
    { scopes: ['a/b', 'c'], delimiters: ['+'] },
    'always',
    { scopes: ['a/b', 'c'], customScopes: false },
    'a/b+c',
    'd',
  ],
  [['old'], 'never', { scopes: [], customScopes: true }, 'new', 'old'],
])('scope-enum %j with %s', async (value, when, offered, good, bad) => {
  const repo = createRepo({
    config: {
      extends: ['@commitlint/config-conventional'],
      rules: { 'scope-enum': [2, when, value] },
    },
  });
  expect((await summary(repo)).types[0]).toMatchObject(offered);
  const statuses = await Promise.all(
    [good, bad].map(async (scope) => (await print(repo, '-m', `fix(${scope}): it`)).status),
  );
  expect(statuses).toEqual([0, 1]);
});

test.each([
  ['17', 'commitlint-17', 'conventional-17'],
  ['19', 'commitlint-19', 'conventional-19'],
  ['21', '@commitlint/cli', '@commitlint/config-conventional'],
])("the project's own commitlint %s is the judge", async (major, cli, preset) => {
  const repo = createRepo({
    files: { 'commitlint.config.cjs': CONVENTIONAL.replace('export default', 'module.exports =') },
  });
  repo.link('@commitlint/cli', cli);
  repo.link('@commitlint/config-conventional', preset);
  expect((await summary(repo)).commitlint).toEqual({
    version: expect.stringMatching(`^${major}\\.`),
    bundled: false,
  });
  // header-trim came with major 18.
  expect((await repo.run('cz-ink check', { input: 'fix: it ' })).status).toBe(
    major === '17' ? 0 : 1,
  );
  const terminal = await (await repo.form()).type('feat(api)!: Drop it').sees('subject-case');
  expect([await terminal.press('ctrl+r', 'ctrl+s').exitCode(), repo.message()]).toEqual([
    0,
    'feat(api)!: drop it',
  ]);
});
