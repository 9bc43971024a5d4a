import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createBranch, listHeaders } from '../support/branch.ts';
import { createStaged, send, unmarkA } from '../support/changed-files.ts';
import { createRepo } from '../support/in-process.ts';

const listCommitted = (repo) => repo.git('show', '--format=', '--name-only').trim().split('\n');

/** A repository with one commit, the staged file `a.txt`, and some untracked ones. */
function createMessy(...untracked) {
  const repo = createRepo({ staged: false });
  repo.commit('fix: base');
  repo.stage('a.txt');
  for (const name of untracked) repo.write(name, `${name}\n`);
  return repo;
}

describe("a draft's marks", () => {
  async function markAllAndCancel() {
    const repo = createMessy('.env');
    repo.git('reset', '--quiet');
    const form = await (await repo.form()).sees(/❯ Files[^]*a.txt/);
    await form.type(' \rfix: it').sees('│ fix: it');
    await form.press('ctrl+c').exitCode();
    return repo;
  }

  test('come back by name', async () => {
    const form = await (await markAllAndCancel()).form();
    await form.sees('Marked as before: .env, a.txt');
  });

  test('are committed by --retry', async () => {
    const repo = await markAllAndCancel();
    expect((await repo.run('cz-ink --retry')).stderr).toContain('marked files: .env, a.txt');
    expect(listCommitted(repo)).toEqual(['.env', 'a.txt']);
  });

  test.each([
    ['a git add', (repo) => repo.git('add', 'a.txt')],
    ['a marked file is deleted', (repo) => fs.rmSync(repo.path('.env'))],
    [
      'their file is damaged',
      (repo) => fs.writeFileSync(repo.drafts()[0].replace(/json$/, 'selection'), ''),
    ],
  ])('stop --retry after %s', async (_, change) => {
    const repo = await markAllAndCancel();
    change(repo);
    const { status, stderr } = await repo.run('cz-ink --retry');
    expect(stderr).toMatch(/nothing was committed.*\n.*open the form: cz-ink\n/);
    expect([status, repo.commitCount(), repo.drafts().length]).toEqual([2, 1, 1]);
  });

  test('stay in the draft where the index is locked', async () => {
    const repo = await markAllAndCancel();
    repo.write('.git/index.lock', '');
    expect((await repo.run('cz-ink --retry')).status).toBe(2);
    fs.rmSync(repo.path('.git/index.lock'));
    await repo.run('cz-ink --retry');
    expect(listCommitted(repo)).toEqual(['.env', 'a.txt']);
  });

  test('are dropped with a word after a git add', async () => {
    const repo = await markAllAndCancel();
    repo.git('add', 'a.txt');
    const form = await (await repo.form()).sees('marks were dropped');
    expect(await form.press('ctrl+s').exitCode()).toBe(0);
    expect([repo.message(), listCommitted(repo)]).toEqual(['fix: it', ['a.txt']]);
  });
});

