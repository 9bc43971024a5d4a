import fs from 'node:fs';
import { expect, test } from 'vitest';
import { findRepository } from '../../../src/git/repository.ts';
import { countChangedFiles } from '../../../src/git/status.ts';
import { enterRepo, numbered, openPicker } from './open-repo.ts';

test.each([
  ['normal', 5],
  ['no', 4],
])('the count equals the list of files, with showUntrackedFiles=%s', async (shows, count) => {
  const files = { moved: numbered(9), edited: 'a\n', gone: 'b\n', forgotten: 'c\n' };
  const repo = enterRepo(files, { 'status.showUntrackedFiles': shows, 'status.renames': 'false' });
  repo.git('mv', 'moved', 'R  moved');
  repo.stage('edited');
  repo.write('edited', 'again\n');
  fs.rmSync('gone');
  repo.git('rm', '--cached', 'forgotten');
  repo.write('new/file', 'new\n');
  repo.git('init', 'nested');
  const { snapshot } = await openPicker(repo);
  const counted = await countChangedFiles(await findRepository());
  expect([counted, snapshot.files.length]).toEqual([count, count]);
});

test('a conflict counts, and a stash that git mentions does not', async () => {
  const repo = enterRepo({ 'a b': 'a\n' }, { 'status.showStash': 'true' });
  repo.write('a b', 'stashed\n');
  repo.git('stash');
  repo.commit('fix: other', 'a b');
  await repo.run(['git', 'stash', 'apply']);
  repo.write('new', 'new\n');
  expect(repo.status()).toEqual(['UU "a b"', '?? new']);
  expect(await countChangedFiles(await findRepository())).toBe(2);
});
