// The hook lines and aliases that each release's init wrote are in people's repositories. They must
// still run, and init must leave them alone. The installed cz-ink only records its calls.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { calls, createProject, expectGuarded, init, json } from '../support/init.ts';

const INLINE_SCRIPT =
  `sh -c 'p=$0; test -e "$p" || p=$(git rev-parse --git-common-dir)/../$0; ` +
  `test -e "$p" && exec "$p" "$@"; echo "cz-ink is not installed. Run npm install." >&2; exit 1'`;
const SCRIPT_IN_GIT_FOLDER = 'sh "$(git rev-parse --git-common-dir)/cz-ink.sh"';
const ALIAS_START =
  '!test -z "$GIT_DIR" || export GIT_WORK_TREE="$PWD"; cd "./$GIT_PREFIX" && GIT_PREFIX= ';

const doubleQuotedJobs = (launcher) => [
  `${launcher} hook commit-msg "{1}"`,
  `from={2}; ${launcher} hook prepare-commit-msg "{1}" \${from#?2?}`,
];

/** How each release started cz-ink: in a committed file, in git's own folder, and in the alias. */
const RELEASES = [
  {
    release: '05759a9',
    shared: 'node_modules/.bin/cz-ink',
    local: 'node_modules/.bin/cz-ink',
    alias: '"$OLDPWD"/node_modules/.bin/cz-ink',
    lefthookJobs: doubleQuotedJobs,
  },
  {
    release: 'e6c5270',
    shared: `${INLINE_SCRIPT} node_modules/.bin/cz-ink`,
    local: `${INLINE_SCRIPT} node_modules/.bin/cz-ink`,
    alias: `${INLINE_SCRIPT.replace('../$0', '../node_modules/.bin/cz-ink')} "$OLDPWD"/node_modules/.bin/cz-ink`,
    lefthookJobs: doubleQuotedJobs,
  },
  {
    release: '9f8f155',
    shared: 'sh .cz-ink/cz-ink.sh',
    local: SCRIPT_IN_GIT_FOLDER,
    alias: SCRIPT_IN_GIT_FOLDER,
    guard: 'test ! -f .cz-ink/cz-ink.sh || ',
    lefthookJobs: (launcher) => [
      `${launcher} hook commit-msg '{1}'`,
      `${launcher} hook prepare-commit-msg '{1}' {2}`,
    ],
  },
];

const hasPreCommit = spawnSync('pre-commit', ['--version']).status === 0;

/** Runs init with every hook asked for, and checks that these files stay and each hook runs once. */
async function expectKept(repo, files) {
  const before = files.map((file) => repo.read(file));
  expect(await init(repo, '--prepare-commit-msg')).not.toContain('Left for you');
  expect(files.map((file) => repo.read(file))).toEqual(before);
  repo.git('add', '--all');
  await expectGuarded(repo);
  // One commit was refused, and one was made.
  expect(calls(repo).map((call) => call.split('|')[1])).toEqual([
    'prepare-commit-msg',
    'commit-msg',
    'prepare-commit-msg',
    'commit-msg',
  ]);
}

describe.each(RELEASES)('what $release wrote stays and runs', (release) => {
  const { shared, local, alias, guard = '', lefthookJobs } = release;
  const formatLines = (launcher, ending = '') => ({
    'commit-msg': `${launcher} hook commit-msg "$1"${ending}`,
    'prepare-commit-msg': `${launcher} hook prepare-commit-msg "$@"${ending}`,
  });
  const hookFiles = ['.git/hooks/commit-msg', '.git/hooks/prepare-commit-msg'];

  test("in git's own hooks", async () => {
    const repo = createProject({ hooks: formatLines(local, ' || exit $?\ntrue') });
    await expectKept(repo, hookFiles);
  });

  test('under husky', async () => {
    const files = Object.fromEntries(
      Object.entries(formatLines(shared, '\n')).map(([name, line]) => [`.husky/${name}`, line]),
    );
    const repo = createProject({ files, tools: ['husky'] });
    await repo.run('node_modules/.bin/husky');
    await expectKept(repo, Object.keys(files));
  });

  test('under lefthook', async () => {
    const [lint, prepare] = lefthookJobs(shared).map((run) => ({
      commands: { 'cz-ink': { run, interactive: true } },
    }));
    const files = { 'lefthook.json': json({ 'commit-msg': lint, 'prepare-commit-msg': prepare }) };
    const repo = createProject({ files, tools: ['lefthook'] });
    await repo.run('node_modules/.bin/lefthook install');
    await expectKept(repo, ['lefthook.json', ...hookFiles]);
  });

  test.each([
    ['.simple-git-hooks.json', ''],
    ['.simple-git-hooks.cjs', 'module.exports = '],
  ])('under simple-git-hooks, in %s', async (file, start) => {
    const files = { [file]: start + json(formatLines(guard + shared)) };
    const repo = createProject({ files, tools: ['simple-git-hooks'] });
    await repo.run('node_modules/.bin/simple-git-hooks');
    await expectKept(repo, [file, ...hookFiles]);
  });

  test.skipIf(!hasPreCommit)("in the pre-commit framework's config", async () => {
    const stages = ['commit-msg', 'prepare-commit-msg'];
    const hooks = stages.map((stage) => ({
      id: stage === 'commit-msg' ? 'cz-ink' : 'cz-ink-prepare',
      name: 'cz-ink',
      entry: `${shared} hook ${stage}`,
      language: 'system',
      stages: [stage],
    }));
    const config = { default_install_hook_types: stages, repos: [{ repo: 'local', hooks }] };
    const repo = createProject({ files: { '.pre-commit-config.yaml': json(config) } });
    await repo.run('pre-commit install');
    await expectKept(repo, ['.pre-commit-config.yaml', ...hookFiles]);
  });

  test.skipIf(!hasPreCommit)('in hooks that the pre-commit framework has displaced', async () => {
    const files = { '.pre-commit-config.yaml': 'repos: []\n' };
    const repo = createProject({ files, hooks: formatLines(local) });
    await repo.run('pre-commit install -t commit-msg -t prepare-commit-msg');
    const displaced = hookFiles.map((file) => `${file}.legacy`);
    await expectKept(repo, ['.pre-commit-config.yaml', ...displaced]);
  });

  test('under husky 4, where init advises no second line', async () => {
    const hooks = { 'commit-msg': `${shared} hook commit-msg $HUSKY_GIT_PARAMS` };
    const repo = createProject({ manifest: { husky: { hooks } } });
    expect(await init(repo)).not.toContain('Left for you');
    expect(JSON.parse(repo.read('package.json')).husky).toEqual({ hooks });
    expect(fs.existsSync(repo.path('.git/hooks/commit-msg'))).toBe(false);
  });

  test('in the alias', async () => {
    const repo = createProject();
    repo.git('config', 'alias.cz', ALIAS_START + alias);
    expect(await init(repo, '--alias')).not.toContain('Left for you');
    expect(repo.git('config', 'alias.cz').trim()).toBe(ALIAS_START + alias);
    await repo.run('git cz --all');
    expect(calls(repo)).toEqual(['--all']);
  });
});
