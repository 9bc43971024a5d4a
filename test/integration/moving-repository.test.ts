import { expect, test } from 'vitest';
import { CONVENTIONAL, createRepo } from '../support/in-process.ts';

/** On a branch `topic`, with a.txt staged and b.txt changed. The branch `side` has a commit to merge. */
function createTopic() {
  const repo = createRepo({ config: CONVENTIONAL, staged: false });
  repo.git('add', '.');
  repo.commit('chore: start', 'b.txt');
  repo.git('switch', '--create', 'side');
  repo.commit('feat: on the side', 'side.txt');
  repo.git('switch', '--create', 'topic', 'main');
  repo.stage('a.txt');
  repo.write('b.txt', 'changed\n');
  return repo;
}

const mergeSide = (repo) => {
  repo.git('stash');
  repo.git('merge', '--no-ff', '--no-commit', 'side');
};

test.each([
  ['a switch of branch', (repo) => repo.git('switch', 'main'), /^ main\n[^]*now on main/],
  ['git add', (repo) => repo.git('add', 'b.txt'), /a\.txt, b\.txt[^]*b\.txt is now in the commit/],
  [
    'git restore --staged',
    (repo) => repo.git('restore', '--staged', 'a.txt'),
    /a\.txt is no longer/,
  ],
  ['a new version', (repo) => repo.stage('a.txt', 'newer\n'), /\+newer[^]*a\.txt has changed/],
  ['a merge that began', mergeSide, /topic · merge in progress[^]*A merge has begun/],
])('after %s, Ctrl-S shows what is true now, and keeps the text', async (_, change, expected) => {
  const repo = createTopic();
  const form = await repo.form();
  await form.type('fix: it').sees(/1 left out[^]*│ fix: it/);
  change(repo);
  const count = repo.commitCount();
  // The second Ctrl-S was pressed before the news was on the screen, so it must not count.
  await form.press('ctrl+s', 'ctrl+s').sees(expected);
  await form.type('s').sees('│ fix: its');
  expect(repo.commitCount()).toBe(count);
});

test('the next Ctrl-S commits what is shown then', async () => {
  const repo = createTopic();
  const form = await repo.form();
  await form.type('fix: it').sees(/1 left out[^]*│ fix: it/);
  repo.git('add', 'b.txt');
  await form.press('ctrl+s').sees('b.txt is now in the commit');
  expect(await form.press('ctrl+s').exitCode()).toBe(0);
  expect(repo.git('show', '--format=%s', '--name-only')).toBe('fix: it\n\na.txt\nb.txt\n');
});

test("--amend does not overwrite another terminal's commit", async () => {
  const repo = createTopic();
  const form = await (await repo.form('cz-ink --amend')).sees('│ chore: start');
  repo.git('commit', '-m', 'fix: theirs');
  await form.press('ctrl+s').sees(/would replace another commit: "fix:\s+theirs"/);
  expect(repo.message()).toBe('fix: theirs');
});

test('a change that the commit does not hold stops nothing', async () => {
  const repo = createTopic();
  const form = await repo.form();
  await form.type('fix: it').sees(/1 left out[^]*│ fix: it/);
  repo.write('b.txt', 'changed again\n');
  repo.write('new.txt', 'new\n');
  expect(await form.press('ctrl+s').exitCode()).toBe(0);
});
