import { expect, test } from 'vitest';
import { createBranch, findId } from '../support/branch.ts';
import { createRepo } from '../support/in-process.ts';

test('reword changes nothing after a switch to another branch on the same commit', async () => {
  const repo = createBranch(['fix: One'], {}, createRepo);
  const old = findId(repo);
  const form = await (await repo.form('cz-ink reword')).sees('^R → one');
  repo.git('switch', '--create', 'other');
  expect(await form.press('ctrl+r', 'ctrl+s').exitCode()).toBe(2);
  expect(form.screen).toContain('HEAD has moved');
  expect([findId(repo, 'topic'), findId(repo, 'other')]).toEqual([old, old]);
});
