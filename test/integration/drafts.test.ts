import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIXTURES } from '../support/paths.ts';
import { createRepo } from '../support/in-process.ts';
import { abandon, expectRestored, TYPED, typed } from '../support/typed-draft.ts';

describe('every field is back after', () => {
  test('a failing pre-commit hook', async () => {
    const repo = createRepo({ hooks: { 'pre-commit': 'echo tests failed; exit 1' } });
    const terminal = (await typed(repo)).press('ctrl+s');
    expect(await terminal.giveUp()).toBe(1);
    expect(terminal.screen).toMatch(
      /tests failed\n\nThe message is kept as a draft.*cz-ink --retry/,
    );
    repo.hook('pre-commit', 'true');
    await expectRestored(repo);
  });

  test('failed signing', async () => {
    const repo = createRepo();
    repo.git('config', 'gpg.program', 'false');
    repo.git('config', 'commit.gpgSign', 'true');
    const terminal = await (await typed(repo)).press('ctrl+s').sees('failed to sign');
    expect(await terminal.giveUp()).toBe(128);
    repo.git('config', 'commit.gpgSign', 'false');
    await expectRestored(repo);
  });

  test('Ctrl-C, right behind the last key', async () => {
    const repo = createRepo();
    expect(await (await repo.form()).type(`${TYPED}\x03`).exitCode()).toBe(130);
    await expectRestored(repo);
  });
});

describe('--retry', () => {
  test('commits the draft without the form, once', async () => {
    const repo = createRepo();
    await abandon(repo, 'fix: again');
    expect((await repo.run('cz-ink --retry')).status).toBe(0);
    expect(repo.message()).toBe('fix: again');
    expect(await repo.run('cz-ink --retry --allow-empty')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no draft'),
    });
  });

  test('lints it first', async () => {
    const repo = createRepo();
    await abandon(repo, 'fix: Again');
    expect(await repo.run('cz-ink --retry')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('subject-case'),
    });
    expect(repo.drafts()).toHaveLength(1);
  });
});

test('--yes neither uses nor touches a draft', async () => {
  const repo = createRepo();
  await (await typed(repo)).press('ctrl+c').exitCode();
  await repo.run(['cz-ink', '--yes', '-m', 'fix: other']);
  expect(repo.message()).toBe('fix: other');
  repo.stage();
  await expectRestored(repo);
});

test('a draft belongs to its branch, and goes once HEAD carries it', async () => {
  const repo = createRepo();
  repo.commit('fix: base');
  repo.stage();
  await abandon(repo, 'fix: on main');
  repo.git('checkout', '-qb', 'other');
  repo.commit('fix: on other');
  repo.stage();
  expect((await repo.run('cz-ink --retry')).status).toBe(2);
  repo.git('checkout', '-qf', 'main');
  repo.commit('fix: on main\n\nChange-Id: I1');
  expect((await repo.run('cz-ink --retry --allow-empty')).status).toBe(2);
  expect(repo.drafts()).toEqual([]);
});

test('an amended message comes back for --amend alone', async () => {
  const repo = createRepo();
  repo.commit('fix: base');
  await (await (await repo.form('cz-ink --amend')).sees('│ fix: base')).type(' two\x03').exitCode();
  await (
    await (await repo.form('cz-ink --amend')).sees('│ fix: base two')
  )
    .press('ctrl+c')
    .exitCode();
  const plain = await (await repo.form('cz-ink --allow-empty')).sees('❯ Type');
  expect(plain.screen).not.toContain('base two');
});

test('a run with a message of its own leaves the draft one Ctrl-Z away', async () => {
  const repo = createRepo();
  await abandon(repo, 'fix: earlier');
  const terminal = await (await repo.form('cz-ink --type docs')).sees('Ctrl-Z brings back');
  expect(await terminal.press('ctrl+z', 'ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fix: earlier');
});

test('keys that come before the draft is back leave no second draft', async () => {
  const repo = createRepo();
  await abandon(repo, 'fix: it');
  for (const file of repo.caches()) fs.rmSync(file);
  const terminal = await repo.open().type('self').sees('│ fix: itself');
  expect([await terminal.press('ctrl+s').exitCode(), repo.drafts()]).toEqual([0, []]);
});

describe('a stored draft', () => {
  async function stored(bytes) {
    const repo = createRepo();
    await abandon(repo, 'fix: it');
    const [file] = repo.drafts();
    fs.writeFileSync(file, bytes);
    return { repo, file };
  }

  test('of format 1 opens whole, from the place where it was first kept', async () => {
    const repo = createRepo();
    fs.cpSync(join(FIXTURES, 'drafts-1'), repo.path('.git/cz-ink'), { recursive: true });
    await expectRestored(repo);
  });

  test.each(['{"version":1,"answ', '', '{"version":1,"answers":{"fields":{"type":7}},"text":""}'])(
    'that is corrupt (%j) is set aside',
    async (text) => {
      const { repo, file } = await stored(text);
      await (await repo.form()).sees('A corrupt draft was set aside');
      expect(fs.readFileSync(`${file}.corrupt`, 'utf8')).toBe(text);
    },
  );

  test('of a later format is left alone', async () => {
    const { repo, file } = await stored('{"version":99}');
    await (
      await (await repo.form()).sees('from a later cz-ink')
    )
      .type('fix: it')
      .press('ctrl+s')
      .exitCode();
    expect(fs.readFileSync(file, 'utf8')).toBe('{"version":99}');
  });
});
