import { expect, test } from 'vitest';
import { readDiff } from '../../../src/git/diff.ts';
import { createRepo } from '../../support/repo.ts';

const filesIn = (diff) => [...diff.matchAll(/^diff --git a\/(\S+)/gm)].map(([, name]) => name);

test('lock files, binaries and ignored paths are left out, from any folder', async () => {
  const repo = createRepo({ staged: false });
  const hidden = ['yarn.lock', 'app/package-lock.json', 'app/.env', 'app/dist/x.js', 'gen/a/b.ts'];
  for (const name of ['a.ts', 'app/b.ts', ...hidden]) repo.stage(name);
  repo.stage('logo.png', '\0\0');
  repo.git('config', 'diff.relative', 'true');
  const ignore = ['.env', 'dist/', 'gen/**'];
  const diff = await readDiff({ cwd: repo.path('app'), selection: ['--cached'], ignore });
  expect(filesIn(diff)).toEqual(['a.ts', 'app/b.ts']);
});

test('only the selected paths are read', async () => {
  const repo = createRepo({ staged: false });
  repo.commit('one', 'app/a.txt');
  repo.write('app/a.txt', 'changed\n');
  repo.stage('b.txt');
  const diff = await readDiff({ cwd: repo.path('app'), selection: ['HEAD', '--', 'a.txt'] });
  expect(filesIn(diff)).toEqual(['app/a.txt']);
  expect(diff).toContain('+changed');
});

test('a large file is cut short and leaves room for the next', async () => {
  const repo = createRepo({ staged: false });
  repo.stage('a.txt', 'line\n'.repeat(50_000));
  repo.stage('b.txt', 'small\n');
  const diff = await readDiff({ cwd: repo.dir, selection: ['--cached'], maxLength: 2000 });
  expect(diff.length).toBeLessThanOrEqual(2000);
  expect(diff).toMatch(/\[cut short\].*\+small/s);
});
