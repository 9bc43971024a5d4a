// init installs cz-ink with each real package manager.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commit, init, json, state } from '../support/init.ts';
import { PROGRAM, tool } from '../support/paths.ts';
import { createRepo } from '../support/repo.ts';

const program = [process.execPath, PROGRAM];
const BERRY = '@yarnpkg/cli-dist/bin/yarn.js';
const workspace = { 'packages/a/package.json': json({ name: 'a', version: '1.0.0' }) };

function createBare(files, manager, bin) {
  const repo = createRepo({ files: { 'package.json': json({ private: true }), ...files } });
  const folder = join(repo.scratch, 'bin');
  fs.rmSync(join(folder, 'cz-ink'));
  if (manager) fs.symlinkSync(tool(bin), join(folder, manager));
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
])('%s gets the running copy', async (_, lockfile, files, manager, bin) => {
  const repo = createBare({ ...files, 'sub/file': '' }, manager, bin);
  await init(repo, '--alias', { program });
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
  await init(repo, '', { program });
  expect(repo.read('packages/a/package.json')).toContain('"cz-ink": "file:');
  expect(repo.read('package-lock.json')).toContain('.cz-ink/cz-ink-');
  expect((await commit(repo, 'wip')).stderr).toContain('type-empty');
});

test('a registry range for cz-ink is never installed', async () => {
  const repo = createBare({ 'package.json': json({ dependencies: { 'cz-ink': '^1.0.0' } }) });
  await init(repo, '', { program });
  expect(JSON.parse(repo.read('package.json')).dependencies['cz-ink']).toMatch(/^file:/);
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

test('with Bun and no Node, init installs, and husky, the hook and the alias work', async () => {
  const bun = `@oven/bun-linux-${process.arch === 'arm64' ? 'aarch64' : 'x64'}/bin/bun`;
  const repo = createBare({ '.husky/pre-commit': 'true\n' }, 'bun', bun);
  repo.link('husky');
  repo.link('.bin/husky');
  repo.env.PATH = join(repo.scratch, 'bin');
  for (const name of ['git', 'sh', 'basename', 'dirname']) {
    const path = execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).trim();
    fs.symlinkSync(path, join(repo.env.PATH, name));
  }
  expect(await init(repo, '--alias', { program: ['bun', PROGRAM] })).toContain(
    'run: bun run commit',
  );
  const refused = await commit(repo, 'fix: Close it');
  const [, advice] = /(bun run cz-ink --retry.*)/.exec(refused.stderr);
  expect([refused.status, (await repo.run(advice)).status, repo.message()]).toEqual([
    1,
    0,
    'fix: close it',
  ]);
  await repo.run('git cz --yes --allow-empty --type fix --subject alias');
  expect(repo.message()).toBe('fix: alias');
});

test("in a workspace under Yarn Plug'n'Play, each advised command runs", async () => {
  const files = {
    'package.json': json({ workspaces: ['packages/*'] }),
    '.yarnrc.yml': '',
    ...workspace,
  };
  const repo = createBare(files, 'yarn', BERRY);
  await init(repo, '', { program });
  for (const [cwd, command, start] of [
    ['packages/a', 'git commit --allow-empty -m fix:it', 'yarn run -T cz-ink'],
    ['.', 'git commit --allow-empty -m fix:it', 'yarn run cz-ink'],
  ]) {
    repo.stage();
    const [advice] = /yarn .*--retry.*/.exec((await repo.run(command, { cwd })).stderr);
    expect(advice).toContain(start);
    expect([(await repo.run(advice, { cwd })).status, repo.message()]).toEqual([0, 'fix: it']);
  }
  const { stderr } = await repo.run('yarn run -T commit --type', { cwd: 'packages/a' });
  expect(stderr).toContain('See: yarn run -T cz-ink --help');
});

test.each(['commitizen-4', 'commitizen-6'])('a global %s finds the adapter', async (name) => {
  const repo = createRepo({ files: { 'package.json': '{}' } }).install();
  await init(repo, '', { program });
  const terminal = await repo.form([process.execPath, tool(`${name}/bin/git-cz`)]);
  expect(await terminal.type('fix: it').press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fix: it');
});
