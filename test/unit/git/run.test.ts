import { expect, test, vi } from 'vitest';
import { askGit, requireGit, requireGitBytes, runGit } from '../../../src/git/run.ts';
import { enterRepo } from './open-repo.ts';

test('bytes go in and come out unchanged, up to a limit', async () => {
  enterRepo();
  const input = Buffer.from([0xff, 0, 0xe9, 13, 10]);
  const args = ['cat-file', 'blob', await askGit(['hash-object', '-w', '--stdin'], { input })];
  expect(await requireGitBytes('', args)).toEqual(input);
  expect(await requireGitBytes('', args, { maxBytes: 2 })).toEqual(input.subarray(0, 2));
});

test('a command that Ctrl-C has stopped is run again', async () => {
  enterRepo();
  const script = 'test -f once || { : > once; kill -INT $PPID; exit; }; echo done';
  expect(await askGit(['-c', `alias.run=!${script}`, 'run'])).toBe('done');
});

test("a failure is undefined, or an error with git's reason", async () => {
  enterRepo();
  expect(await askGit(['show', 'nothing'])).toBeUndefined();
  await expect(requireGit('it failed', ['show', 'nothing'])).rejects.toThrow(
    /^it failed: \w.*nothing/,
  );
  vi.stubEnv('PATH', '/nowhere');
  await expect(runGit(['version'])).rejects.toThrow('Is it installed and on PATH?');
});

test('of several commands at once, each starts in its own turn of the event loop', async () => {
  enterRepo();
  const events = [];
  const start = (name) =>
    runGit(['version'], {
      get cwd() {
        events.push(name);
        return undefined;
      },
    });
  setImmediate(() => events.push('other work'));
  await Promise.all([start('first'), start('second')]);
  expect(events).toEqual(['first', 'other work', 'second']);
});
