// Each further form starts a linter process of its own, so these tests need the built program.
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

const listCommitted = (repo, revision = 'HEAD') =>
  repo.git('show', '--format=', '--name-only', revision).trim().split('\n');

/** A repository with one commit, the staged file `a.txt`, and some untracked ones. */
function createMessy(...untracked) {
  const repo = createRepo({ staged: false });
  repo.commit('fix: base');
  repo.stage('a.txt');
  for (const name of untracked) repo.write(name, `${name}\n`);
  return repo;
}

/** Marks one file in a form that has opened on Files, and types a header. */
async function pickAndType(form, file, header) {
  await form.sees(new RegExp(`❯ Files[^]*${file}`));
  return form.type(`${file}\r`).type(header).sees(`│ ${header}`);
}

describe('--repeat', () => {
  test('goes on until nothing is left, with -s but without the first message and --amend', async () => {
    const repo = createMessy('b.txt');
    const form = await repo.form(['cz-ink', '--repeat', '--amend', '-s', '-m', 'fix: first']);
    await (await form.sees('│ fix: first')).press('ctrl+s').sees(/[\da-f]{7} fix: first/);
    expect(await (await pickAndType(form, 'b.txt', 'docs: b')).press('ctrl+s').exitCode()).toBe(0);
    expect([repo.commitCount(), listCommitted(repo)]).toEqual([2, ['b.txt']]);
    expect(repo.message()).toBe('docs: b\n\nSigned-off-by: Test <test@example.com>');
  });

  test('ends with 0 on a cancel after a commit, and keeps the next text', async () => {
    const repo = createMessy('b.txt');
    const form = (await repo.form('cz-ink --repeat')).type('fix: a').press('ctrl+s');
    expect(await (await pickAndType(form, 'b.txt', 'docs: b')).press('ctrl+c').exitCode()).toBe(0);
    expect((await repo.run('cz-ink --retry')).stderr).toContain('marked files: b.txt');
    expect([repo.message(), listCommitted(repo)]).toEqual(['docs: b', ['b.txt']]);
  });

  test("ends with git's status where a later commit fails", async () => {
    const repo = createMessy('b.txt');
    repo.hook('pre-commit', '! git diff --cached --name-only | grep -q b.txt');
    const form = (await repo.form('cz-ink --repeat')).type('fix: a').press('ctrl+s');
    expect(await (await pickAndType(form, 'b.txt', 'docs: b')).press('ctrl+s').giveUp()).toBe(1);
    expect(form.everything).not.toContain('✔');
  });
});

test('"commit and continue" opens one more form, and Ctrl-S ends the run', async () => {
  const repo = createMessy('b.txt', 'c.txt');
  const form = (await repo.form()).type('fix: a').press('ctrl+y');
  expect(await (await pickAndType(form, 'c.txt', 'docs: c')).press('ctrl+s').exitCode()).toBe(0);
  expect([listCommitted(repo, 'HEAD~'), listCommitted(repo)]).toEqual([['a.txt'], ['c.txt']]);
  expect(form.screen).toContain('1 changed file remains.');
});
