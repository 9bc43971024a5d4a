import { expect, test } from 'vitest';
import { createBranch, listHeaders, runPrinted } from '../support/branch.ts';
import { createRepo } from '../support/in-process.ts';

const ZEROS = '0'.repeat(40);

/** The headers of the commits that a command line checks. */
async function listChecked(repo, ...args) {
  const { stdout } = await repo.run(['cz-ink', 'check', '--json', ...args]);
  return JSON.parse(stdout).commits.map(({ commit }) => repo.message(commit));
}

test('a first push checks the branch, and all of the default branch', async () => {
  const repo = createBranch(['feat: one', 'Bad'], {}, createRepo);
  repo.git('push', 'origin', 'topic');
  expect(await listChecked(repo, '--from', ZEROS, '--to', 'HEAD')).toEqual(['feat: one', 'Bad']);
  expect((await repo.run(`cz-ink check --from ${ZEROS}`)).stderr).toMatch(/--from origin\/main\n$/);
  repo.git('switch', 'main');
  expect(await listChecked(repo, '--from', ZEROS)).toEqual(['chore: start']);
});

test("commitlint's ways to name commits", async () => {
  const repo = createBranch(['feat: one', 'feat: two', 'feat: three'], {}, createRepo);
  expect(await listChecked(repo, '--from-last-tag')).toEqual([]);
  repo.git('tag', 'v1', 'HEAD~2');
  expect(await listChecked(repo, '--from-last-tag')).toEqual(['feat: two', 'feat: three']);
  expect(await listChecked(repo, '-fmain', '-t', 'HEAD~2', '--no-color')).toEqual(['feat: one']);
  expect(await listChecked(repo, '-ls')).toEqual(['feat: three']);
  const narrowed = ['--git-log-args', '--first-parent --cherry-pick --skip 1', '-f', 'v1'];
  expect(await listChecked(repo, ...narrowed)).toEqual(['feat: two']);
  expect(await repo.run('cz-ink check --branch --git-log-args=--nonsense')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--git-log-args'),
  });
});

test("commitlint's ways to name a message", async () => {
  const repo = createBranch(
    ['Bad'],
    { files: { 'sub/m': 'Bad', m: '# note\nfix: it' } },
    createRepo,
  );
  const run = async (options) =>
    (await repo.run(`cz-ink check ${options}`, { cwd: 'sub', env: { M: 'm' } })).status;
  expect(await run('--edit')).toBe(1);
  for (const options of ['-e m', '--edit=m', '-E M', '--cwd .. m'])
    expect(await run(options)).toBe(0);
  expect([await run('m'), await run('-e m --last'), await run('-E UNSET')]).toEqual([1, 2, 2]);
});

test('--quiet prints nothing, --verbose names what passes, and --autofix is --fix', async () => {
  const repo = createBranch(['feat: one', 'Bad'], {}, createRepo);
  const silent = { status: 1, stdout: '', stderr: '' };
  expect(await repo.run('cz-ink check --branch -q')).toEqual(silent);
  expect(await repo.run('cz-ink check --quiet', { input: 'Bad' })).toEqual(silent);
  expect((await repo.run('cz-ink check --branch -V')).stderr).toMatch(/^\w+ feat: one\n\w+ Bad\n/);
  expect((await repo.run('cz-ink check --verbose', { input: 'fix: it' })).stderr).toContain(
    'fix: it',
  );
  expect((await repo.run('cz-ink check --autofix', { input: 'fix: It.' })).stdout).toBe(
    'fix: it\n',
  );
});

test('--skip-author takes plain text, not a pattern', async () => {
  const repo = createBranch(['feat: one'], {}, createRepo);
  repo.git('commit', '--allow-empty', '--author=Dependabot[bot] <d@example.com>', '-m', 'Bump it');
  expect(await listChecked(repo, '--branch', '--skip-author', '[BOT]')).toEqual(['feat: one']);
  expect(
    await repo.run('cz-ink check --branch --skip-author=x@y --skip-author=dependabot'),
  ).toMatchObject({
    status: 0,
    stderr: 'The linter accepts 1 commit. 1 more was skipped.\n',
  });
});

