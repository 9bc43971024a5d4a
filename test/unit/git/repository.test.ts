import { expect, test } from 'vitest';
import { findRepository, readHead } from '../../../src/git/repository.ts';
import { enterRepo } from './open-repo.ts';

test('HEAD is read before the first commit, on a branch and detached', async () => {
  const repo = enterRepo();
  const expectHead = async (expected) => {
    expect(await readHead()).toEqual(expected);
    expect(await findRepository()).toMatchObject({ root: repo.dir, ...expected });
  };
  await expectHead({ head: undefined, branch: 'main' });
  repo.commit('one', 'HEAD');
  const head = repo.git('rev-parse', '--verify', 'HEAD').trim();
  await expectHead({ head, branch: 'main' });
  repo.git('switch', '--detach');
  await expectHead({ head, branch: undefined });
});

test('the settings that bear on a message are read', async () => {
  const repo = enterRepo();
  expect(await findRepository()).toMatchObject({
    comment: '#',
    fromHistory: false,
    showsUntracked: true,
  });
  repo.git('config', 'core.commentChar', ';');
  repo.git('config', 'cz-ink.fromHistory', 'yes');
  expect(await findRepository()).toMatchObject({ comment: ';', fromHistory: true });
});

test('outside a repository, the answer is advice', async () => {
  process.chdir(enterRepo().home);
  expect((await findRepository()).message).toContain('git init');
});