describe('after a failed hook', () => {
  const LINES = Array.from({ length: 20 }, (_, at) => `line ${at}\n`).join('');

  async function failWithFirstHunk(hook = 'exit 1') {
    const repo = createRepo({ staged: false, hooks: { 'pre-commit': hook } });
    repo.stage('a.txt', LINES);
    repo.git('commit', '-nm', 'fix: base');
    repo.write('a.txt', `top\n${LINES}bottom\n`);
    const form = await (await repo.form()).sees(/❯ Files[^]*a.txt/);
    await form
      .type('a.txt')
      .press('right')
      .sees(/of 2 hunks/);
    await form.type(' \rfix: top').sees('│ fix: top');
    expect(await form.press('ctrl+s').giveUp()).toBe(1);
    return repo;
  }

  test('--retry commits the same hunk, also of a file that was edited since', async () => {
    const repo = await failWithFirstHunk();
    repo.write('a.txt', `other\n${LINES}`);
    expect((await repo.run('cz-ink --retry -n')).stderr).toContain('a.txt has newer changes');
    expect(repo.git('show', 'HEAD:a.txt')).toBe(`top\n${LINES}`);
  });

  test('Ctrl-R does not take a rewritten file that was marked by hunks', async () => {
    const repo = await failWithFirstHunk('sed -i s/top/TOP/ a.txt; exit 1');
    const form = await (await repo.form('cz-ink -n')).sees('│ fix: top');
    expect(await form.press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);
    expect(repo.git('show', 'HEAD:a.txt')).toBe(`top\n${LINES}`);
  });

  test('what is no longer staged is named, with a command that brings it back from any folder', async () => {
    const repo = createStaged({ hooks: { 'pre-commit': 'exit 1' } });
    const staged = repo.git('show', ':a.txt');
    const form = await unmarkA(repo);
    await send(form.resize(200, 30)).giveUp();
    expect(form.screen).toContain('No longer staged: a.txt.');
    const [, command] = /To stage it again, run: (.*)/.exec(form.screen);
    expect((await repo.run('cz-ink --retry -n')).stderr).toContain(command);
    expect(listCommitted(repo)).toEqual(['b.txt']);
    await repo.run(['sh', '-c', command], { cwd: 'src' });
    expect(repo.git('show', ':a.txt')).toBe(staged);
  });

  test('the next form names the files that it rewrote', async () => {
    const repo = createMessy();
    repo.hook('pre-commit', 'echo formatted > a.txt; exit 1');
    const { stderr } = await repo.run(['cz-ink', '--yes', '-m', 'fix: it']);
    expect(stderr).toMatch(
      /A hook rewrote a.txt.\n.*git add.*\nNo commit was made: git ended with status 1/,
    );
    const form = await (await repo.form()).sees(/hook rewrote a\.txt/i);
    repo.hook('pre-commit', 'echo again > a.txt; exit 1');
    await form.press('ctrl+s').giveUp();
    expect(form.screen).toMatch(/open the form.*: cz-ink\n/);
  });
});

test('the paths that a hook has added to the commit are named', async () => {
  const repo = createMessy('b.txt');
  repo.hook('pre-commit', 'git add --all');
  const { stderr } = await repo.run(['cz-ink', '--yes', '-m', 'fix: it']);
  expect(stderr).toBe('A hook staged more than was marked. The commit has all of: b.txt.\n');
});

describe('a fixup in the form', () => {
  function createReviewed() {
    const repo = createBranch(['feat: add a', 'feat: add b'], {}, createRepo);
    repo.write('file-0.txt', 'repaired\n');
    return repo;
  }

  test('--fixup REV with nothing staged opens Files', async () => {
    const repo = createReviewed();
    const form = await (await repo.form('cz-ink --fixup HEAD~')).sees(/❯ Files[^]*file-0.txt/);
    expect(await form.type(' ').press('ctrl+s').exitCode()).toBe(0);
    expect([repo.message(), listCommitted(repo)]).toEqual(['fixup! feat: add a', ['file-0.txt']]);
    expect(form.screen).toContain('To fold it in, run: git rebase -i --autosquash');
  });

  test('one that was cancelled is no draft for the next commit', async () => {
    const repo = createReviewed();
    const form = await (await repo.form('cz-ink --fixup -a')).sees('│ fixup! feat: add a');
    await (await form.press('down').sees('│ fixup! feat: add b')).press('ctrl+c').exitCode();
    expect((await repo.run('cz-ink --retry -a')).status).toBe(2);
    expect(await (await repo.form('cz-ink -a')).type('fix: it').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix: it');
  });

  test('a bare --fixup leaves an earlier draft alone, and is retried after a failed hook', async () => {
    const repo = createReviewed();
    repo.hook('pre-commit', 'exit 1');
    await repo.run(['cz-ink', '--yes', '-am', 'docs: for later']);
    const form = await (await repo.form('cz-ink --fixup -a')).sees('│ fixup! feat: add a');
    expect(await form.press('ctrl+s').giveUp()).toBe(1);
    await repo.run('cz-ink --retry -n');
    expect([listHeaders(repo).at(-1), repo.drafts().length]).toEqual(['fixup! feat: add a', 1]);
  });
});
