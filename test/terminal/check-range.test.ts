import { expect, test } from 'vitest';
import { createBranch, findId, listHeaders, runPrinted } from '../support/branch.ts';

test.each(['--branch', '--last', '--from main', '--from HEAD~1'])(
  '%s ends with a command that repairs the commit, as a devDependency',
  async (options) => {
    const repo = createBranch(['feat: one', 'fix: Two.']).install();
    const { status, stderr } = await repo.run(`node_modules/.bin/cz-ink check ${options}`);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(
        `^${findId(repo).slice(0, 7)} fix: Two.[^]*subject-full-stop[^]*pass: fix: two`,
      ),
    ]);
    expect((await runPrinted(repo, stderr, 'To repair it, run: ', '--yes')).status).toBe(0);
    expect(listHeaders(repo)).toEqual(['feat: one', 'fix: two']);
  },
);

test('a slow check shows its progress on a terminal', async () => {
  const config = `export default {
    plugins: [{ rules: { slow: () => new Promise((done) => setTimeout(done, 400, [true])) } }],
    rules: { slow: [2, 'always'] },
  };`;
  const repo = createBranch(Array(5).fill('feat: it'), { config });
  const terminal = repo.open('cz-ink check --branch');
  expect([await terminal.exitCode(), terminal.screen]).toEqual([
    0,
    'The linter accepts 5 commits.',
  ]);
  expect(terminal.raw).toMatch(/Checking commits: \d of 5/);
});
