import { describe, expect, test } from 'vitest';
import { createCommitted, listCommitted, readStatus, TEN_LINES } from '../support/changed-files.ts';

/** The last commit changes b.txt, adds new.txt and renames a.txt. */
function createAmendable() {
  const repo = createCommitted();
  repo.git('mv', 'a.txt', 'moved.txt');
  repo.stage('new.txt', 'new\n');
  repo.commit('feat: add it', 'b.txt');
  return repo;
}

describe('the action "amend"', () => {
  test("has the last commit's message and the marks, and keeps the typed message as a draft", async () => {
    const repo = createAmendable();
    repo.write('src/c.txt', 'more\n');
    repo.write('other.txt', 'other\n');
    const form = (await repo.form()).type('c.t \rfix: for later').press('f1').type('amend\r');
    await form.sees(/amending[^]*│ feat: add it/);
    expect(await form.press('ctrl+s').exitCode()).toBe(0);
    expect([repo.commitCount(), repo.message()]).toEqual([2, 'feat: add it']);
    expect(readStatus(repo)).toEqual(['?? other.txt']);
    const next = await (await repo.form()).sees('│ fix: for later');
    expect(next.screen).not.toContain('dropped');
  });

  test('is left with Esc, which brings the typed message back', async () => {
    const repo = createAmendable();
    repo.write('src/c.txt', 'more\n');
    const form = (await repo.form()).type(' \rfix: mine').press('f1').type('amend\r');
    await (await form.sees('amending')).press('escape').sees('│ fix: mine');
    expect(await form.press('ctrl+s').exitCode()).toBe(0);
    expect([repo.commitCount(), listCommitted(repo)]).toEqual([3, 'M src/c.txt']);
  });

  test('is not offered before the first commit', async () => {
    const repo = createAmendable();
    repo.git('checkout', '--orphan', 'fresh');
    await (await repo.form()).type('?amend').sees('no action matches');
  });
});

test('a commit that a remote branch has gets a warning', async () => {
  const repo = createAmendable();
  repo.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  await (await repo.form('cz-ink --amend')).sees('origin/main has this commit already');
});

test('edits of its files that are not staged are named, and listed first', async () => {
  const repo = createAmendable();
  repo.write('new.txt', 'edited\n');
  const form = await (
    await repo.form('cz-ink --amend')
  ).sees(/▲ Files.*\n.*▲ your edits of new\.txt/);
  await form
    .press('f1')
    .type('files\r')
    .sees(/all files\n.*◐ . new\.txt/);
  await form.press('down', 'space').sees(/◉ . new\.txt/);
  expect(form.screen).not.toContain('your edits');
  expect(await form.press('ctrl+s').exitCode()).toBe(0);
  expect(repo.git('show', 'HEAD:new.txt')).toBe('edited\n');
});

describe('Space takes out of the commit', () => {
  const openFiles = async (repo) =>
    (await (await repo.form('cz-ink --amend')).sees('│ feat')).press('f1').type('files\r');

  test.each([
    ['b.txt', 'R100 a.txt moved.txt A new.txt', [' M b.txt']],
    ['new.txt', 'M b.txt R100 a.txt moved.txt', ['?? new.txt']],
    ['moved', 'M b.txt A new.txt', [' D a.txt', '?? moved.txt']],
  ])('%s, which stays as it is on disk', async (filter, committed, status) => {
    const repo = createAmendable();
    const form = await (await openFiles(repo)).type(`${filter} `).sees('2 of 3 marked');
    expect(await form.press('ctrl+s').exitCode()).toBe(0);
    expect([listCommitted(repo), readStatus(repo)]).toEqual([committed, status]);
  });

  test('a file whose staged edit stays staged', async () => {
    const repo = createAmendable();
    repo.stage('b.txt', 'staged\n');
    const form = await (await openFiles(repo)).type('b.txt ').sees('2 of 3 marked');
    expect(await form.press('ctrl+s').exitCode()).toBe(0);
    expect([repo.git('show', 'HEAD:b.txt'), readStatus(repo)]).toEqual([TEN_LINES, ['M  b.txt']]);
  });

  test('a file that a draft remembers, and that a second Space puts back', async () => {
    const repo = createAmendable();
    await (
      await (await openFiles(repo)).type('new.txt ').sees('2 of 3')
    )
      .press('ctrl+c')
      .exitCode();
    await (
      await (await openFiles(repo)).sees('2 of 3 marked')
    )
      .type('new.txt ')
      .sees('3 of 3 marked');
  });

  test('not every file, since git would refuse', async () => {
    await (
      await openFiles(createAmendable())
    )
      .type(' ')
      .press('ctrl+s')
      .sees('Mark at least one file');
  });
});
