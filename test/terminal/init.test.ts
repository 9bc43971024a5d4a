import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROGRAM, ROOT, tool } from '../support/paths.ts';
import { createRepo } from '../support/repo.ts';

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const LINE =
  `sh -c 'p=$0; test -e "$p" || p=$(git rev-parse --git-common-dir)/../$0; ` +
  `test -e "$p" && exec "$p" "$@"; echo "cz-ink is not installed. Run npm install." >&2; exit 1' ` +
  'node_modules/.bin/cz-ink hook commit-msg "$1"';
const RECORDER = `#!/bin/sh
(IFS='|'; echo "$*") >> "$HOME/calls"
echo "$PWD $(git rev-parse --show-toplevel)" > "$HOME/place"
test "$2" != commit-msg || ! grep -q refuse "$3"
`;

/** A project whose installed cz-ink records its calls, and refuses the word "refuse". */
function createProject({ manifest = {}, files, tools = [], ...rest } = {}) {
  const repo = createRepo({ ...rest, files: { 'package.json': json(manifest), ...files } });
  repo.write('node_modules/cz-ink/package.json', '{}');
  repo.write('node_modules/.bin/cz-ink', RECORDER, 0o755);
  for (const name of tools) {
    repo.link(name);
    repo.link(`.bin/${name}`);
  }
  return repo;
}

const calls = (repo) => fs.readFileSync(join(repo.home, 'calls'), 'utf8').trim().split('\n');
const commit = (repo, message) => repo.run(['git', 'commit', '--allow-empty', '-m', message]);

/** Every file of the project and of its git set-up, with its mode. */
function state(repo, folder = '.') {
  return fs.readdirSync(repo.path(folder), { withFileTypes: true }).flatMap((entry) => {
    const name = join(folder, entry.name);
    if (/^node_modules|^\.git\/(?!hooks|config)/.test(name)) return [];
    if (entry.isDirectory()) return [name, ...state(repo, name)];
    return [[name, fs.lstatSync(repo.path(name)).mode, repo.read(name)]];
  });
}

/** Runs init, and checks that a second run changes nothing. */
async function init(repo, flags = '', options = {}) {
  const command = [process.execPath, PROGRAM, 'init', '--yes', ...flags.split(' ').filter(Boolean)];
  const first = await repo.run(command, options);
  expect(first.status, first.stdout + first.stderr).toBe(0);
  const before = state(repo);
  expect((await repo.run(command, options)).stdout).toContain('Nothing to change.');
  expect(state(repo)).toEqual(before);
  return first.stdout;
}

async function expectGuarded(repo) {
  expect((await commit(repo, 'refuse')).status).toBe(1);
  expect((await commit(repo, 'fix: accept')).status).toBe(0);
  expect(calls(repo)).toContain('hook|commit-msg|.git/COMMIT_EDITMSG');
}

describe('asking', () => {
  test('the extras are offered, then the plan is shown and applied', async () => {
    const repo = createProject();
    const terminal = await repo.open('cz-ink init').sees('plain git commit? [y/N]');
    await terminal.type('y\r').sees('alias? [y/N]');
    await terminal.press('enter').sees('Apply this plan?');
    expect(terminal.raw).toContain(`+ ${LINE}`);
    expect(await terminal.press('enter').exitCode()).toBe(0);
    expect(repo.read('.git/hooks/prepare-commit-msg')).toContain('prepare-commit-msg "$@"');
    expect(repo.read('.git/config')).not.toContain('alias');
  });

  test.each(['n\r', '\x03', '\x04'])('%j cancels', async (keys) => {
    const repo = createProject();
    const before = state(repo);
    const terminal = await repo.open('cz-ink init --alias --prepare-commit-msg').sees('[Y/n]');
    expect(await terminal.type(keys).exitCode()).toBe(130);
    expect(state(repo)).toEqual(before);
  });

  test.each([
    ['cz-ink init --dry-run --yes', 0],
    ['cz-ink init', 2],
  ])('%s without a terminal only shows the plan', async (command, status) => {
    const repo = createProject();
    const before = state(repo);
    expect(await repo.run(command)).toMatchObject({
      status,
      stdout: expect.stringContaining(LINE),
    });
    expect(state(repo)).toEqual(before);
  });

  test('a file that changes while the question waits is not overwritten', async () => {
    const repo = createProject();
    const terminal = await repo.open('cz-ink init --alias --prepare-commit-msg').sees('[Y/n]');
    repo.write('package.json', '{"name":"new"}');
    expect(await terminal.press('enter').exitCode()).toBe(2);
    expect(repo.read('package.json')).toBe('{"name":"new"}');
  });

  test('an unknown option, broken JSON and a folder outside git are refused', async () => {
    const repo = createProject({ files: { 'package.json': '{' } });
    const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });
    expect(await repo.run('cz-ink init --yse')).toMatchObject(refusal('"--yse"'));
    expect(await repo.run('cz-ink init -y')).toMatchObject(refusal('package.json is not valid'));
    expect(await repo.run('cz-ink init -y', { cwd: '..' })).toMatchObject(refusal('git init'));
  });
});

