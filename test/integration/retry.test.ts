import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIXTURES } from '../support/paths.ts';
import { createRepo } from '../support/in-process.ts';

const ADA = '--author=Ada <ada@example.com>';
const SIGNED = 'fix: it\n\nSigned-off-by: Test <test@example.com>';
const describeHead = (repo) => [
  repo.message(),
  ...repo.git('show', '--format=%an', '--name-only').split(/\n+/).filter(Boolean),
];

/** A repository with two changed files in `sub`, one staged file, and a commit that a hook has failed. */
async function failCommit(options, cwd = '.') {
  const repo = createRepo({ hooks: { 'pre-commit': 'test -e .git/pass' } });
  for (const name of ['sub/one.txt', 'sub/two.txt']) repo.stage(name);
  repo.commit('fix: base');
  for (const name of ['sub/one.txt', 'sub/two.txt']) repo.write(name, 'changed');
  repo.stage();
  expect((await repo.run(['cz-ink', '--yes', '-m', 'fix: it', ...options], { cwd })).status).toBe(
    1,
  );
  repo.write('.git/pass', '');
  return repo;
}

describe('--retry repeats the commit that failed', () => {
  test.each([
    [['-s', ADA, '--', 'one.txt'], 'sub', '.', [SIGNED, 'Ada', 'sub/one.txt']],
    [['sub/one.txt'], '.', 'sub', ['fix: it', 'Test', 'sub/one.txt']],
    [['-i', ':!one.txt'], 'sub', '.', ['fix: it', 'Test', 'change.txt', 'sub/two.txt']],
    [
      ['-a', '--trailer', 'Refs: #4'],
      '.',
      '.',
      ['fix: it\n\nRefs: #4', 'Test', 'change.txt', 'sub/one.txt', 'sub/two.txt'],
    ],
  ])('%j from %s, retried in %s', async (options, from, cwd, head) => {
    const repo = await failCommit(options, from);
    expect((await repo.run('cz-ink --retry', { cwd })).status).toBe(0);
    expect([describeHead(repo), repo.drafts()]).toEqual([head, []]);
  });

  test('an amendment too, and after a second failure', async () => {
    const repo = await failCommit(['--amend', '-s']);
    fs.rmSync(repo.path('.git/pass'));
    expect((await repo.run('cz-ink --retry')).status).toBe(1);
    repo.write('.git/pass', '');
    expect((await repo.run('cz-ink --retry')).status).toBe(0);
    expect([repo.message(), repo.commitCount()]).toEqual([SIGNED, 1]);
  });

  test('its own options win', async () => {
    const repo = await failCommit(['-s', '-a', ADA]);
    const { stderr } = await repo.run('cz-ink --retry --no-signoff sub/two.txt');
    expect(stderr).toContain("Retrying with: -s --author='Ada <ada@example.com>'\n");
    expect(describeHead(repo)).toEqual(['fix: it', 'Ada', 'sub/two.txt']);
  });

  test('and names a file that has changed since it was staged', async () => {
    const repo = await failCommit([]);
    repo.write('change.txt', 'repaired');
    const { stderr } = await repo.run('cz-ink --retry');
    expect(stderr).toContain('change.txt has newer changes that are not staged');
    expect(stderr).not.toContain('one.txt');
  });
});

describe('a form that restores a failed draft', () => {
  test('names --retry for its options, and commits without them', async () => {
    const repo = await failCommit(['-s', ADA, 'sub/one.txt']);
    const terminal = await repo.form('cz-ink', { columns: 200 });
    await terminal.sees(
      /\(-s --author='Ada <ada@example.com>' -- sub\/one.txt\).*: cz-ink --retry/,
    );
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect(describeHead(repo)).toEqual(['fix: it', 'Test', 'change.txt']);
  });

  test('leaves them to --retry when it is cancelled', async () => {
    const repo = await failCommit([ADA, 'sub/one.txt']);
    const terminal = await (await repo.form('cz-ink -s')).type(' now').sees('│ fix: it now');
    await terminal.press('ctrl+c').exitCode();
    expect((await repo.run('cz-ink --retry')).status).toBe(0);
    expect(describeHead(repo)).toEqual([SIGNED.replace('it', 'it now'), 'Ada', 'sub/one.txt']);
  });

  test.each([
    ['it is cleared', async (form) => (await form.press('ctrl+x').sees('Cleared')).type('fix: it')],
    ['git refuses it too', (form) => form.press('ctrl+s')],
  ])('drops them where %s', async (how, act) => {
    const repo = await failCommit(['-s', '-a']);
    fs.rmSync(repo.path('.git/pass'));
    const terminal = await act(await (await repo.form()).sees('│ fix: it'));
    await terminal.sees(how === 'it is cleared' ? '│ fix: it' : 'try again');
    await terminal.press('ctrl+c').exitCode();
    expect((await repo.run('cz-ink --retry -n')).status).toBe(0);
    expect(describeHead(repo)).toEqual(['fix: it', 'Test', 'change.txt']);
  });

  test('lets its marks win over their -a', async () => {
    const repo = await failCommit(['-a']);
    const terminal = (await (await repo.form()).sees('│ fix: it')).press('shift+tab');
    await terminal.press('shift+tab', 'shift+tab').sees('❯ Files');
    await (await terminal.type('one ').sees('2 of 3 marked')).press('ctrl+c').exitCode();
    expect((await repo.run('cz-ink --retry')).status).toBe(0);
    expect(describeHead(repo)).toEqual(['fix: it', 'Test', 'change.txt', 'sub/one.txt']);
  });
});

test('a message that the commit-msg hook refused is not retried on a later HEAD', async () => {
  const repo = createRepo({ hooks: { 'commit-msg': 'cz-ink hook commit-msg "$1"' } });
  repo.commit('fix: base', 'base.txt');
  repo.stage();
  expect((await repo.run(['git', 'commit', '-m', 'close the socket'])).status).toBe(1);
  expect(repo.drafts()).toHaveLength(1);
  repo.commit('fix: put it another way');
  repo.stage();
  const { status, stderr } = await repo.run('cz-ink --retry --type fix');
  expect([status, stderr]).toEqual([2, expect.stringContaining('no draft to retry')]);
  expect(repo.message()).toBe('fix: put it another way');
});

describe('a stored draft', () => {
  test.each([
    ['drafts-1-unedited', 'fix: it\n\nUse UTF-8  \n\n\nRefs: 1234567', 'Test'],
    [
      'drafts-2',
      'fix(api): it\n\nBREAKING-CHANGE: gone\nSigned-off-by: Test <test@example.com>',
      'Ada',
    ],
  ])('in %s opens whole', async (fixture, message, author) => {
    const repo = createRepo();
    fs.cpSync(join(FIXTURES, fixture), repo.path('.git/cz-ink'), { recursive: true });
    expect((await repo.run('cz-ink --retry')).status).toBe(0);
    expect(describeHead(repo)).toEqual([message, author, 'change.txt']);
  });
});
