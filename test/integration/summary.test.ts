import { expect, test } from 'vitest';
import { createBranch, findId } from '../support/branch.ts';
import { createRepo } from '../support/in-process.ts';

const ANN = 'Co-authored-by: Ann <ann@example.com>';
const SIGNED = 'Signed-off-by: Test <test@example.com>';

async function summarize(repo, options = '') {
  const { status, stdout, stderr } = await repo.run(`cz-ink summary ${options}`.trim());
  expect([status, stderr]).toEqual([0, '']);
  return stdout.trimEnd();
}

test.each([
  [
    'the strongest type leads, with a shared scope',
    ['docs(api): explain it', 'fix(api): close it', 'feat(api): open it', 'feat(api): lock it'],
    'feat(api): open it\n\n- docs(api): explain it\n- fix(api): close it\n- feat(api): lock it',
  ],
  [
    'scopes that differ are dropped, and a wip or a fixup gets no bullet',
    [
      'WIP',
      'fix(api): close it\n\nIt leaked.',
      'chore: wip',
      'test(ui): try it',
      'fixup! fix(api): close it',
    ],
    'fix: close it\n\nIt leaked.\n\n- test(ui): try it',
  ],
  [
    'notes, issues and co-authors stay, once',
    [
      `feat: open it\n\nCloses #1\n\n${ANN}\n${SIGNED}`,
      `fix: close it\n\nBREAKING CHANGE: it is shut\nat night\n\ncloses #1\n\n${SIGNED}`,
      'wip\n\nSome text.\nFixes #2\nMore text.\n\nco-authored-by: A. <ann@example.com>\nChange-Id: I12',
      'refactor!: drop the key',
    ],
    'feat!: open it\n\n- fix: close it\n- refactor!: drop the key\n\n' +
      'BREAKING CHANGE: it is shut\nat night\n\nBREAKING CHANGE: drop the key\n\n' +
      `Closes #1\nFixes #2\n\n${ANN}\n${SIGNED}`,
  ],
  [
    'one commit gives its own message',
    [`fix(api)!: close it\n\nWhy:\n\n    code\n\n${ANN}\nRefs: #4`],
    `fix(api)!: close it\n\nWhy:\n\n    code\n\n${ANN}\nRefs: #4`,
  ],
  [
    'a bullet with a reference stays in its list',
    ['feat: one', 'fix: two', 'fix: stop the crash in #12', 'docs: four (#13)'],
    'feat: one\n\n- fix: two\n- fix: stop the crash in #12\n- docs: four (#13)',
  ],
  [
    'an amend! replaces its target, and the safe fixes apply',
    ['feat: one', 'Tidied up', 'amend! feat: one\n\nfix: The first.'],
    'fix: the first\n\n- Tidied up',
  ],
])('%s', async (_, messages, expected) => {
  expect(await summarize(createBranch(messages, {}, createRepo))).toBe(expected);
});

test('a feature that the branch reverts causes no release', async () => {
  const repo = createBranch(['feat!: one', 'fix: two'], {}, createRepo);
  repo.git('revert', '--no-edit', 'HEAD~');
  expect(await summarize(repo)).toBe('fix: two');
});

test('it starts after develop or --from, and keeps a scope that the linter requires', async () => {
  const config = {
    extends: ['@commitlint/config-conventional'],
    rules: { 'scope-empty': [2, 'never'] },
  };
  const repo = createBranch(
    ['feat(a): one', 'fix(b): two', 'docs(c): three'],
    { config },
    createRepo,
  );
  repo.git('push', 'origin', 'HEAD~2:refs/heads/develop', 'HEAD:refs/heads/staging');
  expect(await summarize(repo)).toBe('fix(b): two\n\n- docs(c): three');
  expect(await summarize(repo, `--from ${findId(repo, 'HEAD~')}`)).toBe('docs(c): three');
});

test('it says so where no message can pass, or there is no commit', async () => {
  const repo = createBranch(['Did one', 'Did two'], {}, createRepo);
  expect(await repo.run('cz-ink summary')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('type-empty'),
  });
  expect((await repo.run('cz-ink summary --from HEAD')).status).toBe(2);
});
