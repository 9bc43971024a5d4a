import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';
const OLD =
  'feat: drop v1\n\nUse UTF-8\n\nCloses #4\n\nBREAKING-CHANGE:\n\n- gone\n\nRefs: 1234567';

describe('in the form', () => {
  async function commit(repo, terminal) {
    expect(await terminal.press('ctrl+s').exitCode(), terminal.screen).toBe(0);
    return repo.message();
  }

  test('one Ctrl-R repairs the whole header in the hook', async () => {
    const repo = createRepo({ hooks: { 'commit-msg': 'cz-ink hook commit-msg "$1"' } });
    const terminal = await repo.form([
      'git',
      'commit',
      '-m',
      OLD.replace(': drop v1', ' (api) Drop v1.'),
    ]);
    await terminal.sees('^R → feat(api): drop v1');
    expect(await commit(repo, terminal.press('ctrl+r'))).toBe(OLD.replace('feat', 'feat(api)'));
  });
});

test("a space that ends the header in git's editor does not stop the commit-msg hook", async () => {
  const repo = createRepo({
    files: { edited: 'fix: it \n' },
    hooks: { 'commit-msg': 'cz-ink hook commit-msg "$1"' },
  });
  const { status } = await repo.run('git commit', { env: { GIT_EDITOR: 'cp edited' } });
  expect([status, repo.message()]).toEqual([0, 'fix: it']);
});