describe('files', () => {
  test('a byte-order mark, tabs, CRLF, a mode and a symbolic link stay', async () => {
    const repo = createProject();
    const start =
      '\uFEFF{\r\n\t"config": {"commitizen": {"path": "cz-git"}},\r\n\t"scripts": {\r\n';
    repo.write('real.json', `${start}\t\t"a": "é"\r\n\t}\r\n}`);
    fs.chmodSync(repo.path('real.json'), 0o664);
    fs.rmSync(repo.path('package.json'));
    fs.symlinkSync('real.json', repo.path('package.json'));

    expect(await init(repo)).toContain('replace the adapter cz-git');
    expect(repo.read('real.json')).toBe(
      `${start.replace('cz-git', 'cz-ink')}\t\t"a": "é",\r\n\t\t"commit": "cz-ink"\r\n\t}\r\n}`,
    );
    expect(fs.statSync(repo.path('real.json')).mode & 0o777).toBe(0o664);
    expect(fs.readlinkSync(repo.path('package.json'))).toBe('real.json');
  });

  test("a config and a script of the project's own stay, and .czrc names the adapter", async () => {
    const manifest = { scripts: { commit: 'make commit' }, commitlint: { rules: {} } };
    const repo = createProject({ manifest, files: { '.czrc': '{ "path": "cz-git" } // ours' } });
    expect(await init(repo)).toContain('The commit script stays');
    expect(repo.read('package.json')).toBe(json(manifest));
    expect(repo.read('.czrc')).toBe('{ "path": "cz-ink" } // ours');
    expect(fs.existsSync(repo.path('.commitlintrc.json'))).toBe(false);
  });

  test.each([
    [
      'YAML',
      '# ours\npath: cz-git # old\nuseEmoji: true\n',
      '# ours\npath: cz-ink # old\nuseEmoji: true\n',
    ],
    ['YAML with no path', 'useEmoji: true', 'useEmoji: true\npath: cz-ink\n'],
    ['JSON with a trailing comma', '{ "path": "cz-git", }', '{ "path": "cz-ink", }'],
    ['UTF-16', '\uFEFF{ "path": "cz-git" }', '\uFEFF{ "path": "cz-ink" }', 'utf16le'],
  ])('a .czrc in %s is edited as it is written', async (_, before, after, encoding) => {
    const repo = createProject({ files: { '.czrc': Buffer.from(before, encoding) } });
    await init(repo);
    expect(fs.readFileSync(repo.path('.czrc'))).toEqual(Buffer.from(after, encoding));
  });

  test('a repository with no package.json uses the cz-ink on PATH', async () => {
    const repo = createRepo({ files: { 'sub/file': '' } });
    await init(repo, '', { cwd: 'sub' });
    expect(repo.read('.git/hooks/commit-msg')).toBe('#!/bin/sh\ncz-ink hook commit-msg "$1"\n');
    expect(repo.read('.commitlintrc.json')).toContain('config-conventional');
    expect(fs.existsSync(repo.path('package.json'))).toBe(false);
  });

  test('a copy that was linked in by hand is started by its path', async () => {
    const repo = createRepo({ files: { 'package.json': '{}' } });
    repo.link('cz-ink', ROOT);
    await init(repo, '--alias');
    expect(repo.git('cz', 'init', '--help')).toContain('Usage: cz-ink init');
  });

  test('with none on PATH, it uses the copy that ran', async () => {
    const repo = createRepo();
    fs.rmSync(join(repo.scratch, 'bin/cz-ink'));
    await init(repo, '--alias');
    expect(repo.read('.git/hooks/commit-msg')).toContain(PROGRAM);
    expect(repo.git('cz', 'init', '--help')).toContain('Usage: cz-ink init');
  });
});

