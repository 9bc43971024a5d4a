import { describe, expect, test } from 'vitest';
import { createShop } from '../support/shop.ts';

describe('a plain sentence given to git', () => {
  const hooks = { 'commit-msg': 'exec cz-ink hook commit-msg "$1"' };
  const COMMIT = ['git', 'commit', '-m', 'Stop crash on logout.'];

  test('is repaired by one Ctrl-R', async () => {
    const repo = createShop({ hooks });
    const terminal = await repo.open(COMMIT).sees('fix(auth): stop crash on logout');
    expect([await terminal.press('ctrl+r', 'ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'fix(auth): stop crash on logout',
    ]);
  });

  test.each([[COMMIT], [['cz-ink', '--yes', ...COMMIT.slice(2)]]])(
    'is refused by %j without a terminal, which prints the guess',
    async (command) => {
      const repo = createShop({ hooks });
      const { status, stderr } = await repo.run(command);
      expect([status, repo.commitCount()]).toEqual([1, 8]);
      expect(stderr).toContain('This would pass: fix(auth): stop crash on logout\n');
    },
  );

  test('gets no guess from check --fix, and none if it is one word', async () => {
    const repo = createShop({ hooks });
    expect((await repo.run('cz-ink check --fix', { input: COMMIT[3] })).stdout).not.toContain(
      'fix',
    );
    expect((await repo.run('git commit -m wip')).stderr).not.toContain('would pass');
  });

  test.each([
    'WIP do not merge',
    '[wip] add a passkey',
    'DO NOT MERGE: try it',
    '[skip ci] fix: close it',
    'SHOP-42 feat(api): add it',
  ])('gets no guess if it is unfinished or has a type inside, as %j', async (message) => {
    const { status, stderr } = await createShop({ hooks }).run(['git', 'commit', '-m', message]);
    expect([status, stderr.includes('would pass')]).toEqual([1, false]);
  });
});
