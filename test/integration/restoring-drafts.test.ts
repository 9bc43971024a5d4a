import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';

const YES = ['cz-ink', '--yes', '-m', 'fix: it'];
const listCommitted = (repo) => repo.git('show', '--format=', '--name-only').trim().split('\n');

/** A repository with a staged and an unstaged change, and a pre-commit hook that fails until `pass`. */
function createFailing() {
  const repo = createRepo({ hooks: { 'pre-commit': 'touch .git/ran; test -e .git/pass' } });
  repo.commit('fix: base', 'other.txt');
  repo.write('other.txt', 'changed');
  repo.stage();
  return Object.assign(repo, { pass: () => repo.write('.git/pass', '') });
}

async function cancel(repo, command, header = 'fix: it') {
  const form = await (await repo.form(command)).type(header).sees(`│ ${header}`);
  expect(await form.press('ctrl+c').exitCode()).toBe(130);
}

describe("git's options", () => {
  test('stay away from the form after a cancel', async () => {
    const repo = createFailing();
    repo.pass();
    await cancel(repo, 'cz-ink -a -n');
    expect(await (await (await repo.form()).sees('│ fix: it')).press('ctrl+s').exitCode()).toBe(0);
    expect(listCommitted(repo)).toEqual(['change.txt']);
    expect(fs.existsSync(repo.path('.git/ran'))).toBe(true);
  });

  test('come back with --retry after a cancel', async () => {
    const repo = createFailing();
    await cancel(repo, 'cz-ink -a -n');
    const { status, stderr } = await repo.run('cz-ink --retry');
    expect([status, listCommitted(repo)]).toEqual([0, ['change.txt', 'other.txt']]);
    expect(stderr).toContain('Retrying with: -a -n');
  });

  test('come back without the one that git refused', async () => {
    const repo = createFailing();
    repo.pass();
    expect((await repo.run([...YES, '-a', '--no-verfy'])).status).toBe(129);
    const { status, stderr } = await repo.run('cz-ink --retry');
    expect([status, listCommitted(repo)]).toEqual([0, ['change.txt', 'other.txt']]);
    expect(stderr).toContain('Retrying with: -a\n');
  });
});

describe('the message of a merge', () => {
  function startMerge() {
    const repo = createFailing();
    repo.git('reset', '--hard');
    repo.git('switch', '-qc', 'side');
    repo.commit('fix: side', 'side.txt');
    repo.git('switch', '-q', 'main');
    repo.git('merge', '--no-ff', '--no-commit', 'side');
    return repo;
  }

  test.each([
    ['left untouched', (form) => form.press('down', 'ctrl+c').exitCode()],
    ['refused by a hook', (form) => form.press('ctrl+s').giveUp()],
  ])('that was %s does not return once the merge is aborted', async (_, leave) => {
    const repo = startMerge();
    await leave(await (await repo.form()).sees("│ Merge branch 'side'"));
    repo.git('merge', '--abort');
    repo.stage();
    repo.pass();
    expect((await repo.run('cz-ink --retry')).status).toBe(2);
    const form = await repo.form();
    expect(await form.type('fix: close it').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix: close it');
    expect(form.raw).not.toContain('draft');
  });

  test('is retried while the merge goes on', async () => {
    const repo = startMerge();
    expect((await repo.run('cz-ink --yes --body Why.')).status).toBe(1);
    repo.pass();
    expect((await repo.run('cz-ink --retry')).status).toBe(0);
    expect(repo.message()).toBe("Merge branch 'side'\n\nWhy.");
  });
});

test('the draft for amending an older commit is neither advised nor retried', async () => {
  const repo = createFailing();
  expect((await repo.run([...YES, '--amend'])).status).toBe(1);
  repo.commit('feat: newer');
  repo.pass();
  for (const command of ['cz-ink --retry', 'cz-ink --retry --amend']) {
    const { status, stderr } = await repo.run(command);
    expect([status, stderr.includes('--amend')]).toEqual([2, false]);
  }
  expect(repo.message()).toBe('feat: newer');
});

describe('a draft that was made on the same HEAD', () => {
  test.each(['switch -qc topic', 'branch -m topic', 'switch -q --detach'])(
    'is retried after git %s',
    async (command) => {
      const repo = createFailing();
      await repo.run(YES);
      repo.git(...command.split(' '));
      repo.pass();
      expect((await repo.run('cz-ink --retry')).status).toBe(0);
      expect([repo.message(), repo.drafts()]).toEqual(['fix: it', []]);
    },
  );

  test("comes after the branch's own, and stays away from a branch that has moved on", async () => {
    const repo = createFailing();
    await repo.run(YES);
    repo.git('switch', '-qc', 'topic');
    await repo.run(['cz-ink', '--yes', '-m', 'fix: on topic']);
    repo.git('switch', '-q', 'main');
    repo.pass();
    await repo.run('cz-ink --retry');
    expect(repo.message()).toBe('fix: it');
    expect((await repo.run('cz-ink --retry -a')).status).toBe(2);
  });
});