describe('plain hooks', () => {
  test.each(['exit 0', 'exec true'])('a hook that ends in %s reaches cz-ink', async (ending) => {
    const repo = createProject({ hooks: { 'commit-msg': ending } });
    await init(repo);
    await expectGuarded(repo);
  });

  test("the old lines' refusal still counts", async () => {
    const repo = createProject({ hooks: { 'commit-msg': 'grep -q SHOP "$1"' } });
    await init(repo);
    expect((await commit(repo, 'fix: no ticket')).status).toBe(1);
    expect((await commit(repo, 'fix: SHOP-1')).status).toBe(0);
  });

  test('a hook in core.hooksPath is made executable and keeps its Latin-1 bytes', async () => {
    const repo = createProject();
    const comment = Buffer.from('# caf\xe9\ntrue\n', 'latin1');
    repo.write('my hooks/commit-msg', comment);
    repo.git('config', 'core.hooksPath', 'my hooks');
    expect(await init(repo)).toContain('make it executable');
    expect(fs.readFileSync(repo.path('my hooks/commit-msg')).includes(comment)).toBe(true);
    expect((await commit(repo, 'refuse')).status).toBe(1);
  });

  test('a hook in another language is left alone', async () => {
    const script = '#!/usr/bin/env python3\nprint(1)\n';
    const repo = createProject({ files: { '.git/hooks/commit-msg': script } });
    expect(await init(repo)).toContain('is not a shell script');
    expect(repo.read('.git/hooks/commit-msg')).toBe(script);
  });

  test('a global hooks folder is neither edited nor overridden', async () => {
    const repo = createProject();
    repo.git('config', '--global', 'core.hooksPath', '~/hooks');
    expect(await init(repo)).toContain('lies outside this repository');
    expect(fs.existsSync(join(repo.home, 'hooks'))).toBe(false);
    expect(repo.read('.git/config')).not.toMatch(/hookspath/i);
  });
});

