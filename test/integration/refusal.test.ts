// The run goes on after git has refused a commit.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  createDirty,
  createStaged,
  listCommitted,
  readStatus,
  TEN_LINES,
  unmarkA,
} from '../support/changed-files.ts';

const REFUSE_BAD = '! git diff --cached | grep "^+BAD"';
const show = (repo, path) => repo.git('show', `HEAD:${path}`);

/** a.txt is partly staged, b.txt is staged with a line that the hook refuses, and src/c.txt is left out. */
async function refuse({ hook = REFUSE_BAD, command, key = 'ctrl+s' } = {}) {
  const repo = createStaged({ hooks: { 'pre-commit': hook } });
  repo.stage('b.txt', 'BAD\n');
  const form = await (await repo.form(command)).type('fix: it').press(key).sees('↵ try again');
  return { repo, form };
}

test('a few rows stand below the line for git and the output of the hook', async () => {
  const { form } = await refuse({ hook: 'printf "no line end" >&2; exit 1' });
  expect(form.screen.split('\n')).toEqual([
    'Running git commit: fix: it',
    'no line end',
    ' ✖ No commit was made: fix: it',
    '   Repair the files. Enter takes the marked ones as they then are.',
    '',
    ' ↵ try again   esc edit   ? actions   ^C leave',
  ]);
});

describe('Enter', () => {
  test.each([
    ['edited', (repo) => repo.write('b.txt', 'good\n')],
    ['edited and staged', (repo) => repo.stage('b.txt', 'good\n')],
  ])('takes a file that was marked whole and %s, and no other', async (_, repair) => {
    const { repo, form } = await refuse();
    repair(repo);
    repo.write('src/c.txt', 'edited too\n');
    repo.write('new.txt', 'new\n');
    expect(await form.press('enter').exitCode()).toBe(0);
    expect(listCommitted(repo)).toBe('M a.txt M b.txt');
    expect([show(repo, 'a.txt'), show(repo, 'b.txt')]).toEqual([`${TEN_LINES}more\n`, 'good\n']);
    expect(repo.drafts()).toEqual([]);
  });

  test("takes a formatter's versions", async () => {
    const { repo, form } = await refuse({
      hook: 'grep -q good b.txt || { echo good > b.txt; exit 1; }',
    });
    expect(form.screen).toContain('A hook rewrote b.txt.');
    expect(await form.press('enter').exitCode()).toBe(0);
    expect(show(repo, 'b.txt')).toBe('good\n');
  });

  test('is offered again after a second refusal', async () => {
    const { repo, form } = await refuse();
    await form.press('enter').sees(/BAD[^]*BAD[^]*try again/);
    repo.write('b.txt', 'good\n');
    expect(await form.press('enter').exitCode()).toBe(0);
  });

  test.each([
    [
      'a partly marked file',
      (repo) => repo.write('a.txt', 'other\n'),
      'a.txt has changed, and is only partly',
    ],
    [
      'a further staged file',
      (repo) => repo.git('add', 'src/c.txt'),
      'src/c.txt is now in the commit',
    ],
    [
      'an unstaged file',
      (repo) => repo.git('restore', '--staged', 'a.txt'),
      'a.txt is no longer in the commit',
    ],
    ['the branch', (repo) => repo.git('switch', '-c', 'other'), 'You are now on other'],
    ['HEAD', (repo) => repo.git('commit', '-n', '-m', 'fix: c', 'src/c.txt'), 'HEAD has moved'],
  ])('opens the form where %s has changed, with the repair marked', async (_, change, notice) => {
    const { repo, form } = await refuse();
    repo.write('b.txt', 'good\n');
    change(repo);
    const count = repo.commitCount();
    await form.press('enter').sees(notice);
    expect(form.screen).toMatch(/❯ Files[^]*◉ M b\.txt[^]*│ fix: it/);
    expect(repo.commitCount()).toBe(count);
    expect(await form.press('ctrl+s').exitCode()).toBe(0);
    expect(show(repo, 'b.txt')).toBe('good\n');
  });

  test('opens the form where the hook has staged a file', async () => {
    const { form } = await refuse({ hook: 'git add src/c.txt; exit 1' });
    await form.press('enter').sees('src/c.txt is now in the commit');
  });

  test('stages a file again that was left out at the first try', async () => {
    const repo = createStaged({ hooks: { 'pre-commit': REFUSE_BAD } });
    repo.stage('b.txt', 'BAD\n');
    const form = await (await unmarkA(repo)).type('\rfix: it').press('ctrl+s').sees('try again');
    repo.write('b.txt', 'good\n');
    expect(await form.press('enter').exitCode()).toBe(0);
    expect(readStatus(repo)).toEqual(['MM a.txt', ' M src/c.txt']);
  });

  test('takes the repair under -a', async () => {
    const { repo, form } = await refuse({ command: 'cz-ink -a' });
    repo.write('b.txt', 'good\n');
    expect(await form.press('enter').exitCode()).toBe(0);
    expect(readStatus(repo)).toEqual(['']);
  });

  test('takes the repair in a merge', async () => {
    const repo = createDirty({ hooks: { 'pre-commit': REFUSE_BAD } });
    repo.git('stash');
    repo.git('switch', '-c', 'side');
    repo.commit('feat: side', 'side.txt');
    repo.git('switch', 'main');
    repo.git('merge', '--no-ff', '--no-commit', 'side');
    repo.stage('side.txt', 'BAD\n');
    const form = await (
      await (await repo.form()).sees('│ Merge')
    )
      .press('ctrl+s')
      .sees('try again');
    repo.write('side.txt', 'good\n');
    expect(await form.press('enter').exitCode()).toBe(0);
    expect([show(repo, 'side.txt'), repo.message()]).toEqual(['good\n', "Merge branch 'side'"]);
  });
});

