import { expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';

const UNDONE = 'feat(api)!: drop v1\n\nWhy.\n\nBREAKING CHANGE: gone\nCloses #1';

function createHistory() {
  const repo = createRepo({ staged: false });
  repo.commit('fix: close the socket');
  repo.stage();
  repo.git('commit', '--author=Other <other@example.com>', '-m', 'docs: by a colleague');
  repo.commit('fixup! fix: close the socket');
  repo.commit(UNDONE);
  repo.git('reset', '--soft', 'HEAD~');
  return repo;
}

test("the list has one's own messages, with one that a reset has undone, and Enter fills every field", async () => {
  const repo = createHistory();
  const form = await (
    await repo.form()
  )
    .type('?reuse\r')
    .sees(/› \w+ feat\(api\)!: drop v1.*\n.* fix: close/);
  expect(form.screen).not.toMatch(/colleague|fixup!/);
  await form.press('enter').sees(/Scope +api[^]*Body +Why[^]*Breaking +gone[^]*Issues +Closes #1/);
  expect(await form.press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe(UNDONE);
});

test('letters filter the list, and one Ctrl-Z takes the choice back', async () => {
  const form = (await createHistory().form()).type('docs: mine').press('f1').type('reuse\rsock\r');
  await form.sees('│ fix: close the socket');
  await form.press('ctrl+z').sees(/❯ Subject +mine[^]*│ docs: mine/);
});

test('Esc closes the list and changes nothing', async () => {
  const form = (await createHistory().form()).type('docs: mine').press('f1').type('reuse\r');
  await (await form.sees('❯ Reuse')).press('escape').sees(/❯ Subject +mine/);
  expect(form.screen).not.toContain('Reuse');
});
