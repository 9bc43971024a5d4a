// Commands lint as the commit-msg hook does.
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';
import { commit, createProject, init, json } from '../support/init.ts';
import { FIXTURES, hasConfiguredHooks } from '../support/paths.ts';

const RULES = {
  rules: {
    'type-enum': [2, 'always', ['add', 'repair']],
    'type-empty': [2, 'never'],
    'subject-full-stop': [1, 'never', '.'],
  },
};

test('the config that only the hook names is the one that the form follows', async () => {
  const fixture = join(FIXTURES, 'hooks/husky-names-the-config');
  const cases = JSON.parse(fs.readFileSync(join(fixture, 'cases.json'), 'utf8'));
  const repo = createRepo();
  fs.cpSync(fixture, repo.dir, { recursive: true });
  const write = ({ fields }) =>
    repo.run(['cz-ink', '--yes', '--type', fields.type, '--subject', fields.subject]);

  const { types, sources } = JSON.parse((await repo.run('cz-ink config --json')).stdout);
  expect(types.map(({ value }) => value).sort()).toEqual(cases.types);
  expect(sources).toContainEqual({ part: 'hook', file: '.husky/commit-msg' });
  expect((await repo.run('cz-ink config')).stdout).toMatch(
    /\.husky\/commit-msg +names the config config\/commitlint\.cjs/,
  );
  for (const each of cases.refuse) {
    expect(await write(each)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(each.rule),
    });
  }
  for (const each of cases.commit) {
    expect([(await write(each)).status, repo.message()]).toEqual([0, each.message]);
  }
});

test('a config that the hook names, and that is missing, is reported with the hook', async () => {
  const repo = createRepo({ hooks: { 'commit-msg': 'commitlint -e -g gone.js' } });
  expect(await repo.run('cz-ink config')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      '.git/hooks/commit-msg lints with gone.js, which does not exist',
    ),
  });
});

describe("a hook in git's config", () => {
  function createConfigured(...settings) {
    const repo = createProject({ files: { 'config/lint.json': json(RULES), 'src/a.js': '' } });
    repo.git(
      'config',
      'hook.Lint.command',
      'node_modules/.bin/cz-ink hook commit-msg --config config/lint.json',
    );
    repo.git('config', 'hook.Lint.event', 'commit-msg');
    for (const setting of settings) repo.git('config', '--add', ...setting);
    return repo;
  }

  test.each([
    [true, []],
    [true, [['hook.Lint.event', 'pre-push']]],
    [false, [['hook.Lint.enabled', 'false']]],
    [false, [['hook.commit-msg.enabled', 'false']]],
    [false, [['hook.Lint.event', '']]],
    [false, [['hook.Lint.command', 'true']]],
  ])('is followed (%s) with %j, as git would run it', async (isFollowed, settings) => {
    const repo = createConfigured(...settings);
    const options = { input: 'feat: it', cwd: 'src' };
    expect((await repo.run('cz-ink check', options)).status).toBe(Number(isFollowed));
    if (!hasConfiguredHooks()) return;
    await commit(repo, 'feat: it');
    expect(fs.existsSync(join(repo.home, 'calls'))).toBe(isFollowed);
  });

  test('keeps init from adding a second config, and is left for the user to remove', async () => {
    const repo = createConfigured(['hook.Lint.command', 'commitlint -g config/lint.json --edit']);
    expect(await init(repo)).toContain('.git/config defines a hook that runs commitlint');
    expect(repo.read('.git/hooks/commit-msg')).toContain('--config config/lint.json');
    expect(fs.existsSync(join(repo.dir, '.commitlintrc.json'))).toBe(false);
  });
});

test("the hook's --extends is a config too", async () => {
  const repo = createRepo({
    files: { 'shared.json': JSON.stringify(RULES) },
    hooks: { 'commit-msg': 'commitlint -e -x ./shared.json' },
  });
  expect(await repo.run('cz-ink check', { input: 'feat: it' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('type-enum'),
  });
});

test("an edit to lefthook's config counts at once", async () => {
  const repo = createRepo({ config: RULES });
  const statuses = [];
  for (const option of ['-V', '-s', '-s']) {
    repo.write('lefthook.yml', `commit-msg:\n  jobs:\n    - run: commitlint -e ${option}\n`);
    statuses.push((await repo.run('cz-ink check', { input: 'add: it.' })).status);
  }
  expect(statuses).toEqual([0, 1, 1]);
});

test('a message is kept where the hook names a folder that is missing', async () => {
  const repo = createRepo({ files: { message: 'add: it' } });
  expect(await repo.run('cz-ink hook commit-msg message --cwd gone')).toMatchObject({
    stderr: expect.stringMatching(/kept as a draft[^]*--cwd names gone, which is not a folder/),
  });
  expect(repo.drafts()).toHaveLength(1);
});

describe('--strict', () => {
  test.each([
    ['add: it', 0],
    ['add: it.', 2],
    ['feat: it.', 3],
  ])("check and hook give %j commitlint's status %d", async (message, status) => {
    const repo = createRepo({ config: RULES, files: { message } });
    const results = await Promise.all([
      repo.run('cz-ink check message --strict --json'),
      repo.run('cz-ink hook commit-msg message --strict'),
    ]);
    expect(results.map((result) => result.status)).toEqual([status, status]);
    const { valid, problems } = JSON.parse(results[0].stdout);
    expect([valid, problems.at(-1)?.level]).toEqual(status ? [false, 1] : [true, undefined]);
    expect(repo.drafts()).toHaveLength(status ? 1 : 0);
  });

  test('under a strict hook, --yes and the form block on a warning', async () => {
    const repo = createRepo({
      config: RULES,
      hooks: { 'commit-msg': 'touch ran\nexit\ncz-ink hook commit-msg "$1" --strict' },
    });
    expect((await repo.run('cz-ink --yes --type add --subject it.')).status).toBe(1);
    const terminal = await (await repo.form()).type('add: it.').press('ctrl+s').sees('^R');
    expect(fs.existsSync(repo.path('ran'))).toBe(false);
    expect([await terminal.press('ctrl+r', 'ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'add: it',
    ]);
  });
});
