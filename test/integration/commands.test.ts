import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/options/table.ts';
import { ROOT } from '../support/paths.ts';
import { CONVENTIONAL, createRepo } from '../support/in-process.ts';

const refusal = (text) => ({ status: 2, stdout: '', stderr: expect.stringMatching(text) });

describe('cz-ink', () => {
  test('--help and --version need no repository', async () => {
    const repo = createRepo();
    const { version } = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(await repo.run('cz-ink --version', { cwd: '..' })).toEqual({
      status: 0,
      stdout: `${version}\n`,
      stderr: '',
    });
    expect((await repo.run('cz-ink version', { cwd: '..' })).stdout).toBe(`${version}\n`);
    expect((await repo.run('cz-ink --help', { cwd: '..' })).stdout).toContain('--retry');
  });

  test.each(['commit', ...Object.keys(COMMANDS)])('%s has a help in 80 columns', async (name) => {
    const repo = createRepo();
    const help = await repo.run(`cz-ink help ${name}`, { cwd: '..' });
    expect(help.stdout).toContain(`Usage: cz-ink ${name === 'commit' ? '[options]' : name}`.trim());
    expect(help.stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
    expect(await repo.run(`cz-ink ${name} --help`, { cwd: '..' })).toEqual(help);
  });

  test('the word commit, and --from-history before a command, are no paths', async () => {
    const repo = createRepo();
    expect((await repo.run('cz-ink commit --yes --type fix --subject it')).status).toBe(0);
    expect((await repo.run('cz-ink --from-history check --last')).stderr).toContain('accepts 1');
  });

  test.each([
    [[], '..', /^cz-ink: this folder is not in a git repository/],
    [[], '.', /^cz-ink: there is no terminal.*\n.*--yes/],
    [['--type'], '.', /--type needs a value/],
    [['-m', 'a', '-F', 'b'], '.', /-m and -F each give the message/],
    [['-F', 'absent'], '.', /absent cannot be read: it does not exist/],
    [['-C', 'absent'], '.', /no commit "absent"/],
    [['--amend'], '.', /no commit to amend/],
    [['--yes', '--field', 'ticket'], '.', /NAME=VALUE/],
    [['--yes', '--subject', 'a\nb'], '.', /must be one line/],
    [['--yes', '--config', 'absent.js'], '.', /absent\.js does not exist/],
    [['--subjet', 'x'], '.', /Did you mean --subject/],
    [['chek'], '.', /Did you mean: cz-ink check/],
    [['verison'], '.', /Did you mean: cz-ink version/],
    [['help', 'chek'], '.', /Did you mean: cz-ink help check/],
    [['summary', 'main'], '.', /See: cz-ink summary --help/],
    [['check', '--jsn'], '.', /Did you mean --json/],
    [['hook', 'commit-msg'], '.', /needs git's message file/],
  ])('%j in %s gets one clear message', async (args, cwd, text) => {
    expect(await createRepo().run(['cz-ink', ...args], { cwd })).toEqual(refusal(text));
  });

  test('the field options fill the form', async () => {
    const repo = createRepo();
    const options = '--type feat --scope api --body Why. --breaking= --issue 7 --issue SHOP-8';
    const terminal = await (await repo.form(`cz-ink ${options}`)).sees('❯ Subject');
    expect(await terminal.type('drop v1').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('feat(api)!: drop v1\n\nWhy.\n\nRefs: #7\nRefs: SHOP-8');
  });

  test('--config takes a commitlint config or a cz config', async () => {
    const files = {
      'lint.json': '{"rules":{"type-enum":[2,"always",["a"]]}}',
      'cz.json': '{"types":[{"value":"b"}]}',
    };
    const repo = createRepo({ files });
    for (const [file, type] of [
      ['lint.json', 'a'],
      ['cz.json', 'b'],
    ]) {
      const status = async (header) =>
        (await repo.run(['cz-ink', '--yes', '--print', '--config', file, '-m', header])).status;
      expect([await status(`${type}: it`), await status('fix: it')]).toEqual([0, 1]);
    }
  });
});

describe('the cz config', () => {
  test('an alias is linted and committed', async () => {
    const repo = createRepo({
      files: { '.czrc': '{"alias":{"typo":"docs: fix typos","bad":"Nope"}}' },
    });
    expect((await repo.run('cz-ink --alias bad')).status).toBe(1);
    expect(await repo.run('cz-ink :tpyo')).toEqual(refusal(/Did you mean "typo"/));
    expect([(await repo.run('cz-ink :typo')).status, repo.message()]).toEqual([
      0,
      'docs: fix typos',
    ]);
  });

  test("formatMessageCB's text is what is previewed, linted and committed", async () => {
    const cz =
      'export default { formatMessageCB: ({ defaultMessage, type }) => defaultMessage + (type === "fix" ? "." : " [x]") };';
    const repo = createRepo({ config: CONVENTIONAL, files: { 'cz.config.mjs': cz } });
    expect((await repo.run('cz-ink --yes --type fix --subject it')).stderr).toContain(
      'subject-full-stop',
    );
    const terminal = await (await repo.form()).type('feat: it').sees('│ feat: it [x]');
    expect([await terminal.press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'feat: it [x]',
    ]);
  });

  test('a mistyped key gets a warning with the nearest name', async () => {
    const repo = createRepo({ files: { 'cz.config.mjs': 'export default { scpoes: [] };' } });
    expect((await repo.run('cz-ink config')).stderr).toMatch(/scpoes.*scopes/);
    await (await repo.form()).sees(/scpoes[^]*scopes/);
  });
});

describe('config', () => {
  test('names each source, and what the linter refuses of the prompt config', async () => {
    const repo = createRepo({
      config: {
        extends: ['@commitlint/config-conventional'],
        rules: { 'scope-enum': [2, 'always', ['api']] },
      },
      files: {
        '.czrc': JSON.stringify({
          types: [{ value: 'fix' }, { value: 'wip' }],
          scopes: ['api', 'web'],
        }),
      },
    });
    const { stdout } = await repo.run('cz-ink config');
    expect(stdout).toMatch(/\.commitlintrc\.json +rules/);
    expect(stdout).toMatch(/\.czrc +.*types/);
    expect(stdout).toMatch(/linter refuses\n {2}the type "wip"\n {2}the scope "web"\n$/);
  });
});

describe('check', () => {
  const check = (input, ...args) =>
    createRepo().run(['cz-ink', 'check', ...args], { input, cwd: '..' });

  test('passes a good title in silence, outside a repository too', async () => {
    expect(await check('fix: it')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('gives its problems and the repaired message as JSON', async () => {
    const { status, stdout } = await check('fix: Close it', '--json');
    const problem = {
      rule: 'subject-case',
      level: 2,
      field: 'subject',
      message: 'subject must not be sentence-case',
    };
    expect([status, JSON.parse(stdout)]).toEqual([
      1,
      { valid: false, problems: [problem], fixed: 'fix: close it', release: null },
    ]);
  });

  test('--fix prints the repaired message, and fails only where that is not enough', async () => {
    expect(await check('Fxi: Close it.\n\nWhy.', '--fix')).toMatchObject({
      status: 0,
      stdout: 'fix: close it\n\nWhy.\n',
    });
    expect(await check('nonsense', '--fix')).toMatchObject({ status: 1, stdout: 'nonsense\n' });
  });

  test('refuses an empty message', async () => {
    expect(await check('\n')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the message is empty'),
    });
  });
});