describe('hook managers', () => {
  test.each([true, false])('husky 9 (already on: %s)', async (isOn) => {
    const script = 'echo kept\nnpx --no -- commitlint --edit $1\n';
    const repo = createProject({ tools: ['husky'], files: { '.husky/commit-msg': script } });
    if (isOn) await repo.run('node_modules/.bin/husky');
    expect(await init(repo)).toContain('- npx --no -- commitlint --edit $1');
    expect(repo.read('.husky/commit-msg')).toBe(`echo kept\n${LINE}\n`);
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
    expect(calls(repo)).toEqual(expect.arrayContaining([prepare, `${prepare}|message`]));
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

describe('git cz', () => {
  test('runs where the user stands, in a linked worktree too', async () => {
    const repo = createProject();
    repo.commit('feat: start', 'a b/file');
    await init(repo, '--alias');
    repo.git('worktree', 'add', '--quiet', '../linked');
    fs.symlinkSync(repo.path('node_modules'), repo.path('../linked/node_modules'));
    for (const tree of ['.', '../linked']) {
      await repo.run(['git', 'cz', '--', 'my file'], { cwd: `${tree}/a b` });
      expect(repo.read('../place')).toBe(`${repo.path(`${tree}/a b`)} ${repo.path(tree)}\n`);
    }
    expect(calls(repo)).toEqual(['--|my file', '--|my file']);
  });

  test('is added where commitizen is only a devDependency, which git cannot find', async () => {
    const repo = createProject({ manifest: { devDependencies: { commitizen: '4' } } });
    repo.link('.bin/git-cz');
    await init(repo, '--alias');
    repo.git('cz', '--all');
    expect(calls(repo)).toEqual(['--all']);
  });

  test('is left to a commitizen on PATH', async () => {
    const repo = createProject();
    fs.symlinkSync(tool('.bin/git-cz'), join(repo.scratch, 'bin/git-cz'));
    expect(await init(repo, '--alias')).toContain('No alias is added');
    expect(repo.read('.git/config')).not.toContain('alias');
  });
});

describe('installing', () => {
  const BERRY = '@yarnpkg/cli-dist/bin/yarn.js';
  const workspace = { 'packages/a/package.json': json({ name: 'a', version: '1.0.0' }) };

  function createBare(files, manager, program) {
    const repo = createRepo({ files: { 'package.json': json({ private: true }), ...files } });
    const bin = join(repo.scratch, 'bin');
    fs.rmSync(join(bin, 'cz-ink'));
    if (manager) fs.symlinkSync(tool(program), join(bin, manager));
    Object.assign(repo.env, { CI: 'true', NODE_ENV: 'production', npm_config_offline: 'true' });
    return repo;
  }

  test.each([
    ['npm', 'package-lock.json', {}],
    [
      'a pnpm workspace',
      'pnpm-lock.yaml',
      { 'pnpm-workspace.yaml': 'packages: [packages/*]\n', ...workspace },
      'pnpm',
      'pnpm/bin/pnpm.cjs',
    ],
    ['Yarn 1', 'yarn.lock', { 'yarn.lock': '' }, 'yarn', 'yarn/bin/yarn.js'],
    ["Yarn Plug'n'Play", '.pnp.cjs', { '.yarnrc.yml': '' }, 'yarn', BERRY],
    ['Yarn Berry', 'yarn.lock', { '.yarnrc.yml': 'nodeLinker: node-modules\n' }, 'yarn', BERRY],
  ])('%s gets the running copy', async (_, lockfile, files, manager, program) => {
    const repo = createBare({ ...files, 'sub/file': '' }, manager, program);
    await init(repo, '--alias');
    expect(repo.read(lockfile)).toContain('.cz-ink/cz-ink-');
    const { stdout } = await repo.run('git cz init --help', { cwd: 'sub' });
    expect(stdout).toContain('Usage: cz-ink init');
    // A linked worktree has no packages, and borrows these.
    repo.commit('feat: start');
    repo.git('worktree', 'add', '--quiet', '../linked');
    const linked = await repo.run('git commit --allow-empty -m wip', { cwd: '../linked' });
    expect([linked.status, linked.stderr]).toEqual([1, expect.stringContaining('type-empty')]);
  });

  test('a workspace that the hook lints in gets the package, and the root its lockfile', async () => {
    const repo = createBare({ 'package.json': json({ workspaces: ['packages/*'] }), ...workspace });
    repo.hook('commit-msg', 'cd packages/a && npx commitlint --edit "$1"');
    await init(repo);
    expect(repo.read('packages/a/package.json')).toContain('"cz-ink": "file:');
    expect(repo.read('package-lock.json')).toContain('.cz-ink/cz-ink-');
    expect((await commit(repo, 'wip')).stderr).toContain('type-empty');
  });

  test('a registry range for cz-ink is never installed', async () => {
    const repo = createBare({ 'package.json': json({ dependencies: { 'cz-ink': '^1.0.0' } }) });
    await init(repo);
    expect(JSON.parse(repo.read('package.json')).dependencies['cz-ink']).toMatch(/^file:/);
  });

  test("the project's own commitlint gets the preset of its major version", async () => {
    const repo = createProject();
    repo.link('@commitlint/cli', 'commitlint-19');
    const { stdout } = await repo.run('cz-ink init --dry-run');
    expect(stdout).toContain('"@commitlint/config-conventional": "^19.0.0"');
    repo.link('@commitlint/config-conventional', 'conventional-19');
    expect((await repo.run('cz-ink init --dry-run')).stdout).not.toMatch(/^Run npm install/m);
  });

  test('a failed install leaves every file as it was', async () => {
    const repo = createBare({ 'package.json': json({ scripts: { postinstall: 'exit 3' } }) });
    const before = state(repo);
    const { status, stderr } = await repo.run([process.execPath, PROGRAM, 'init', '--yes']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('npm install')]);
    expect(state(repo)).toEqual(before);
  });

  test('Ctrl-C during an install leaves every file as it was', async () => {
    const postinstall = 'echo wait""ing && sleep 100';
    const repo = createBare({ 'package.json': json({ scripts: { postinstall } }) });
    const before = state(repo);
    const terminal = await repo.open([process.execPath, PROGRAM, 'init', '-y']).sees('waiting');
    expect(await terminal.press('ctrl+c').exitCode()).toBe(130);
    expect(state(repo)).toEqual(before);
  });
});
