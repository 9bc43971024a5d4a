import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';
import {
  calls,
  commit,
  createProject,
  expectGuarded,
  init,
  json,
  LOCAL_LINE,
  state,
} from '../support/init.ts';
import { tool } from '../support/paths.ts';

describe('asking', () => {
  test.each([
    ['cz-ink init --dry-run --yes', 0],
    ['cz-ink init', 2],
  ])('%s without a terminal only shows the plan', async (command, status) => {
    const repo = createProject();
    const before = state(repo);
    expect(await repo.run(command)).toMatchObject({
      status,
      stdout: expect.stringContaining(LOCAL_LINE),
    });
    expect(state(repo)).toEqual(before);
  });

  test('an unknown option, broken JSON and a folder outside git are refused', async () => {
    const repo = createProject({ files: { 'package.json': '{' } });
    const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });
    expect(await repo.run('cz-ink init --yse')).toMatchObject(refusal('Did you mean --yes?'));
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
      `${start.replace('cz-git', './node_modules/cz-ink')}\t\t"a": "é",\r\n\t\t"commit": "cz-ink"\r\n\t}\r\n}`,
    );
    expect(fs.statSync(repo.path('real.json')).mode & 0o777).toBe(0o664);
    expect(fs.readlinkSync(repo.path('package.json'))).toBe('real.json');
  });

  test("a config and a script of the project's own stay, and .czrc names the adapter", async () => {
    const manifest = { scripts: { commit: 'make commit' }, commitlint: { rules: {} } };
    const repo = createProject({ manifest, files: { '.czrc': '{ "path": "cz-git" } // ours' } });
    expect(await init(repo)).toContain('The commit script stays');
    expect(repo.read('package.json')).toBe(json(manifest));
    expect(repo.read('.czrc')).toBe('{ "path": "./node_modules/cz-ink" } // ours');
    expect(fs.existsSync(repo.path('.commitlintrc.json'))).toBe(false);
  });

  test.each([
    [
      'YAML',
      '# ours\npath: cz-git # old\nuseEmoji: true\n',
      '# ours\npath: cz-ink # old\nuseEmoji: true\n',
    ],
    ['YAML with no path', 'useEmoji: true', 'useEmoji: true\npath: ./node_modules/cz-ink\n'],
    ['JSON with a trailing comma', '{ "path": "cz-git", }', '{ "path": "cz-ink", }'],
    ['UTF-16', '\uFEFF{ "path": "cz-git" }', '\uFEFF{ "path": "cz-ink" }', 'utf16le'],
  ])('a .czrc in %s is edited as it is written', async (_, before, after, encoding) => {
    const manifest = { devDependencies: { commitizen: '4' } };
    const repo = createProject({ manifest, files: { '.czrc': Buffer.from(before, encoding) } });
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

  test("the project's own commitlint gets the preset of its major version", async () => {
    const repo = createProject();
    repo.link('@commitlint/cli', 'commitlint-19');
    const { stdout } = await repo.run('cz-ink init --dry-run');
    expect(stdout).toContain('"@commitlint/config-conventional": "^19.0.0"');
    repo.link('@commitlint/config-conventional', 'conventional-19');
    expect((await repo.run('cz-ink init --dry-run')).stdout).not.toMatch(/^Run npm install/m);
  });

  test.each([
    ['./node_modules/cz-conventional-changelog', ['commitizen'], './node_modules/cz-ink'],
    ['node_modules/cz-git', ['commitizen'], './node_modules/cz-ink'],
    ['cz-conventional-changelog', [], './node_modules/cz-ink'],
    [undefined, [], './node_modules/cz-ink'],
    ['@commitlint/cz-commitlint', ['commitizen'], 'cz-ink'],
  ])('the adapter %s, in a project with %j, becomes %s', async (path, packages, expected) => {
    const devDependencies = Object.fromEntries(packages.map((name) => [name, '*']));
    const repo = createProject({ manifest: { devDependencies, config: { commitizen: { path } } } });
    await init(repo);
    expect(JSON.parse(repo.read('package.json')).config.commitizen.path).toBe(expected);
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

  test('a hook in core.hooksPath is made executable and keeps its text', async () => {
    const repo = createProject();
    const comment = Buffer.from('# café\ntrue\n');
    repo.write('my hooks/commit-msg', comment);
    repo.git('config', 'core.hooksPath', 'my hooks');
    expect(await init(repo)).toContain('make it executable');
    expect(fs.readFileSync(repo.path('my hooks/commit-msg')).includes(comment)).toBe(true);
    expect((await commit(repo, 'refuse')).status).toBe(1);
  });

  test('a file that is not valid UTF-8 is named, and nothing is changed', async () => {
    const repo = createProject();
    repo.write('.git/hooks/commit-msg', Buffer.from('#!/bin/sh\n# café\ntrue\n', 'latin1'));
    const before = state(repo);
    const { status, stderr } = await repo.run('cz-ink init -y');
    expect(status).toBe(2);
    expect(stderr).toContain('.git/hooks/commit-msg is not valid UTF-8 at line 2');
    expect(state(repo)).toEqual(before);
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
