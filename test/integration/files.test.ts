import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';
import {
  createCommitted,
  createDirty,
  createStaged,
  finish,
  listCommitted,
  readIndex,
  readStatus,
  send,
  TEN_LINES,
  unmarkA,
} from '../support/changed-files.ts';

describe('with nothing staged', () => {
  test('the form opens on Files, and commits what is marked', async () => {
    const repo = createDirty();
    const terminal = await (await repo.form()).sees(/❯ Files.*0 of 3 marked[^]*M b.txt +\+1/);
    await terminal.type('b.t ').sees('1 of 3 marked');
    expect(repo.git('diff', '--cached')).toBe('');
    expect(await finish(terminal)).toBe(0);
    expect([listCommitted(repo), terminal.screen]).toEqual([
      'M b.txt',
      expect.stringContaining('2 changed files remain.'),
    ]);
  });

  test('the first row marks every kind of change, from a subfolder too', async () => {
    const repo = createDirty();
    repo.write('new [1] é.txt', 'x\n');
    repo.write('new 1 é.txt', 'y\n');
    fs.rmSync(repo.path('a.txt'));
    const terminal = await (await repo.form('cz-ink', { cwd: 'src' })).sees('0 of 5 marked');
    await terminal.type(' new1 ').sees('4 of 5 marked');
    terminal.press('ctrl+z', 'ctrl+u').type('[1] ');
    await terminal.sees('4 of 5 marked');
    expect(await finish(terminal)).toBe(0);
    expect(listCommitted(repo)).toBe('D a.txt M b.txt A new 1 é.txt M src/c.txt');
  });

  test('--amend adds the marked files to the commit', async () => {
    const repo = createDirty();
    const terminal = await (await repo.form('cz-ink --amend')).sees(/Files .*b\.txt.* \+31\b/);
    terminal.press('shift+tab', 'shift+tab', 'shift+tab').type('b.t ');
    expect([await terminal.press('ctrl+s').exitCode(), repo.commitCount()]).toEqual([0, 1]);
    expect(readStatus(repo)).toEqual([' M a.txt', ' M src/c.txt']);
  });

  test('a submodule is listed and committed', async () => {
    const repo = createCommitted();
    repo.git('init', 'lib');
    repo.git('-C', 'lib', 'commit', '--allow-empty', '-m', 'one');
    repo.git('submodule', 'add', './lib');
    repo.git('commit', '-m', 'chore: add lib');
    repo.git('-C', 'lib', 'commit', '--allow-empty', '-m', 'two');
    const terminal = await (await repo.form()).sees(/M lib +submodule/);
    expect([await finish(terminal.type(' ')), listCommitted(repo)]).toEqual([0, 'M lib']);
  });

  test('Ctrl-S asks for a file first', async () => {
    const repo = createDirty();
    const terminal = (await repo.form()).type('\rfix: it').press('ctrl+s');
    await terminal.sees(/❯ Files[^]*Mark at least one file/);
    expect([await terminal.type(' ').press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'fix: it',
    ]);
  });

  test('cancelling leaves the index as it was, and the next run has the marks', async () => {
    const repo = createDirty();
    const before = readIndex(repo);
    expect(await (await repo.form()).type('a.t \rfix: it').press('ctrl+c').exitCode()).toBe(130);
    expect(readIndex(repo)).toBe(before);
    const terminal = await (await repo.form()).sees(/Files +a\.txt .* 2 left out/);
    expect([await terminal.press('ctrl+s').exitCode(), listCommitted(repo)]).toEqual([
      0,
      'M a.txt',
    ]);
  });

  test('a failed commit leaves the marks staged, and --retry takes them', async () => {
    const repo = createDirty({ hooks: { 'pre-commit': 'exit 1' } });
    expect(await send((await repo.form()).type('b.t ')).giveUp()).toBe(1);
    expect(readStatus(repo)).toEqual([' M a.txt', 'M  b.txt', ' M src/c.txt']);
    repo.hook('pre-commit', 'true');
    expect([(await repo.run('cz-ink --retry')).status, listCommitted(repo)]).toEqual([
      0,
      'M b.txt',
    ]);
  });

  test.each(['cz-ink --yes -m', 'cz-ink -m'])(
    '%s without a terminal stages nothing',
    async (command) => {
      const repo = createDirty();
      const { status } = await repo.run([...command.split(' '), 'fix: it']);
      expect([status, repo.git('diff', '--cached'), repo.commitCount()]).toEqual([2, '', 1]);
    },
  );

  test('suggestions follow the marks', async () => {
    const repo = createDirty();
    repo.write('README.md', '# Shop\n');
    const terminal = await (
      await repo.form()
    )
      .type('readme \r')
      .sees(/› docs .*only documentation/);
    await terminal
      .press('shift+tab')
      .type('readme c.t \r')
      .sees(/› (fix|feat|chore) /);
  });

  test('a second start never shows Type first', async () => {
    const repo = createDirty();
    repo.git('add', 'a.txt');
    await (await (await repo.form()).sees('2 left out')).press('ctrl+c').exitCode();
    repo.git('reset');
    const terminal = await repo.open().sees('0 of 3 marked');
    expect(terminal.raw).not.toContain('A new feature');
  });

  test.each([
    ['a window of 40 by 12', { columns: 40, rows: 12 }, /○ M a.txt/],
    ['no colour and no Unicode', { env: { NO_COLOR: '1', LANG: 'C' } }, /\. M a.txt/],
    ['a screen reader', { env: { INK_SCREEN_READER: 'true' } }, /unmarked: modified a.txt/],
  ])('it works with %s', async (_, options, row) => {
    const repo = createDirty();
    const terminal = await repo.open('cz-ink', options).sees(row);
    await terminal.type('a.t \rstop the crash').sees('fix: stop the crash');
    expect([await terminal.press('ctrl+s').exitCode(), listCommitted(repo)]).toEqual([
      0,
      'M a.txt',
    ]);
  });
});

