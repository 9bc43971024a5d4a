import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createBranch, findId, listHeaders } from '../support/branch.ts';

const THREE = ['feat: one', 'Stop the crash', 'fix: Three.'];

test("Esc skips a commit, and Ctrl-G shows the commit's own diff", async () => {
  const repo = createBranch(THREE);
  const env = { GIT_PAGER: `cat > ${repo.scratch}/paged` };
  const terminal = await (await repo.form('cz-ink reword', { env })).press('escape').sees('2 of 2');
  expect(await terminal.press('ctrl+g', 'ctrl+r', 'ctrl+s').exitCode()).toBe(0);
  expect(listHeaders(repo)).toEqual(['feat: one', 'Stop the crash', 'fix: three']);
  expect(fs.readFileSync(`${repo.scratch}/paged`, 'utf8').match(/\+\+\+ [\w/.-]+/g)).toEqual([
    '+++ b/file-2.txt',
  ]);
});

test.each([
  ['Ctrl-C', (terminal) => terminal.press('ctrl+c')],
  ['a kill', (terminal) => terminal.process.kill('SIGKILL')],
  ['a new commit', (terminal, repo) => (repo.commit('feat: new'), terminal.press('ctrl+s'))],
])('after %s nothing is reworded, and the next run has every message', async (_, interrupt) => {
  const repo = createBranch(['fix: One', 'fix: Two']);
  const old = findId(repo);
  const terminal = await repo.form('cz-ink reword');
  await terminal.press('ctrl+u').type('my first').press('ctrl+s').sees('2 of 2');
  await terminal.press('ctrl+u').type('my second').sees('│ fix: my second');
  await terminal.until(() =>
    repo.drafts().some((file) => fs.readFileSync(file, 'utf8').includes('fix: my second')),
  );
  interrupt(terminal, repo);
  expect(await terminal.exitCode()).not.toBe(0);
  expect(repo.git('rev-list', 'HEAD')).toContain(old);

  const next = await (await repo.form('cz-ink reword')).sees('│ fix: my first');
  await next.press('ctrl+s').sees('│ fix: my second');
  expect(await next.press('ctrl+s').exitCode()).toBe(0);
  expect([listHeaders(repo).slice(0, 2), repo.drafts()]).toEqual([
    ['fix: my first', 'fix: my second'],
    [],
  ]);
});
