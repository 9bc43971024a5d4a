import { closeSync, openSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { showInPager } from '../../../src/git/pager.ts';
import { enterRepo, numbered, openPicker } from './open-repo.ts';

/** Has git write what it would page into a file, and gives the added lines. */
async function listPaged(repo, { repository, changes, snapshot, selection, file }, path) {
  const output = openSync('.git/paged', 'w');
  await showInPager(repository, changes, snapshot, selection, file(path), [
    repo.terminal[0],
    output,
  ]);
  closeSync(output);
  return repo.read('.git/paged').match(/(?<=^\+)\w+/gm);
}

test('the pager shows what is selected, or one file, or else all that could be selected', async () => {
  const repo = enterRepo({ a: numbered(20), '[a]': 'old\n' });
  repo.write('a', numbered(20, { 1: 'first', 20: 'last' }));
  repo.write('[a]', 'other\n');
  repo.write('new', 'new\n');
  vi.stubEnv('GIT_LITERAL_PATHSPECS', '1');
  const picker = await openPicker(repo);
  expect(await listPaged(repo, picker)).toEqual(['other', 'first', 'last', 'new']);
  await picker.toggleHunks('a', 1);
  const paged = [];
  for (const path of [undefined, 'a', '[a]', 'new'])
    paged.push(await listPaged(repo, picker, path));
  expect([paged, repo.git('diff', '--cached')]).toEqual([
    [['last'], ['last'], ['other'], ['new']],
    '',
  ]);
});
