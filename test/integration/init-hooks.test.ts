// The lines that init writes under each hook manager. The installed cz-ink only records its calls.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  calls,
  commit,
  createProject,
  expectGuarded,
  init,
  json,
  LOCAL_LINE,
  SHARED_LINE,
} from '../support/init.ts';

const LINKED = { cwd: '../linked' };
const SHARED = 'sh .cz-ink/cz-ink.sh hook';

function addWorktree(repo) {
  repo.git('add', '--all');
  repo.commit('feat: start');
  repo.git('worktree', 'add', '--quiet', '../linked');
}

describe('hook managers', () => {
  test.each([true, false])('husky 9 (already on: %s)', async (isOn) => {
    const script = 'echo kept\nnpx --no -- commitlint --edit $1\n';
    const repo = createProject({ tools: ['husky'], files: { '.husky/commit-msg': script } });
    if (isOn) await repo.run('node_modules/.bin/husky');
    expect(await init(repo)).toContain('- npx --no -- commitlint --edit $1');
    expect(repo.read('.husky/commit-msg')).toBe(`echo kept\n${SHARED_LINE}\n`);
    await expectGuarded(repo);
  });

  test.each([
    ['husky', '.husky/pre-commit'],
    ['lefthook', 'lefthook.yml'],
  ])('%s is not started where it would turn a hook off', async (name, config) => {
    const hooks = { 'commit-msg': 'exit 1' };
    const repo = createProject({ tools: [name], files: { [config]: '# empty\n' }, hooks });
    expect(await init(repo)).toContain(`then run: node_modules/.bin/${name}`);
    expect((await commit(repo, 'fix: accept')).status).toBe(1);
  });

  test('husky 4 gets advice', async () => {
    const repo = createProject({ manifest: { devDependencies: { husky: '^4.3.8' } } });
    expect(await init(repo)).toContain('hook commit-msg $HUSKY_GIT_PARAMS');
    expect(fs.existsSync(repo.path('.git/hooks/commit-msg'))).toBe(false);
  });

  test.each([
    ['lefthook.yml', 'commit-msg:\n  jobs:\n    - run: "true"\n'],
    ['.lefthook.json', '{}'],
    ['lefthook.toml', '[commit-msg.commands.other]\nrun = "true"\n'],
  ])('lefthook with %s', async (name, text) => {
    const repo = createProject({ tools: ['lefthook'], files: { [name]: text } });
    await init(repo, '--prepare-commit-msg');
    await expectGuarded(repo);
    await repo.run('git commit --allow-empty', { env: { GIT_EDITOR: 'true' } });
    const prepare = 'hook|prepare-commit-msg|.git/COMMIT_EDITMSG';
    expect(calls(repo)).toEqual(expect.arrayContaining([`${prepare}|{2}`, `${prepare}|message`]));
  });

  test.each([
    ['package.json', json({ 'simple-git-hooks': { 'commit-msg': 'exit 0' } })],
    ['.simple-git-hooks.json', '{}'],
    ['.simple-git-hooks.cjs', "module.exports = {\n  'pre-commit': 'true',\n};\n"],
    ['simple-git-hooks.mjs', 'export default {\n  "commit-msg": "npx commitlint -e $1"\n};\n'],
  ])('simple-git-hooks with %s', async (name, text) => {
    const repo = createProject({ tools: ['simple-git-hooks'], files: { [name]: text } });
    await init(repo);
    expect(repo.read('.git/hooks/commit-msg')).toContain('SKIP_SIMPLE_GIT_HOOKS');
    await expectGuarded(repo);
  });

  test('simple-git-hooks is not run where it would delete a hook', async () => {
    const repo = createProject({
      tools: ['simple-git-hooks'],
      manifest: { 'simple-git-hooks': {} },
      hooks: { 'pre-push': 'echo mine' },
    });
    await init(repo);
    expect(repo.read('.git/hooks/pre-push')).toContain('echo mine');
    await expectGuarded(repo);
  });
});

