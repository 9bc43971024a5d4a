import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { removePath, withScratchFile, writeAtomically } from '../../../src/system/files.ts';
import { createRepo } from '../../support/repo.ts';

/** Makes a function of `node:fs` fail some times, as Windows does with a file that is open. */
function refuse(name, code, times) {
  const spy = vi.spyOn(fs, name);
  for (let time = 0; time < times; time++) {
    spy.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  }
  syncBuiltinESMExports();
  onTestFinished(() => (spy.mockRestore(), syncBuiltinESMExports()));
}

test('a write outlasts a program that holds the file open for a moment', () => {
  const repo = createRepo({ files: { 'a/draft': 'old' }, staged: false });
  refuse('renameSync', 'EPERM', 2);
  writeAtomically(repo.path('a/draft'), 'new');
  expect([repo.read('a/draft'), fs.readdirSync(repo.path('a'))]).toEqual(['new', ['draft']]);
});

test('a write that keeps failing leaves the old file alone', () => {
  const repo = createRepo({ files: { 'a/draft': 'old' }, staged: false });
  refuse('renameSync', 'EPERM', 20);
  expect(() => writeAtomically(repo.path('a/draft'), 'new')).toThrow('EPERM');
  expect([repo.read('a/draft'), fs.readdirSync(repo.path('a'))]).toEqual(['old', ['draft']]);
});

test('a folder is removed, but not what a link in it points to', () => {
  const repo = createRepo({ files: { '日本/deep/é': '', 'kept/file': 'text' }, staged: false });
  fs.symlinkSync(repo.path('kept'), repo.path('日本/link'), 'junction');
  removePath(repo.path('日本'));
  expect([fs.existsSync(repo.path('日本')), repo.read('kept/file')]).toEqual([false, 'text']);
});

test('a clean-up that fails does not lose the result', async () => {
  const { scratch } = createRepo({ staged: false });
  vi.stubEnv('TMPDIR', scratch);
  refuse('unlinkSync', 'EBUSY', 1);
  const write = async (file) => (fs.writeFileSync(file, ''), 'result');
  expect(await withScratchFile(scratch, 'file', write)).toBe('result');
});