test('Esc opens the whole form, where the message can be changed', async () => {
  const { repo, form } = await refuse();
  repo.write('b.txt', 'good\n');
  await form.press('escape').sees(/✔ Files[^]*❯ Subject +it/);
  expect(await form.type('s').press('ctrl+s').exitCode()).toBe(0);
  expect([repo.message(), show(repo, 'b.txt')]).toEqual(['fix: its', 'good\n']);
});

test('other keys do nothing, and Ctrl-C leaves a draft that --retry commits with its options', async () => {
  const { repo, form } = await refuse({ command: 'cz-ink -s' });
  expect(await form.type('abc').press('ctrl+x', 'tab', 'ctrl+z').giveUp()).toBe(1);
  expect(form.screen).toMatch(
    /kept as a draft.*--retry\nNo commit was made: git ended with status 1/,
  );
  repo.stage('b.txt', 'good\n');
  expect((await repo.run('cz-ink --retry')).status).toBe(0);
  expect(repo.message()).toMatch(/^fix: it\n\nSigned-off-by: /);
});

test('keys that were typed while git ran answer nothing', async () => {
  const hook = 'echo run >> .git/runs; while test -e .git/hold; do sleep 0.05; done; exit 1';
  const repo = createStaged({ hooks: { 'pre-commit': hook } });
  repo.write('.git/hold', '');
  const form = await (
    await repo.form()
  )
    .type('fix: it')
    .press('ctrl+s', 'enter')
    .sees('Running git');
  form.send('\r\x1b?skip\r');
  fs.rmSync(repo.path('.git/hold'));
  expect(await form.giveUp()).toBe(1);
  expect(repo.read('.git/runs')).toBe('run\n');
});

describe('skipping the hooks', () => {
  test('commits once without them, and Ctrl-Y goes on with them', async () => {
    const { repo, form } = await refuse({ key: 'ctrl+y' });
    await form.type('?skip\r').sees(/✔ .*fix: it[^]*❯ Files/);
    expect(form.everything).toContain('Running git commit without hooks: fix: it');
    expect(show(repo, 'b.txt')).toBe('BAD\n');
    repo.write('src/c.txt', 'BAD\n');
    await form
      .press('focus-in')
      .type('c.t')
      .sees(/c\.txt +\+1 −10/);
    expect(await form.type('\rfix: two').press('ctrl+s').giveUp()).toBe(1);
    expect(form.screen).toContain('1 commit made, 2 files remain.');
  });

  test('does not skip the linter', async () => {
    const repo = createStaged();
    await (await repo.form()).type('fix: It.').press('f1').type('skip\r').sees('subject-full-stop');
    expect(repo.commitCount()).toBe(1);
  });

  test.each([
    ['cz-ink -n', {}, '--no-verify'],
    ['cz-ink', { HUSKY: '0' }, 'HUSKY=0'],
  ])('is said for %s with %j', async (command, env, cause) => {
    await (await createStaged().form(command, { env })).sees(`hooks will be skipped (${cause})`);
  });
});

test('leaving a later form counts the commits and the files', async () => {
  const form = await (await createStaged().form()).type('fix: it').press('ctrl+y').sees('❯ Files');
  expect(await form.press('ctrl+c').exitCode()).toBe(0);
  expect(form.screen).toMatch(/\n1 commit made, 2 files remain\.$/);
});