describe('with something staged', () => {
  test('the form opens on Type, and a partly staged file commits its staged part', async () => {
    const repo = createStaged();
    const terminal = await (
      await repo.form()
    ).sees(/Files +a\.txt, b\.txt +\+2 · 1 partly staged · 1 left out.*\n ❯ Type/);
    await terminal.press('shift+tab').sees(/◐ M a.txt .*partly staged/);
    expect(await finish(terminal.type('c.t '))).toBe(0);
    expect([listCommitted(repo), readStatus(repo)]).toEqual([
      'M a.txt M b.txt M src/c.txt',
      [' M a.txt'],
    ]);
  });

  test('an unmarked file stays out of the commit and of the hooks, and stays staged', async () => {
    const repo = createStaged({
      hooks: { 'pre-commit': 'git diff --cached --name-only > ../seen' },
    });
    expect(await finish(await unmarkA(repo))).toBe(0);
    expect([listCommitted(repo), repo.read('../seen')]).toEqual(['M b.txt', 'b.txt\n']);
    expect([readStatus(repo), repo.git('show', ':a.txt')]).toEqual([
      ['MM a.txt', ' M src/c.txt'],
      `${TEN_LINES}more\n`,
    ]);
  });

  test('a rename is one row, and goes in or stays out whole', async () => {
    const repo = createDirty();
    repo.git('add', 'b.txt');
    repo.git('checkout', 'a.txt');
    repo.git('mv', 'a.txt', 'z.txt');
    const terminal = await (await repo.form()).press('shift+tab').sees('R a.txt → z.txt');
    expect(await finish(terminal.type('z.t '))).toBe(0);
    expect([listCommitted(repo), readStatus(repo)]).toEqual([
      'M b.txt',
      [' M src/c.txt', 'R  a.txt -> z.txt'],
    ]);
  });

  test.each(['cz-ink -a', 'cz-ink -- b.txt'])('under %s, Files only shows', async (command) => {
    const repo = createStaged();
    const terminal = (await repo.form(command)).press('shift+tab').type(' ');
    await terminal.sees(/M b.txt[^]*cannot be changed here/);
  });
});

test('going up to Files does not fault the empty Type', async () => {
  const repo = createRepo({ files: { 'other.txt': 'text\n' } });
  const terminal = await (await repo.form()).type('fix').sees('│ fix');
  // By the time that the list has been filtered, the verdict on the empty form is in.
  await terminal.press('ctrl+u', 'shift+tab').type('other ').sees('2 of 2 marked');
  expect(terminal.screen).not.toContain('✖');
});

test('a marked file whose name is not UTF-8 stops the commit, and git can stage it', async () => {
  const repo = createRepo({ staged: false });
  fs.writeFileSync(Buffer.from(repo.path('café.txt'), 'latin1'), 'text\n');
  repo.write('plain.txt', 'text\n');
  const terminal = await repo.open().sees('plain.txt');
  terminal.type(' \r').type('fix: it').press('ctrl+s');
  expect([await terminal.exitCode(), repo.commitCount()]).toEqual([2, 0]);
  expect(terminal.screen).toMatch(/kept as a draft[^]*caf.\.txt is not UTF-8/);
  repo.git('add', '.');
  expect(await (await (await repo.form()).sees('│ fix: it')).press('ctrl+s').exitCode()).toBe(0);
  expect(repo.git('status', '--short')).toBe('');
});

test('a list of many files is filtered at once, and gets its line counts afterwards', async () => {
  const repo = createCommitted();
  for (let at = 0; at < 600; at++) repo.write(`many/f${at}.txt`, TEN_LINES);
  const terminal = await repo.open().sees('0 of 600 marked');
  await terminal.type('f599 ').sees(/◉ \? many\/f599\.txt +\+10/);
  expect([await finish(terminal), listCommitted(repo)]).toEqual([0, 'A many/f599.txt']);
});
