// The commitlint config that init writes, and the block in AGENTS.md.
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, init, json, state, writeHistory } from '../support/init.ts';
import { FIXTURES } from '../support/paths.ts';

const CONFIG = '.commitlintrc.json';
const AREAS = ['net/dial: close the socket', 'cmd/run: retry once', 'docs/install: name the port'];
const status = async (repo, input) => (await repo.run('cz-ink check', { input })).status;

describe('a plain init', () => {
  test('keeps the types that the history uses, drops a slip, and counts what passes', async () => {
    const repo = createProject();
    await writeHistory(repo, ['feat: add it', 'fix: mend it', 'release: v2'], 30, ['fxi: it']);
    const output = await init(repo);
    expect(output).toContain('would accept 30 of the last 31 commits.');
    expect(output).not.toContain('--from-history');
    expect(repo.read(CONFIG).split('\n')).toHaveLength(7);
    expect([await status(repo, 'release: v3'), await status(repo, 'fxi: it')]).toEqual([0, 1]);
  });

  test('counts nothing before the first commit', async () => {
    const repo = createProject();
    expect(await init(repo)).not.toContain('would accept');
    expect(repo.read(CONFIG)).toBe('{\n  "extends": ["@commitlint/config-conventional"]\n}\n');
  });

  test.each([{ 'commitlint.config.js': '\n' }, { [CONFIG]: '' }, { 'broken/package.json': '{' }])(
    'takes %j for no config',
    async (files) => {
      const repo = createProject({ files });
      await init(repo);
      expect([await status(repo, 'fix: it'), await status(repo, 'it')]).toEqual([0, 1]);
      expect(repo.read(CONFIG)).toContain('extends');
    },
  );

  test('warns of a config that has no rules', async () => {
    expect(await init(createProject({ config: { prompt: {} } }))).toContain(
      `${CONFIG} has no rules`,
    );
  });

  test('still sets up Conventional Commits over a history that has no style', async () => {
    const repo = createProject();
    await writeHistory(
      repo,
      [...AREAS, 'SHOP-1: Add it', 'SHOP-2: Fix it', '🐛 Fix it', '✨ Add it', 'stuff', 'More.'],
      27,
    );
    expect(await init(repo)).toMatch(
      /accept 0 of the last 27 commits\.\n--from-history would not help/,
    );
    expect(await status(repo, 'fix: it')).toBe(0);
  });
});

describe('--from-history', () => {
  test.each([
    [AREAS, 'net/http: retry twice'],
    [['SHOP-1: Add a cart', 'SHOP-22: Fix the total'], 'SHOP-3: Drop the coupon'],
    [['🐛 Fix the total', '✨ Add a cart'], '🐛 Fix the coupon'],
  ])('is advised for %j, and then replaces what a plain init wrote', async (headers, next) => {
    const repo = createProject();
    await writeHistory(repo, headers, 24);
    const [, advice] = /accept 0 of the last 24[^]*run: (.*--from-history)/.exec(await init(repo));
    expect(advice).toBe('cz-ink init --from-history');
    expect(await init(repo, '--from-history')).toContain('accept 24 of the last 24');
    expect(repo.read(CONFIG).split('\n').length).toBeLessThan(20);
    expect([await status(repo, next), await status(repo, 'did some stuff')]).toEqual([0, 1]);
  });

  test("leaves a team's own config", async () => {
    const config = { extends: ['@commitlint/config-conventional'], helpUrl: 'CONTRIBUTING.md' };
    const repo = createProject({ files: { [CONFIG]: json(config) } });
    await writeHistory(repo, AREAS, 24);
    expect(await init(repo, '--from-history')).toContain(`${CONFIG} stays`);
    expect(repo.read(CONFIG)).toBe(json(config));
  });

  test('changes nothing where the history is too short', async () => {
    const repo = createProject();
    await writeHistory(repo, AREAS, 3);
    const before = state(repo);
    expect(await repo.run('cz-ink init --yes --from-history')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/too short[^]*run: cz-ink init\n/),
    });
    expect(state(repo)).toEqual(before);
  });
});

describe('--agents', () => {
  const withTypes = (types) => ({
    rules: {
      'type-enum': [2, 'always', types],
      'type-empty': [2, 'never'],
      'header-max-length': [2, 'always', 60],
    },
  });

  test('describes the config that the same run writes, with a command that commits', async () => {
    const repo = createProject();
    await init(repo, '--agents');
    const text = repo.read('AGENTS.md');
    expect(text).toMatch(
      /`<type>\(<scope>\): <subject>`[^]*`feat`[^]*header has at most 100[^]*Never use `--no-verify`/,
    );
    expect(text.split('\n').filter(Boolean).length).toBeLessThanOrEqual(17);
    repo.stage();
    await repo.run(['sh', '-c', /```sh\n([^]*?)```/.exec(text)[1]]);
    expect(await status(repo, repo.message())).toBe(0);
  });

  test('a second run updates the block, and touches nothing else', async () => {
    const repo = createProject({
      config: withTypes(['add']),
      files: { 'AGENTS.md': '# Shop\r\n\r\nRun the tests.' },
    });
    await init(repo, '--agents');
    const first = `${repo.read('AGENTS.md')}\r\n## More\r\n`;
    expect(first).toMatch(/^# Shop\r\n\r\nRun the tests\.\r\n\r\n<!--/);
    expect(first).not.toMatch(/[^\r]\n/);
    repo.write('AGENTS.md', first);
    repo.write(CONFIG, json(withTypes(['add', 'mend'])));
    repo.write('package.json', '{}');
    await init(repo, '--agents');
    expect(repo.read('AGENTS.md')).toBe(first.replace('one of `add`', 'one of `add`, `mend`'));
    expect(repo.read('package.json')).toBe('{}');
  });

  test('lists only the scopes that the linter takes with each type', async () => {
    const repo = createProject();
    fs.cpSync(join(FIXTURES, 'conventions/scopes-by-type-inline'), repo.dir, { recursive: true });
    await init(repo, '--agents');
    const { types } = JSON.parse((await repo.run('cz-ink config --json')).stdout);
    const lines = repo.read('AGENTS.md').split('\n');
    for (const { value, scopes } of types) {
      const line = lines.find((each) => new RegExp(`^- Scope for [^:]*\`${value}\``).test(each));
      expect(line.split(':')[1].match(/(?<=`)[\w-]+(?=`)/g) ?? []).toEqual(scopes);
    }
  });

  test('shows no example that the linter refuses, and says what is required', async () => {
    const repo = createProject({
      config: { rules: { 'signed-off-by': [2, 'always', 'Signed-off-by:'] } },
    });
    await init(repo, '--agents');
    expect(repo.read('AGENTS.md')).toMatch(/has `Signed-off-by:`[^]*\n<header>\n/);
  });

  test.each([
    [{ 'AGENTS.md': '<!-- cz-ink:start -->\nOurs.\n' }, 'never ends it'],
    [{ [CONFIG]: '{' }, CONFIG],
  ])('%j is reported, and nothing changes', async (files, error) => {
    const repo = createProject({ files });
    const before = state(repo);
    const result = await repo.run('cz-ink init --yes --agents');
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(error) });
    expect(state(repo)).toEqual(before);
  });
});
