import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { readOperation, readPreparedMessage } from '../../../src/git/operations.ts';
import { findRepository } from '../../../src/git/repository.ts';
import { enterRepo, openPicker } from './open-repo.ts';

const [major, minor] = execFileSync('git', ['version'], { encoding: 'utf8' }).match(/\d+/g);
const FORMATS = major > 2 || minor >= 46 ? ['files', 'reftable'] : ['files'];
const MESSAGE = 'fix: theirs\n\n# 12 is the cause';

describe.each(FORMATS)('with refs in %s', (format) => {
  test.each([
    ['merge side', 'merge', "Merge branch 'side'", false],
    ['cherry-pick side', 'cherry-pick', MESSAGE, false],
    ['rebase main side', 'rebase', MESSAGE, true],
    [
      'revert side',
      'revert',
      expect.stringMatching(/^Revert "fix: theirs"\n\nThis reverts.*$/),
      true,
    ],
  ])('git %s stops at a conflict', async (command, operation, message, canPick) => {
    const repo = enterRepo({ a: 'start\n' });
    repo.git('switch', '-c', 'side');
    repo.commit(MESSAGE, 'a');
    repo.git('switch', 'main');
    repo.commit('fix: ours', 'a');
    if (format === 'reftable') repo.git('refs', 'migrate', '--ref-format=reftable');
    expect(await readOperation(await findRepository())).toBeUndefined();
    expect(() => repo.git(...command.split(' '))).toThrow();
    const { repository, snapshot } = await openPicker(repo);
    expect(snapshot).toMatchObject({ operation, canPick, conflicts: ['a'], files: [] });
    expect(await readPreparedMessage(repository)).toEqual(message);
  });
});
