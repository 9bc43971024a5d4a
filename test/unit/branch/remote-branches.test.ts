import { expect, test } from 'vitest';
import { readRemoteBranches } from '../../../src/branch/remote-branches.ts';
import { shortenRef } from '../../../src/git/branches.ts';
import { createBranch } from '../../support/branch.ts';
import { enter } from './enter.ts';

const FORK = ['remote add fork ../fork.git', 'init --bare ../fork.git'];

test.each([
  ['under its own name', ['push origin topic'], ['origin/topic'], []],
  ['under another name', ['push -u origin topic:me/login'], ['origin/me/login'], []],
  ['and renamed since', ['push -u origin topic', 'branch -m new'], ['origin/topic'], []],
  ['to a fork', [...FORK, 'push fork topic'], ['fork/topic'], []],
  ['straight to develop', ['push -u origin topic:develop'], [], ['origin/develop']],
  [
    'and branched from',
    ['push origin topic', 'switch -c next-step origin/topic'],
    [],
    ['origin/topic'],
  ],
  [
    'by a colleague to a fork',
    [...FORK, '-C ../fork.git fetch ../project topic:topic', 'fetch fork'],
    [],
    ['fork/topic'],
  ],
  ['as a pull request', ['update-ref refs/remotes/origin/pr/7 HEAD'], [], []],
  ['and checked out by CI', ['push origin topic', 'switch --detach'], ['origin/topic'], []],
])('a branch that was pushed %s', async (_, commands, own, others) => {
  const repo = createBranch(['feat: one']);
  for (const command of commands) repo.git(...command.split(' '));
  const { branch, head } = await enter(repo);
  const found = await readRemoteBranches(branch, head);
  expect(found.ownCopies.map(({ ref }) => shortenRef(ref))).toEqual(own);
  expect(found.others.map(shortenRef)).toEqual(['origin/main', ...others]);
});