test('--no-fixups refuses a left-over fixup, and prints the command that folds it in', async () => {
  const repo = createBranch(['feat: one', 'feat: two', 'fixup! feat: one'], {}, createRepo);
  expect((await repo.run('cz-ink check --branch')).status).toBe(0);
  const { status, stderr } = await repo.run('cz-ink check --branch --no-fixups');
  expect([status, stderr.includes('reword')]).toEqual([1, false]);
  repo.git('config', 'sequence.editor', ':');
  await runPrinted(repo, stderr, 'To fold the fixups in, run: ');
  expect(listHeaders(repo)).toEqual(['feat: one', 'feat: two']);
});

test('the release is named for a message, each commit and the branch, and changes no status', async () => {
  const files = { '.releaserc.json': '{ "branches": ["main"] }' };
  const repo = createBranch(
    ['feat: one', 'fix: two', 'fix: three', 'feat!: four'],
    { files },
    createRepo,
  );
  const { status, stderr } = await repo.run('cz-ink check --branch --strict');
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/feat!: four\n {2}▲[^]*\nminor: 1 feat, 2 fixes\n$/),
  ]);
  const range = JSON.parse((await repo.run('cz-ink check --branch --json')).stdout);
  expect(
    [...range.commits, range].map(({ release }) => [release.level, release.warnings.length]),
  ).toEqual([
    ['minor', 0],
    ['patch', 0],
    ['patch', 0],
    ['none', 1],
    ['minor', 1],
  ]);
  const checkOne = async () =>
    JSON.parse((await repo.run('cz-ink check --json', { input: 'fix: it' })).stdout);
  expect((await checkOne()).release).toEqual({
    tool: 'semantic-release',
    level: 'patch',
    warnings: [],
  });
  repo.git('rm', '.releaserc.json');
  expect((await checkOne()).release).toBeNull();
});

test('--extends adds a shared config, also where there is no other', async () => {
  const files = {
    'shared.cjs': "module.exports = { rules: { 'type-enum': [2, 'always', ['add']] } };",
  };
  const repo = createRepo({ files });
  const run = async (input) => (await repo.run('cz-ink check -x ./shared.cjs', { input })).status;
  expect([await run('add: It.'), await run('fix: it')]).toEqual([0, 1]);
});

test('where the history contradicts the default rules, it names --from-history and no reword', async () => {
  const repo = createRepo({ staged: false });
  for (let at = 0; at < 20; at++)
    repo.git('commit', '--allow-empty', '-m', `SHOP-${at + 1}: Add a part`);
  const runs = [
    await repo.run('cz-ink check --last'),
    await repo.run('cz-ink check', { input: 'SHOP-99: Add it' }),
  ];
  for (const { status, stderr } of runs) {
    expect([status, stderr.includes('reword')]).toEqual([1, false]);
    expect(stderr).toMatch(/default rules refuse 20 of[^]*add --from-history\.\n$/);
  }
  expect((await repo.run('cz-ink check --last --from-history')).status).toBe(0);
});

test('one message needs no git', async () => {
  const repo = createRepo();
  const run = (input) => repo.run('cz-ink check', { input, env: { PATH: repo.scratch } });
  expect([await run('fix: it'), (await run('Bad')).status]).toEqual([
    { status: 0, stdout: '', stderr: '' },
    1,
  ]);
});

test.each([
  [['--from', '--to', 'HEAD'], '--from needs a value'],
  [['--from', ''], 'variable'],
  [['--from', '12'.repeat(20)], 'forced push'],
  [['--from', 'main', '--to', ZEROS], 'zeros'],
])('what a CI line can make of its variables, %j, gets its cause named', async (args, cause) => {
  const { status, stderr } = await createBranch([], {}, createRepo).run([
    'cz-ink',
    'check',
    ...args,
  ]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test.each(['--strict', '--fix'])(
  'check %s warns once of a literal \\n, and passes',
  async (option) => {
    const { status, stderr } = await createRepo().run(`cz-ink check ${option}`, {
      input: 'fix: a\\nb',
    });
    expect([status, stderr.match(/literal-newline/g)?.length]).toEqual([0, 1]);
  },
);
