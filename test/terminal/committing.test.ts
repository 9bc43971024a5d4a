import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

describe('the terminal goes to', () => {
  test('a hook that asks a question', async () => {
    const repo = createRepo({
      hooks: {
        'pre-commit': 'printf "sure? "; read answer < /dev/tty; test "$answer" = "yes, all of it"',
      },
    });
    const terminal = await (await repo.form()).type('fix: it').press('ctrl+s').sees('sure?');
    expect(await terminal.type('yes, all of it\r').exitCode()).toBe(0);
  });

  test('the signing program', async () => {
    const repo = createRepo();
    const key = join(repo.home, 'key');
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', 'open sesame', '-f', key]);
    repo.git('config', 'gpg.format', 'ssh');
    repo.git('config', 'user.signingKey', key);
    const terminal = await (
      await repo.form('cz-ink -S')
    )
      .type('fix: it')
      .press('ctrl+s')
      .sees('passphrase');
    expect(await terminal.type('open sesame\r').exitCode()).toBe(0);
    expect(repo.git('cat-file', 'commit', 'HEAD')).toContain('BEGIN SSH SIGNATURE');
  });
});

test("a hook sees the user's own environment", async () => {
  const repo = createRepo({
    hooks: { 'pre-commit': 'echo "<${NODE_ENV-unset} $CI>"; env | grep -c ^CZ_; true' },
  });
  const terminal = await repo.form('cz-ink', { env: { CI: 'true' } });
  await terminal.type('fix: it').press('ctrl+s').sees('<unset true>\n0');
});
