import { expect, test } from 'vitest';
import { listFixupTargets } from '../../../src/branch/fixup-targets.ts';
import { createBranch, listHeaders } from '../../support/branch.ts';
import { enter } from './enter.ts';

const toLines = (letters) => [...letters].map((letter) => `line ${letter}\n`).join('');

function commit(repo, message, letters, file = 'a.txt') {
  repo.stage(file, toLines(letters));
  repo.git('commit', '-m', message);
}

/** main wrote the lines a to c of a.txt, "feat: one" d to f, and "feat: two" g to i. */
function createStack() {
  const repo = createBranch([], { files: { 'a.txt': toLines('abc'), 'old.txt': toLines('xyz') } });
  commit(repo, 'feat: one', 'abcdef');
  commit(repo, 'feat: two', 'abcdefghi');
  commit(repo, 'docs: three', 'mno', 'b.txt');
  return repo;
}

const listStaged = async (repo) => listFixupTargets(await enter(repo), ['--cached', '--']);

/** Commits the fixup, and runs the command that is printed for it. */
async function foldIn(repo, { message, autosquashCommand }) {
  repo.git('commit', '-m', message);
  const run = repo.run(['sh', '-c', autosquashCommand], { env: { GIT_SEQUENCE_EDITOR: ':' } });
  expect(await run).toMatchObject({ status: 0 });
}

test.each([
  ['replaced lines', 'abcDEFghi', 'feat: one', 'wrote 3 of these 3 lines', true],
  ['a deleted line', 'abcdefgi', 'feat: two', 'wrote this line', true],
  ['lines of two commits', 'abcdEFGhi', 'feat: one', 'wrote 2 of these 3 lines', false],
  ["lines that are partly main's", 'aBCDefghi', 'feat: one', 'wrote 1 of these 3 lines', true],
  ["a further hunk of main's lines", 'AbcdEfghi', 'feat: one', 'wrote 1 of these 2 lines', false],
  ["only main's lines", 'Abcdefghi', 'feat: two', 'changed the same file', false],
  ['an addition', 'abcdXefghi', 'feat: one', 'wrote 2 lines beside the new ones', true],
  ['an addition at the end', 'abcdefghiX', 'feat: two', 'wrote 1 line beside the new ones', true],
  ['an addition between two', 'abcdefXghi', 'feat: two', 'wrote 1 line beside the new ones', false],
  ["an edit, and an addition among main's", 'aXbcdEfghi', 'feat: one', 'wrote this line', true],
])('%s', async (_, letters, header, reason, isSure) => {
  const repo = createStack();
  repo.git('config', 'diff.interHunkContext', '9');
  repo.stage('a.txt', toLines(letters));
  const { targets, sure } = await listStaged(repo);
  expect(targets[0]).toMatchObject({ header, reason, message: `fixup! ${header}` });
  expect([targets.length, sure]).toEqual([3, isSure ? targets[0] : undefined]);
});

test('new, binary, renamed and oddly named files do not confuse it', async () => {
  const repo = createStack();
  commit(repo, 'feat: odd', 'pqrstu', 'dir/é "b*.txt');
  repo.stage('0.bin', Buffer.from([0, 1]));
  repo.git('commit', '-m', 'chore: binary');
  repo.stage('0.bin', Buffer.from([0, 2]));
  repo.stage('1-new.txt', 'diff --git a b\n@@ -1 +1 @@\n');
  repo.git('mv', 'dir/é "b*.txt', 'moved.txt');
  repo.stage('moved.txt', toLines('pqrstU'));
  const { targets } = await listStaged(repo);
  expect(targets.slice(0, 3).map(({ header, reason }) => [header, reason])).toEqual([
    ['feat: odd', 'wrote this line'],
    ['chore: binary', 'changed the same file'],
    ['docs: three', ''],
  ]);
});

test('a line that a fixup wrote leads to its target, and one rebase folds both in', async () => {
  const repo = createStack();
  commit(repo, 'fixup! feat: one', 'abcDefghi');
  repo.stage('a.txt', toLines('abcZefghi'));
  const { targets, sure } = await listStaged(repo);
  expect(targets.map(({ header }) => header)).toEqual(['feat: one', 'feat: two', 'docs: three']);
  repo.write('b.txt', 'dirty');
  await foldIn(repo, sure);
  expect(listHeaders(repo)).toEqual(['feat: one', 'feat: two', 'docs: three']);
  expect([repo.git('show', 'HEAD~2:a.txt'), repo.read('b.txt')]).toEqual([
    toLines('abcZef'),
    'dirty',
  ]);
});

test('of two commits with one header, git folds the fixup into the right one', async () => {
  const repo = createStack();
  commit(repo, 'feat: one', 'jkl', 'c.txt');
  repo.stage('c.txt', toLines('jKl'));
  const { sure } = await listStaged(repo);
  expect(sure.message).toBe(`fixup! ${sure.id}`);
  await foldIn(repo, sure);
  expect([listHeaders(repo).length, repo.git('show', 'HEAD:c.txt')]).toEqual([4, toLines('jKl')]);
});

test('a merge of main stays a merge', async () => {
  const repo = createStack();
  repo.git('switch', 'main');
  commit(repo, 'fix: later', 'xyZ', 'old.txt');
  repo.git('push', 'origin', 'main');
  repo.git('switch', 'topic');
  repo.git('merge', '--no-edit', 'main');
  repo.stage('b.txt', toLines('mNo'));
  await foldIn(repo, (await listStaged(repo)).sure);
  expect(listHeaders(repo)).toEqual([
    'feat: one',
    'feat: two',
    'docs: three',
    "Merge branch 'main' into topic",
  ]);
});

test("develop's commits are no targets, and without any target it says why", async () => {
  const repo = createStack();
  repo.git('push', 'origin', 'HEAD~:refs/heads/develop');
  repo.stage('a.txt', toLines('abcDefghi'));
  expect(await listStaged(repo)).toMatchObject({
    targets: [{ header: 'docs: three' }],
    sure: undefined,
  });
  repo.git('switch', '--force', 'main');
  expect(await listStaged(repo)).toEqual({
    targets: [],
    whyNone: expect.stringContaining('origin/main'),
  });
});
