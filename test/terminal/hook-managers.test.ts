// cz-ink is only a devDependency here, and the hook managers are the real ones.
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIXTURES, hasConfiguredHooks, hasPreCommit } from '../support/paths.ts';
import { createRepo } from '../support/repo.ts';

const CZ_INK = 'node_modules/.bin/cz-ink';
const RULES = {
  rules: {
    'type-enum': [2, 'always', ['add', 'repair']],
    'type-empty': [2, 'never'],
    'subject-full-stop': [1, 'never', '.'],
  },
};
const withPreCommit = hasPreCommit();

function createProject(files, tools = [], folder = '.') {
  const texts = Object.entries({ [`${folder}/package.json`]: {}, ...files }).map(
    ([name, content]) => [name, typeof content === 'string' ? content : JSON.stringify(content)],
  );
  return createRepo({ files: Object.fromEntries(texts) }).install(tools, folder);
}

async function succeeds(repo, command, options) {
  const { status, stdout, stderr } = await repo.run(command, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Runs init, and checks that a second run finds nothing to do. */
async function init(repo, command = `${CZ_INK} init --yes`) {
  const output = await succeeds(repo, command);
  expect(await succeeds(repo, command)).toContain('Nothing to change.');
  repo.git('add', '--all');
  return output;
}

const commit = (repo, message, options) =>
  repo.run(['git', 'commit', '--allow-empty', '-m', message], options);

async function expectRefused(repo, message, rule, options) {
  const { status, stdout, stderr } = await commit(repo, message, options);
  expect([status, stdout + stderr]).toEqual([
    1,
    expect.stringMatching(`${rule}[^]*kept as a draft`),
  ]);
}

const preCommitConfig = (entry) =>
  `# ours\nrepos:\n-   repo: local\n    hooks:\n    -   id: lint\n        name: lint\n        language: system\n        ${entry}\n`;

test('the config that only the hook names is the one that the form follows', async () => {
  const fixture = join(FIXTURES, 'hooks/husky-names-the-config');
  const cases = JSON.parse(fs.readFileSync(join(fixture, 'cases.json'), 'utf8'));
  const repo = createProject({}, [cases.setup]);
  fs.cpSync(fixture, repo.dir, { recursive: true });
  repo.link('@commitlint/cli');
  repo.link('.bin/commitlint', '@commitlint/cli/cli.js');
  await succeeds(repo, `node_modules/.bin/${cases.setup}`);
  const write = ({ fields }) => [
    CZ_INK,
    '--yes',
    '--type',
    fields.type,
    '--subject',
    fields.subject,
  ];

  const { types, sources } = JSON.parse(await succeeds(repo, `${CZ_INK} config --json`));
  expect(types.map(({ value }) => value).sort()).toEqual(cases.types);
  expect(sources).toContainEqual({ part: 'hook', file: '.husky/commit-msg' });
  expect(await succeeds(repo, `${CZ_INK} config`)).toMatch(
    /\.husky\/commit-msg +names the config config\/commitlint\.cjs/,
  );
  for (const each of cases.refuse) {
    expect(await repo.run(write(each))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(each.rule),
    });
  }
  for (const each of cases.commit) {
    await succeeds(repo, write(each));
    expect(repo.message()).toBe(each.message);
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
    const repo = createProject({ 'config/lint.json': RULES, 'src/a.js': '' });
    repo.git('config', 'hook.Lint.command', `${CZ_INK} hook commit-msg --config config/lint.json`);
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
    expect((await repo.run(`../${CZ_INK} check`, options)).status).toBe(Number(isFollowed));
    if (hasConfiguredHooks())
      expect((await commit(repo, 'feat: it')).status).toBe(Number(isFollowed));
  });

  test('keeps init from adding a second config, and is left for the user to remove', async () => {
    const repo = createConfigured(['hook.Lint.command', 'commitlint -g config/lint.json --edit']);
    const { stdout } = await repo.run(`${CZ_INK} init --yes`);
    expect(stdout).toContain('.git/config defines a hook that runs commitlint');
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
  const repo = createRepo({ hooks: { 'commit-msg': 'cz-ink hook commit-msg "$1" --cwd gone' } });
  await expectRefused(repo, 'add: it', '');
  expect((await commit(repo, 'add: it')).stderr).toContain(
    '--cwd names gone, which is not a folder',
  );
});

test('init sets up the one package with a config, and prints a command that runs', async () => {
  const repo = createProject(
    { 'web/.commitlintrc.json': RULES, 'docs/package.json': {} },
    [],
    'web',
  );
  const [, command] = /run: (.*)/.exec(await init(repo, `web/${CZ_INK} init --yes`));
  expect(command).toBe('cd web && npm run commit');
  await succeeds(repo, ['sh', '-c', `${command} -- --yes --type add --subject it`]);
  await expectRefused(repo, 'feat: it', 'type-enum');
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
      hooks: { 'commit-msg': 'touch ran\ncz-ink hook commit-msg "$1" --strict' },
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

describe('init keeps the config, the folder and --strict of the line that it replaces', () => {
  const LINE = 'npx commitlint --strict -g config/lint.json --edit';

  test.for([
    [
      'husky',
      {
        'web/package.json': { scripts: { setup: 'cd .. && husky web/.hooks' } },
        'web/.hooks/commit-msg': `cd web\n${LINE} $1\n`,
      },
    ],
    [
      'lefthook',
      { 'lefthook.yml': `commit-msg:\n  jobs:\n    - root: web/\n      run: ${LINE} {1}\n` },
    ],
    [
      'simple-git-hooks',
      {
        'web/package.json': {
          scripts: { lint: LINE },
          'simple-git-hooks': { 'commit-msg': 'npm --prefix web run lint' },
        },
      },
    ],
    [
      'pre-commit',
      {
        '.pre-commit-config.yaml': preCommitConfig(
          `entry: sh -c 'cd web && ${LINE}'\n        stages: [commit-msg]`,
        ),
      },
    ],
    ['core.hooksPath', { 'tools/commit-msg': `#!/bin/sh\n(cd web && ${LINE} "$1")\n` }],
  ])('%s', async ([manager, files], { skip }) => {
    skip(manager === 'pre-commit' && !withPreCommit, 'pre-commit is not installed');
    const tools = /^(?:pre-commit|core)/.test(manager) ? [] : [manager];
    const repo = createProject({ 'web/config/lint.json': RULES, ...files }, tools, 'web');
    if (manager === 'core.hooksPath') repo.git('config', manager, 'tools');
    await init(repo, `web/${CZ_INK} init --yes`);

    expect(repo.git('ls-files')).not.toMatch(/commitlintrc|^package\.json/m);
    expect(JSON.parse(repo.read('web/package.json')).scripts.commit).toBe('cz-ink');
    await expectRefused(repo, 'add: it.', 'subject-full-stop');
    await succeeds(repo, `web/${CZ_INK} --yes --type add --subject it`);
  });
});

describe('a linked worktree with no packages', () => {
  const LINKED = { cwd: '../linked' };
  const addWorktree = (repo) => {
    repo.commit('add: start');
    repo.git('worktree', 'add', '--quiet', '../linked');
  };

  test("borrows the main worktree's cz-ink and presets, also after a cd", async () => {
    const files = {
      'web/.commitlintrc.json': { extends: ['@shop/commitlint-config'] },
      'web/node_modules/@shop/commitlint-config/index.js': `module.exports = ${JSON.stringify(RULES)};`,
      'web/cz.config.cjs': "module.exports = require('cz-ink').defineConfig({});",
    };
    const repo = createProject(files, [], 'web');
    repo.hook('commit-msg', 'cd web\nnpx commitlint --edit "$1"');
    await init(repo, `web/${CZ_INK} init --yes --alias`);
    addWorktree(repo);

    repo.write('../linked/top.txt', 'new');
    repo.git('-C', '../linked', 'add', 'top.txt');
    const terminal = await (await repo.form(['git', 'commit', '-m', 'it'], LINKED)).sees('repair');
    expect(await terminal.type('repair\r').press('ctrl+s').exitCode()).toBe(0);
    await succeeds(repo, 'git cz --yes --allow-empty --type add --subject more', {
      cwd: '../linked/web',
    });
    expect(repo.git('log', '--format=%s', 'linked')).toBe('add: more\nrepair: it\nadd: start\n');

    fs.rmSync(repo.path('web/node_modules'), { recursive: true });
    for (const command of ['git cz', 'git commit --allow-empty -m it']) {
      expect(await repo.run(command, LINKED)).toMatchObject({
        status: 1,
        stderr: 'cz-ink is not installed. Run npm install in web.\n',
      });
    }
  });

  const OLD = `${CZ_INK} hook commit-msg`;
  const OLD_ALIAS = `!test -z "$GIT_DIR" || export GIT_WORK_TREE="$PWD"; cd "./$GIT_PREFIX" && GIT_PREFIX= "$OLDPWD"/${CZ_INK}`;

  test.each([
    ['plain', '.git/hooks/commit-msg', `#!/bin/sh\n${OLD} "$1" || exit $?\ntrue\n`],
    [
      'lefthook',
      'lefthook.yml',
      `commit-msg:\n  commands:\n    cz-ink:\n      run: ${OLD} "{1}"\n      interactive: true\n`,
    ],
    [
      'simple-git-hooks',
      '.simple-git-hooks.cjs',
      `module.exports = {\n  'commit-msg': '${OLD} "$1"',\n};\n`,
    ],
  ])("works once init has upgraded version 0.1.0's %s line", async (manager, file, text) => {
    const repo = createProject({ [file]: text }, manager === 'plain' ? [] : [manager]);
    repo.git('config', 'alias.cz', OLD_ALIAS);
    if (manager === 'plain') fs.chmodSync(repo.path(file), 0o755);
    else await succeeds(repo, `node_modules/.bin/${manager.replace('lefthook', '$& install')}`);
    await expectRefused(repo, 'wip', 'type-empty');

    await init(repo);
    expect(repo.read(file).match(/hook commit-msg/g)).toHaveLength(1);
    addWorktree(repo);
    await expectRefused(repo, 'wip', 'type-empty', LINKED);
    expect(await succeeds(repo, 'git cz init --help', LINKED)).toContain('Usage');
  });
});

describe('lefthook without "interactive"', () => {
  test.each([
    ['a job', `jobs:\n    - run: ${CZ_INK} hook commit-msg {1}`],
    [
      'a job with use_stdin',
      `jobs:\n    - use_stdin: true\n      run: ${CZ_INK} hook commit-msg {1}`,
    ],
    ['a script with --tty', 'scripts:\n    lint.sh:\n      runner: sh'],
  ])('%s refuses in plain text, and keeps the draft', async (_, jobs) => {
    const files = {
      'lefthook.yml': `commit-msg:\n  ${jobs}\n`,
      '.lefthook/commit-msg/lint.sh': `${CZ_INK} hook commit-msg "$1" --tty\n`,
    };
    const repo = createProject(files, ['lefthook']);
    await succeeds(repo, 'node_modules/.bin/lefthook install');
    const terminal = repo.open('git commit -m wip');
    expect([await terminal.exitCode(), repo.drafts().length]).toEqual([1, 1]);
    expect(terminal.everything).toMatch(/interactive: true[^]*type-empty/);
  });
});

describe.skipIf(!withPreCommit)('the pre-commit framework', () => {
  test('init adds entries that outlive an install, and the form shows', async () => {
    const config = preCommitConfig("entry: sh -c 'echo ran >> .git/runs'");
    const repo = createProject({ '.pre-commit-config.yaml': config });
    await succeeds(repo, 'pre-commit install');
    // Version 0.1.0 wrote this hook.
    repo.hook('commit-msg', `${CZ_INK} hook commit-msg "$1"`);
    await init(repo, `${CZ_INK} init --yes --prepare-commit-msg`);
    expect(repo.read('.pre-commit-config.yaml').startsWith(config)).toBe(true);
    expect(repo.read('.git/hooks/commit-msg.legacy')).not.toContain('cz-ink');

    // A teammate has no hooks, and runs the usual command.
    fs.rmSync(repo.path('.git/hooks'), { recursive: true });
    await succeeds(repo, 'pre-commit install');
    const terminal = await (
      await repo.form(['git', 'commit', '-m', 'fix: Close it'])
    ).sees('^R → close it');
    expect(await terminal.press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);
    expect([repo.message(), repo.read('.git/runs')]).toEqual(['fix: close it', 'ran\n']);
  });
});
