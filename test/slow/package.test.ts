import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { npm, packInto } from '../support/pack.ts';
import { ROOT, tool } from '../support/paths.ts';
import { createRepo } from '../support/repo.ts';

const LONG = 600_000;
let folder, archive, packed, registry;

beforeAll(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'cz-ink-package-'));
  packed = packInto(folder);
  archive = join(folder, packed.filename);
  registry = npm('config', 'get', 'registry');
});
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

const MANAGERS = {
  npm: { add: 'npm install --no-audit --no-fund -D', exec: 'npm exec --no --' },
  pnpm: { program: 'pnpm/bin/pnpm.cjs', add: 'pnpm add -D', exec: 'pnpm exec' },
  'Yarn 1': { program: 'yarn/bin/yarn.js', add: 'yarn add -D', exec: 'yarn run' },
  "Yarn Plug'n'Play": {
    program: '@yarnpkg/cli-dist/bin/yarn.js',
    add: 'yarn add -D',
    exec: 'yarn run',
  },
};

/** A project outside the checkout that has installed some packages with a real manager. */
async function installed(name, packages, files = {}) {
  const { program, add } = MANAGERS[name];
  const repo = createRepo({
    files: { 'package.json': '{ "name": "shop", "private": true }\n', ...files },
  });
  fs.rmSync(join(repo.scratch, 'bin/cz-ink'));
  if (program) fs.symlinkSync(tool(program), join(repo.scratch, 'bin', add.split(' ')[0]));
  if (add.startsWith('yarn')) repo.write('yarn.lock', '');
  // The installs go through this machine's own registry settings.
  for (const [key, value] of Object.entries(process.env)) {
    if (/^(https?_proxy|no_proxy|node_extra_ca_certs)$/i.test(key)) repo.env[key] = value;
  }
  Object.assign(repo.env, {
    npm_config_userconfig: join(homedir(), '.npmrc'),
    npm_config_cache: npm('config', 'get', 'cache'),
    npm_config_registry: registry,
  });
  if (name === 'Yarn 1') repo.env.YARN_REGISTRY = registry;
  if (name.includes('Plug')) {
    Object.assign(repo.env, {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_ENABLE_TELEMETRY: '0',
    });
  }
  await succeeds(repo, [...add.split(' '), ...packages]);
  return repo;
}

async function succeeds(repo, command) {
  const { status, stdout, stderr } = await repo.run(command);
  expect(status, stdout + stderr).toBe(0);
}

async function repairs(repo) {
  repo.stage();
  const terminal = await (
    await repo.form(['git', 'commit', '-m', 'fix: Close it'])
  ).sees('^R → close it');
  expect([await terminal.press('ctrl+r', 'ctrl+s').exitCode(), repo.message()]).toEqual([
    0,
    'fix: close it',
  ]);
}

async function commits(repo, command) {
  repo.stage();
  const subject = `by ${command}`;
  const terminal = (await repo.form(command)).type(`feat: ${subject}`).press('ctrl+s');
  expect([await terminal.exitCode(), repo.message()], terminal.screen).toEqual([
    0,
    `feat: ${subject}`,
  ]);
}

test('the package is within 6 MB, needs nothing else, and holds the licences of what it bundles', () => {
  expect(packed.unpackedSize).toBeLessThan(6_000_000);
  expect(
    JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8')).dependencies,
  ).toBeUndefined();
  const licences = fs.readFileSync(join(folder, 'dist/THIRD-PARTY-LICENSES.txt'), 'utf8');
  for (const name of [
    'ink',
    'react',
    'fuzzysort',
    'cosmiconfig',
    '@commitlint/lint',
    'yoga-layout',
  ])
    expect(licences).toContain(`\n${name} `);
});

describe.each(Object.keys(MANAGERS))('under %s', (name) => {
  test(
    'init sets up the script, commitizen and the hook, and each commits',
    { timeout: LONG },
    async () => {
      const { exec } = MANAGERS[name];
      const repo = await installed(
        name,
        [`cz-ink@file:${archive}`, 'commitizen@4', '@commitlint/cli@19'],
        {
          'cz.config.ts':
            "import { defineConfig } from 'cz-ink';\nexport default defineConfig({ scopes: ['api'] as string[] });\n",
        },
      );
      await succeeds(repo, `${exec} cz-ink init --yes`);
      const summary = JSON.parse(
        /^\{[^]*^\}/m.exec((await repo.run(`${exec} cz-ink config --json`)).stdout)[0],
      );
      expect([summary.commitlint.bundled, summary.types[0].scopes]).toEqual([false, ['api']]);
      await commits(repo, `${exec.split(' ')[0]} run commit`);
      await commits(repo, `${exec} cz`);
      await repairs(repo);
    },
  );
});

test.each(['husky', 'lefthook'])(
  'under %s, the hooks and the alias open the form',
  { timeout: LONG },
  async (manager) => {
    const repo = await installed(
      'npm',
      [archive, manager],
      manager === 'lefthook' ? { 'lefthook.yml': '' } : {},
    );
    if (manager === 'husky') await succeeds(repo, 'npm exec --no -- husky');
    await succeeds(repo, 'npm exec --no -- cz-ink init --yes --prepare-commit-msg --alias');
    await repairs(repo);
    await commits(repo, 'git cz');
    repo.env.GIT_EDITOR = 'true';
    await commits(repo, 'git commit');
  },
);

/** The URL of a git repository that holds the checkout's files, and so no build. */
function createGitSource() {
  const source = createRepo({ staged: false });
  const files = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  for (const file of files.split('\0').filter((each) => each && fs.existsSync(join(ROOT, each)))) {
    fs.cpSync(join(ROOT, file), source.path(file));
  }
  source.git('add', '--all');
  source.git('commit', '-qm', 'chore: copy');
  return `git+${pathToFileURL(source.dir)}`;
}

test('installed from a git URL, it builds itself and commits', { timeout: LONG }, async () => {
  await commits(await installed('npm', [createGitSource()]), 'node_modules/.bin/cz-ink');
});

test('installed from git with no scripts, it says how to build it', { timeout: LONG }, async () => {
  const repo = await installed('pnpm', ['--ignore-scripts', createGitSource()]);
  expect(await repo.run('node_modules/.bin/cz-ink --version')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not built[^]*npm run build/),
  });
});
