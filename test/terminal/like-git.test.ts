import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';
const SIGNED = 'Signed-off-by: Test <test@example.com>';

describe("a line of the user's own stays", () => {
  test('in the commit-msg hook, under core.commentChar=auto', async () => {
    const repo = createRepo({ hooks: { 'commit-msg': 'cz-ink hook commit-msg "$1"' } });
    repo.git('config', 'core.commentChar', 'auto');
    // git 2.56 takes a last line with `#` for a comment even so, which is why a line follows it.
    const body = '#123 is the cause.\nIt leaked.';
    const command = ['git', 'commit', '-e', '-m', `fix: Close it\n\n${body}`];
    const terminal = await (await repo.form(command, { env: { GIT_EDITOR: 'true' } })).sees('^R');
    expect(terminal.screen).not.toMatch(/Please enter|git will drop/);
    expect(await terminal.press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe(`fix: close it\n\n${body}`);
  });
});

describe('a template', () => {
  const HOOK = { 'prepare-commit-msg': 'cz-ink hook prepare-commit-msg "$@"' };

  function createTemplated(template, hooks) {
    const repo = createRepo({ hooks });
    fs.writeFileSync(`${repo.home}/template`, template);
    repo.git('config', 'commit.template', '~/template');
    repo.env.GIT_EDITOR = 'true';
    return repo;
  }

  test.each([
    ['cz-ink', '# Say why.\n\nReviewed-by: Ada\n', 'fix: it', 'fix: it\n\nReviewed-by: Ada'],
    ['cz-ink', 'Reviewed-by: Ada\n# Say why.\n', 'fix: it', 'fix: it\n\nReviewed-by: Ada'],
    [
      'cz-ink -s',
      '# Say why.\nfeat(api): \n\nBecause.\n',
      'it',
      `feat(api): it\n\nBecause.\n\n${SIGNED}`,
    ],
    ['git commit -s', '# Say why.\n', 'fix: it', `fix: it\n\n${SIGNED}`],
    [
      'git commit -s --trailer=Refs:#4',
      '\n\n# Say why.\nReviewed-by: Ada\n',
      'fix: it',
      `fix: it\n\nReviewed-by: Ada\n${SIGNED}\nRefs: #4`,
    ],
  ])('starts the form of %s: %j', async (command, template, typed, message) => {
    const repo = createTemplated(template, command.startsWith('git') ? HOOK : {});
    const terminal = await (await repo.form(command)).sees('Say why.');
    expect(await terminal.type(typed).press('ctrl+s').exitCode(), terminal.screen).toBe(0);
    expect(repo.message()).toBe(message);
  });
});
