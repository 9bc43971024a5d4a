import { expect, test } from 'vitest';
import { listOldRanges } from '../../../src/changes/patch.ts';
import { listPatches } from '../../../src/git/diff.ts';
import { enterRepo, numbered } from '../git/open-repo.ts';

const NAMES = [
  'plain',
  'a b/c b/d',
  'tab\there',
  'say "hi"',
  'back\\slash',
  'größe',
  'line\nbreak',
];
const readStaged = () => listPatches(['--find-renames', '--unified=0', '--cached', '--'], {});

test('each file has its path, whatever its name and its lines look like', async () => {
  const repo = enterRepo(Object.fromEntries(NAMES.map((name) => [name, '-- a/other\n'])));
  for (const name of NAMES) repo.stage(name, '++ b/other\ndiff --git a/x b/x\nrename to y\n');
  repo.stage('logo b/x.png', '\0');
  const files = await readStaged();
  expect(files.map(({ path }) => path)).toEqual([...NAMES, 'logo b/x.png'].sort());
  expect(files.filter(({ hunks }) => hunks === '')).toMatchObject([{ oldPath: 'logo b/x.png' }]);
});

test.each(NAMES)('a renamed file has both paths and its old lines: %j', async (name) => {
  const repo = enterRepo({ [name]: numbered(30) });
  repo.git('mv', name, `${name} 2`);
  repo.stage(`${name} 2`, numbered(30, { 2: '@@ -7 +7 @@', 5: 'x', 6: 'y', 9: '9\nnew' }));
  const [file] = await readStaged();
  expect(file).toMatchObject({ oldPath: name, path: `${name} 2` });
  expect(listOldRanges(file)).toEqual([
    { start: 2, count: 1 },
    { start: 5, count: 2 },
    { start: 9, count: 0 },
  ]);
});
