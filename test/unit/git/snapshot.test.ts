import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { describeDifference } from '../../../src/changes/difference.ts';
import {
  getLineCount,
  listConflictMarkers,
  sumLineCounts,
} from '../../../src/changes/line-counts.ts';
import { getFileState, listSelected } from '../../../src/changes/selection.ts';
import { enterRepo, numbered, openPicker } from './open-repo.ts';

const FILES = { a: numbered(9), b: numbered(5, { 1: 'b' }), 'src/c': 'c\n' };

function enterDirty(settings) {
  const repo = enterRepo(FILES, settings);
  for (const [path, text] of Object.entries(FILES)) repo.write(path, `${text}more\n`);
  repo.write('new', 'new\n');
  repo.git('add', 'a');
  return repo;
}

describe('the list of files', () => {
  test('has source first, and says how much of each file is staged, from any folder', async () => {
    const repo = enterDirty({ 'diff.relative': 'true' });
    for (const path of ['a.lock', 'dist/a.js', '__tests__/a.js', 'a.spec.ts']) repo.stage(path);
    repo.write('a', 'again\n');
    process.chdir('src');
    const { snapshot } = await openPicker(repo);
    expect(snapshot.files.map(({ status, path, staged }) => `${status} ${path} ${staged}`)).toEqual(
      [
        ...['M a part', 'M b none', 'M src/c none', '? new none'],
        ...['A __tests__/a.js whole', 'A a.spec.ts whole', 'A dist/a.js whole', 'A a.lock whole'],
      ],
    );
  });

  test('has no untracked file under status.showUntrackedFiles=no', async () => {
    const repo = enterDirty({ 'status.showUntrackedFiles': 'no' });
    expect((await openPicker(repo)).list()).toEqual(['M a', 'M b', 'M src/c']);
  });

  test('has no nested clone and no inner worktree', async () => {
    const repo = enterRepo(FILES);
    repo.git('clone', '.', 'deep/clone');
    repo.git('worktree', 'add', 'inner');
    const { files, nestedRepositories } = (await openPicker(repo)).snapshot;
    expect([files, nestedRepositories]).toEqual([[], ['deep/clone', 'inner']]);
  });

  test('keeps a file that git rm --cached took out as a deletion', async () => {
    const repo = enterRepo(FILES);
    repo.git('rm', '--cached', 'a');
    expect((await openPicker(repo)).snapshot.files).toMatchObject([
      { status: 'D', staged: 'whole' },
    ]);
  });

  test.each([
    [{}, ['M a']],
    [{ all: true }, ['M a', 'M b', 'M src/c']],
    [{ paths: ['b'] }, ['M b']],
    [{ paths: ['b'], include: true }, ['M a', 'M b']],
    [{ paths: ['b'], amend: true }, ['A a', 'A b', 'A src/c']],
  ])('with %j, is what git commits, and cannot be picked from', async (contents, files) => {
    const picker = await openPicker(enterDirty(), contents);
    expect([picker.list(), picker.snapshot.canPick]).toEqual([files, false]);
    expect(await picker.diff(picker.snapshot.files[0].path)).toContainEqual(
      expect.stringMatching(/^\+/),
    );
  });

  test.each([
    [['a'], ['b']],
    [['a', 'b'], []],
  ])('with -i %j, has the conflicts that those paths do not resolve', async (paths, conflicts) => {
    const repo = enterRepo(FILES);
    for (const path of ['a', 'b']) repo.write(path, 'stashed\n');
    repo.git('stash');
    for (const path of ['a', 'b']) repo.commit('fix: other', path);
    await repo.run(['git', 'stash', 'apply']);
    expect((await openPicker(repo, { paths, include: true })).snapshot.conflicts).toEqual(
      conflicts,
    );
  });

  test('in a hook, is that of the index which git names', async () => {
    const repo = enterDirty();
    fs.copyFileSync('.git/index', '.git/other');
    repo.git('reset');
    vi.stubEnv('GIT_INDEX_FILE', '.git/other');
    expect((await openPicker(repo, {})).list()).toEqual(['M a']);
  });

  test('of an existing commit, is what that changed', async () => {
    const repo = enterDirty();
    const picker = await openPicker(repo, {
      commit: { id: repo.git('rev-parse', 'HEAD').trim(), parents: [] },
    });
    expect([picker.list(), await picker.diff('src/c')]).toEqual([
      ['A a', 'A b', 'A src/c'],
      ['+c'],
    ]);
  });

  test('under --amend, has the files of the old commit, and first those edited since', async () => {
    const repo = enterRepo(FILES);
    repo.write('a', numbered(9, { 1: 'old' }));
    repo.git('mv', 'b', 'z');
    repo.git('commit', '-am', 'fix: old');
    repo.write('a', numbered(9, { 1: 'old', 9: 'new' }));
    const picker = await openPicker(repo, { canPick: true, amend: true });
    const listStates = () =>
      picker.snapshot.files.map((file) => getFileState(file, picker.selection));
    expect([picker.list(), listStates()]).toEqual([
      ['M a', 'R z'],
      ['some', 'all'],
    ]);
    expect([await picker.diff('z'), await picker.diff('a')]).toEqual([
      ['Renamed from b.'],
      ['-1', '+old', ' 2', ' 3'],
    ]);
    picker.toggle('a');
    expect([listStates(), await picker.diff('a')]).toEqual([
      ['all', 'all'],
      ['-1', '+old', ' 2', ' 3', '@@ ', ' 7', ' 8', '-9', '+new'],
    ]);
    await picker.commit();
    expect([repo.committed(), repo.commitCount(), repo.status()]).toEqual(['M a R100 b z', 2, []]);
  });
});

