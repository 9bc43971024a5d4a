import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  createCommitted,
  createDirty,
  createStaged,
  finish,
  listCommitted,
  readStatus,
  send,
  TEN_LINES,
  unmarkA,
} from '../support/changed-files.ts';

describe('with nothing staged', () => {
  test('Ctrl-P picks hunks with git', async () => {
    const repo = createCommitted();
    repo.write('a.txt', `first\n${TEN_LINES}last\n`);
    const terminal = await (await repo.real.form()).type('a.t').press('ctrl+p').sees('(1/2) Stage');
    await terminal.type('y\r').sees('(2/2) Stage');
    await terminal.type('n\r').sees('partly staged');
    expect([await finish(terminal), repo.git('show', 'HEAD:a.txt')]).toEqual([
      0,
      `first\n${TEN_LINES}`,
    ]);
  });
});

describe('with something staged', () => {
  test.each([
    ['a failure', 'exit 1', 'giveUp'],
    ['a kill', 'kill -9 $(ps -o ppid= -p $PPID) $PPID', 'exitCode'],
  ])('--retry commits what was marked after %s, a repair and a git add', async (_, script, end) => {
    const repo = createStaged({ hooks: { 'pre-commit': script } });
    expect(await send(await unmarkA(repo.real))[end]()).not.toBe(0);
    expect(readStatus(repo)).toEqual([' M a.txt', 'M  b.txt', ' M src/c.txt']);
    repo.stage('b.txt', 'repaired\n');
    const { status, stderr } = await repo.run('cz-ink --retry -n');
    expect([status, listCommitted(repo)]).toEqual([0, 'M b.txt']);
    expect(stderr).toContain('The staged version of a.txt is not on disk');
  });

  test('where git commits after cz-ink was killed, the next form says how to stage it again', async () => {
    const repo = createStaged();
    repo.hook('post-commit', 'kill -9 $(ps -o ppid= -p $PPID)');
    expect(await finish(await unmarkA(repo.real))).toBe(137);
    expect(listCommitted(repo)).toBe('M b.txt');
    await (await repo.form()).sees('The staged version of a.txt is not on disk');
  });

  test('lint-staged sees and repairs just the marked files', async () => {
    const repo = createStaged({
      files: { '.lintstagedrc.json': '{ "*.txt": "sed -i s/more/MORE/" }' },
      hooks: { 'pre-commit': 'node_modules/.bin/lint-staged' },
    }).install(['lint-staged']);
    const terminal = await repo.form('node_modules/.bin/cz-ink');
    expect(await finish(terminal.press('shift+tab').type('a.t  c.t '))).toBe(0);
    expect([listCommitted(repo), readStatus(repo)]).toEqual(['M b.txt M src/c.txt', ['MM a.txt']]);
    expect(
      ['HEAD:b.txt', 'HEAD:src/c.txt', ':a.txt'].map((each) => repo.git('show', each)),
    ).toEqual(['MORE', 'MORE', 'more'].map((word) => `${TEN_LINES}${word}\n`));
    expect(repo.read('a.txt')).toBe(`${TEN_LINES}more\nunstaged\n`);
  });
});

test('Ctrl-G shows the highlighted file, also a new one', async () => {
  const repo = createDirty();
  repo.write('d.txt', 'brand new\n');
  const env = { GIT_PAGER: `cat > ${repo.scratch}/paged; echo the pager ran` };
  const terminal = (await repo.real.form('cz-ink', { env })).type('d.t').press('ctrl+g').type(' ');
  // While the pager has the terminal, a Ctrl-S would only stop its output.
  await terminal.sees(/the pager ran[^]*1 of 4 marked/);
  expect([await finish(terminal), listCommitted(repo)]).toEqual([0, 'A d.txt']);
  expect(fs.readFileSync(`${repo.scratch}/paged`, 'utf8')).toMatch(/^(?![^]*a\.txt)[^]*brand new/);
});
