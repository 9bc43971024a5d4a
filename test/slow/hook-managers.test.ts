// cz-ink is only a devDependency here, and the hook managers are the real ones.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { commit } from '../support/init.ts';
import { hasPreCommit } from '../support/paths.ts';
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

async function expectRefused(repo, message, rule, options) {
  const { status, stdout, stderr } = await commit(repo, message, options);
  expect([status, stdout + stderr]).toEqual([
    1,
    expect.stringMatching(`${rule}[^]*kept as a draft`),
  ]);
}

const preCommitConfig = (entry) =>
  `# ours\nrepos:\n-   repo: local\n    hooks:\n    -   id: lint\n        name: lint\n        language: system\n        ${entry}\n`;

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
});

test('lefthook finds the message of a linked worktree whose path has a space', async () => {
  const files = { 'package.json': '{}', 'lefthook.yml': '' };
  const repo = createRepo({ name: 'my new project', files }).install(['lefthook']);
  await init(repo, `${CZ_INK} init --yes --prepare-commit-msg`);
  repo.commit('feat: start');
  repo.git('worktree', 'add', '--quiet', '../linked');
  await expectRefused(repo, 'wip', 'type-empty', { cwd: '../linked' });
  const terminal = await repo.form('git commit --allow-empty', {
    cwd: '../linked',
    env: { GIT_EDITOR: 'true' },
  });
  expect(await terminal.type('fix: it').press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message('linked')).toBe('fix: it');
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
    const config = preCommitConfig(
      "entry: sh -c 'echo ran >> .git/runs'\n        pass_filenames: false",
    );
    const repo = createProject({ '.pre-commit-config.yaml': config });
    await succeeds(repo, 'pre-commit install');
    await init(repo, `${CZ_INK} init --yes --prepare-commit-msg`);
    expect(repo.read('.pre-commit-config.yaml').startsWith(config)).toBe(true);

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