test('lines are counted for what is selected, and conflict markers are found', async () => {
  const repo = enterDirty();
  repo.write('a', `${FILES.a}more\n<<<<<<< ours\n`);
  repo.write('new', '>>>>>>> theirs\nno line end');
  repo.write('b', `${FILES.b}Heading\n=======\n`);
  const picker = await openPicker(repo);
  const counts = await picker.changes.countLines(picker.snapshot);
  const describeSelected = () => {
    const files = listSelected(picker.snapshot, picker.selection);
    return [sumLineCounts, listConflictMarkers].map((read) =>
      read(counts, files, picker.selection),
    );
  };
  expect(describeSelected()).toEqual([{ added: 1, removed: 0 }, []]);
  expect(getLineCount(counts, picker.file('new'), picker.selection)).toMatchObject({ added: 2 });
  picker.toggle('a', 'b', 'new');
  expect(describeSelected()).toEqual([{ added: 6, removed: 0 }, ['a', 'new']]);
});

describe('with a staged and b marked, the next snapshot', () => {
  async function findDifference(change, source) {
    const repo = enterDirty();
    const picker = await openPicker(repo, source);
    picker.toggle(...(picker.snapshot.canPick ? ['b'] : []));
    change(repo);
    return describeDifference(
      picker.snapshot,
      await picker.changes.readSnapshot(),
      picker.selection,
    );
  }

  test('is the same after changes that the commit does not take', async () => {
    const change = (repo) => {
      for (const path of ['other', 'src/c', 'a']) repo.write(path, 'changed\n');
      repo.write('b', repo.read('b'));
      repo.git('add', 'b');
    };
    expect(await findDifference(change)).toBeUndefined();
  });

  test.each([
    ['add new', 'new is now in the commit.'],
    ['restore --staged a', 'a is no longer in the commit.'],
    ['checkout b', 'b is no longer in the commit.'],
    ['update-index --chmod=+x a', 'a has changed.'],
    ['switch -c topic', 'You are now on topic, not on main.'],
    ['switch --detach', 'You are now on a detached HEAD, not on main.'],
    ['commit -m other', expect.stringMatching(/^HEAD has moved to \w{7}\.$/)],
    ['update-ref REVERT_HEAD HEAD', 'A revert has begun, and this commit would be part of it.'],
  ])('differs after git %s', async (command, sentence) => {
    expect(await findDifference((repo) => repo.git(...command.split(' ')))).toEqual(sentence);
  });

  test.each([{ canPick: true }, { all: true }])(
    'differs after b is edited, with %j',
    async (source) => {
      const change = (repo) => repo.write('b', repo.read('b').toUpperCase());
      expect(await findDifference(change, source)).toBe('b has changed.');
    },
  );

  test('names the other commit that --amend would replace', async () => {
    const change = (repo) => repo.git('commit', '-m', 'feat: theirs');
    expect(await findDifference(change, { canPick: true, amend: true })).toMatch(
      /--amend would replace another commit: "feat: theirs"/,
    );
  });
});

test('a snapshot of only what is staged compares with a complete one', async () => {
  const { changes, snapshot, selection } = await openPicker(enterDirty());
  const quick = await changes.readSnapshot({ stagedOnly: true });
  expect([quick.files.length, quick.isComplete, snapshot.isComplete]).toEqual([1, false, true]);
  expect(describeDifference(quick, snapshot, selection)).toBeUndefined();
});
