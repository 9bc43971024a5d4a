import { describe, expect, test } from 'vitest';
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

describe('the form follows the work tree', () => {
  test('when the terminal has the focus back, and the marks and the highlight stay', async () => {
    const repo = createTopic();
    const form = await (await repo.form()).press('shift+tab').type('b.t ').sees('2 of 2 marked');
    repo.write('ab.txt', 'new\n');
    repo.write('b.txt', 'saved again\n');
    await form
      .press('focus-in')
      .sees(/2 of 3 marked[^]*› ◉ M b\.txt[^]*\+saved again[^]*b\.txt has changed\./);
  });

  test('when Files is entered', async () => {
    const repo = createTopic();
    const form = await (await repo.form()).sees('1 left out');
    repo.write('new.txt', 'new\n');
    await form.press('shift+tab').sees(/1 of 3 marked[^]*new\.txt/);
  });

  test('and a Ctrl-S that came with the focus does not commit a change that was not shown', async () => {
    const repo = createTopic();
    const form = await (await repo.form()).type('fix: it').sees(/1 left out[^]*│ fix: it/);
    repo.stage('a.txt', 'newer\n');
    await form.press('focus-in', 'ctrl+s').sees('a.txt has changed. Check the form');
    expect(await form.press('ctrl+s').exitCode()).toBe(0);
  });
});

describe('in an operation that goes on', () => {
  /** On the branch topic, two commits that both conflict with main. */
  function createConflicting() {
    const repo = createRepo({ staged: false });
    repo.commit('chore: start');
    repo.git('switch', '--create', 'topic');
    for (const name of ['one', 'two']) repo.commit(`fix: ${name}`);
    repo.git('switch', 'main');
    repo.commit('fix: on main');
    return repo;
  }

  test.each([
    [['rebase', 'main', 'topic'], 'topic · rebase, step 1 of 2', 'git rebase --continue'],
    [
      ['rebase', '--apply', 'main', 'topic'],
      'topic · rebase, step 1 of 2',
      'git rebase --continue',
    ],
    [
      ['cherry-pick', 'topic~', 'topic'],
      'main · cherry-pick in progress',
      'git cherry-pick --continue',
    ],
  ])('%j shows %j, and ends with %j', async (command, top, next) => {
    const repo = createConflicting();
    await repo.run(['git', ...command]);
    repo.stage();
    const form = await (await repo.form(['cz-ink', '-m', 'fix: one'])).sees(top);
    expect(await form.press('ctrl+s').exitCode()).toBe(0);
    expect(form.screen).toContain(`To go on, run: ${next}`);
  });
});
