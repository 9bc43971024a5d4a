import { expect, test } from 'vitest';
import { createBranch } from '../support/branch.ts';
import { createRepo } from '../support/in-process.ts';

/** The branch has three commits, and the line that the first one wrote is changed. */
function createReviewed({ isStaged = true } = {}) {
  const repo = createBranch(
    ['feat(api): add a', 'feat(web): add b', 'docs: add c'],
    {},
    createRepo,
  );
  repo.write('file-0.txt', 'better\n');
  if (isStaged) repo.git('add', '.');
  return repo;
}

test.each([
  ['cz-ink --fixup', ''],
  ['cz-ink', 'fixup'],
  ['cz-ink', 'fixup\r'],
  ['cz-ink', 'fixup '],
  ['cz-ink', '?fixup\r'],
])('%s, then %j, lists the commit that wrote the lines first', async (command, typed) => {
  const repo = createReviewed();
  const form = (await repo.form(command)).type(typed);
  await form.sees(
    /› \w+ feat\(api\): add a +wrote .*\n[^]*│ fixup! feat\(api\): add a[^]*\+better/,
  );
  expect(await form.press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fixup! feat(api): add a');
  expect(form.screen).toContain('--autosquash');
});

test('another commit is chosen by a filter, typed before the list is up', async () => {
  const repo = createReviewed();
  const form = await repo.form('cz-ink --fixup');
  expect(await form.type('web\r').press('enter').exitCode()).toBe(0);
  expect(repo.message()).toBe('fixup! feat(web): add b');
});

test.each(['cz-ink --fixup', 'cz-ink --fixup HEAD~2'])(
  '%s opens on Files if nothing is staged',
  async (command) => {
    const repo = createReviewed({ isStaged: false });
    const form = await (await repo.form(command)).sees('❯ Files');
    expect(await form.press('space', 'ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('fixup! feat(api): add a');
  },
);

test('no commit is proposed before a file is marked', async () => {
  const form = await createReviewed({ isStaged: false }).form('cz-ink --fixup');
  await form.press('tab').sees('docs: add c');
  expect(form.screen).not.toContain('fixup!');
});

test('a whole fixup header is committed as it was typed', async () => {
  const repo = createReviewed();
  const form = await repo.form();
  expect(await form.type('fixup! docs: add c').press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fixup! docs: add c');
});

test('a message that was begun comes back with Esc, and outlasts a fixup as a draft', async () => {
  const repo = createReviewed();
  const form = await repo.form();
  await form.type('fix: begun\r?fixup\r').sees('│ fixup! feat');
  await form.press('escape').sees('│ fix: begun');
  expect(await form.press('f1').type('fixup\r').press('ctrl+s').exitCode()).toBe(0);
  repo.stage();
  await (await repo.form()).sees('│ fix: begun');
});