describe('the line', () => {
  test('has no double quote under lefthook, which on Windows would end the command there', async () => {
    const repo = createProject({
      tools: ['lefthook'],
      files: { 'lefthook.yml': '' },
    });
    await init(repo, '--prepare-commit-msg');
    expect(repo.read('lefthook.yml').match(/(?<=run: ).*/g)).toEqual([
      `${SHARED} commit-msg '{1}'`,
      `${SHARED} prepare-commit-msg '{1}' {2}`,
    ]);
    addWorktree(repo);
    await expectGuarded(repo, LINKED);
    expect(calls(repo)).toContain(
      `hook|commit-msg|${repo.path('.git/worktrees/linked/COMMIT_EDITMSG')}`,
    );
  });

  test.each([
    ['a plain hook', {}, [], 1],
    ['simple-git-hooks', { 'simple-git-hooks': {} }, ['simple-git-hooks'], 0],
  ])(
    'of %s lets a good commit through on a branch from before init',
    async (_, manifest, tools, status) => {
      const repo = createProject({ manifest, tools });
      addWorktree(repo);
      await init(repo);
      await expectGuarded(repo);
      expect((await commit(repo, 'fix: accept', LINKED)).status).toBe(0);
      expect((await commit(repo, 'refuse', LINKED)).status).toBe(status);
    },
  );

  test('finds its script with LF line ends in a clone that converts them', async () => {
    const repo = createProject({ files: { '.husky/commit-msg': '' } });
    await init(repo);
    repo.git('config', 'core.autocrlf', 'true');
    addWorktree(repo);
    expect(repo.read('../linked/package.json')).toContain('\r');
    const options = { cwd: repo.path('../linked'), env: repo.env };
    expect(spawnSync('sh', ['.cz-ink/cz-ink.sh', '--all'], options).status).toBe(0);
    expect(calls(repo)).toEqual(['--all']);
  });

  test('works for a package whose folder has a space, and a second run finds it there', async () => {
    const repo = createProject({
      files: { 'my web/package.json': json({ 'simple-git-hooks': {} }) },
    });
    fs.rmSync(repo.path('package.json'));
    fs.renameSync(repo.path('node_modules'), repo.path('my web/node_modules'));
    await init(repo);
    expect(repo.read('my web/package.json')).toContain("test ! -f 'my web/.cz-ink/cz-ink.sh' ||");
    await expectGuarded(repo);
    expect(calls(repo)[0]).toMatch(/\|--cwd\|my web$/);
  });

  test('gets its script back', async () => {
    const repo = createProject();
    await init(repo);
    fs.rmSync(repo.path('.git/cz-ink.sh'));
    await init(repo);
    await expectGuarded(repo);
  });

  test('keeps --default-config', async () => {
    const hooks = { 'commit-msg': 'npx.cmd commitlint --default-config --edit "$1"' };
    const repo = createProject({ hooks, config: { prompt: {} } });
    await init(repo);
    expect(repo.read('.git/hooks/commit-msg')).toBe(`#!/bin/sh\n${LOCAL_LINE} --default-config\n`);
    expect((await repo.run('cz-ink check', { input: 'fix: it' })).status).toBe(0);
    expect((await repo.run('cz-ink check', { input: 'it' })).status).toBe(1);
  });

  test.each([
    ['.husky/commit-msg', 'cd . && npx commitlint -e -s && true\n'],
    ['lefthook.toml', ''],
    ['.simple-git-hooks.json', '{}'],
    ['.pre-commit-config.yaml', 'repos: []\n'],
  ])('in %s gains --autofix on request, and keeps it', async (name, text) => {
    const repo = createProject({ files: { [name]: text } });
    await repo.run('cz-ink init --yes');
    await repo.run('cz-ink init --yes --autofix');
    await repo.run('cz-ink init --yes');
    expect(repo.read(name).match(/hook commit-msg.*?--autofix/g)).toHaveLength(1);
  });

  test('behind a package script gets advice on --autofix', async () => {
    const manifest = { scripts: { lint: 'cz-ink hook commit-msg' } };
    const repo = createProject({ manifest, hooks: { 'commit-msg': 'npm run lint "$1"' } });
    expect(await init(repo, '--autofix')).toMatch(/Left for you:[^]*commit-msg "\$1" --autofix/);
  });
});

describe('with core.fileMode=false', () => {
  test.each([false, true])(
    'a shared hook is staged as executable (tracked before: %s)',
    async (isTracked) => {
      const repo = createProject();
      repo.git('config', 'core.fileMode', 'false');
      if (isTracked) repo.commit('feat: start', 'my hooks/commit-msg');
      repo.git('config', 'core.hooksPath', 'my hooks');
      await init(repo);
      expect(repo.git('ls-files', '--stage')).toMatch(/^100755 .*my hooks\/commit-msg\n$/);
    },
  );

  test.each(['.git/hooks', 'ignored', '../outside'])(
    'a hook in %s is not staged',
    async (folder) => {
      const repo = createProject({ files: { '.gitignore': 'ignored' } });
      repo.git('config', 'core.fileMode', 'false');
      repo.git('config', 'core.hooksPath', folder);
      await init(repo);
      expect(repo.git('ls-files')).toBe('');
    },
  );
});
