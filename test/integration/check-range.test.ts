import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createBranch as createBranchIn, findId } from '../support/branch.ts';
import { tool } from '../support/paths.ts';
import { COMMITLINT, createRepo } from '../support/in-process.ts';

const createBranch = (messages, options) => createBranchIn(messages, options, createRepo);

const IGNORING = `export default {
  extends: ['@commitlint/config-conventional'],
  ignores: [(message) => message.startsWith('WIP')],
};`;

/** A branch with good, refused, ignored and merely warned commits, and a merge. */
function createMixedBranch() {
  const messages = ['feat: one', 'Added two.', 'WIP three', 'fixup! feat: one', 'fix: four\nbody'];
  const repo = createBranch(messages, { config: IGNORING, packages: COMMITLINT });
  repo.git('switch', '--create', 'side', 'HEAD~4');
  repo.commit('fix: Side.', 'side.txt');
  repo.git('switch', 'topic');
  repo.git('merge', '--no-edit', 'side');
  repo.commit('fix: last\nwith no blank line');
  return repo;
}

test.each([
  '--from main',
  '--from main --strict',
  '--from HEAD~1',
  '--from HEAD~1 --strict',
  '--from main --to side',
  '--from side --to topic~2',
  '--to topic~4',
  '--last',
  '--last --strict',
])('%s picks and judges commits as commitlint does', async (options) => {
  const repo = createMixedBranch();
  const [theirs, ours] = await Promise.all([
    repo.run(`${tool('.bin/commitlint')} --verbose --no-color ${options}`),
    repo.run(`cz-ink check --json ${options}`),
  ]);
  const expected = theirs.stdout
    .split(/^⧗ +(?:input: |--- input ---\n)/m)
    .slice(1)
    .map((report) => [
      report.split('\n')[0],
      [...report.matchAll(/^[✖⚠].* \[([\w-]+)\]$/gm)].map(([, rule]) => rule).sort(),
    ]);
  const found = JSON.parse(ours.stdout).commits.map(({ commit, problems }) => [
    repo.message(commit).split('\n')[0],
    problems.map(({ rule }) => rule).sort(),
  ]);
  expect([found.sort(), ours.status]).toEqual([expected.sort(), theirs.status]);
});

test('--json lists the commits oldest first, each with its fix', async () => {
  const repo = createBranch(['feat: one', 'fix: Two.']);
  const { status, stdout } = await repo.run('cz-ink check --branch --json');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      valid: false,
      commits: [
        { commit: findId(repo, 'HEAD~'), valid: true, problems: [] },
        { commit: findId(repo), valid: false, fixed: 'fix: two' },
      ],
    },
  ]);
});

test("--branch compares with the remote's HEAD, and else with a local main", async () => {
  const repo = createBranch(['Bad one', 'feat: two']);
  repo.git('push', 'origin', 'topic~:refs/heads/develop');
  repo.git('remote', 'set-head', 'origin', 'develop');
  expect((await repo.run('cz-ink check --branch')).status).toBe(0);
  repo.git('remote', 'remove', 'origin');
  expect((await repo.run('cz-ink check --branch')).status).toBe(1);
});

test('what cannot be checked gets exit 2, and advice', async () => {
  const repo = createBranch(['feat: one', 'feat: two']);
  const expectAdvice = async (where, command, advice, cwd) =>
    expect(await where.run(command, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(advice),
    });
  await expectAdvice(repo, 'cz-ink check --from nowhere', 'git fetch');
  repo.git('clone', '--depth=1', '--no-single-branch', pathToFileURL(repo.dir).href, 'shallow');
  await expectAdvice(repo, 'cz-ink check --from origin/main', 'git fetch --unshallow', 'shallow');
  await expectAdvice(repo, 'cz-ink check --from HEAD~1', 'git fetch --unshallow', 'shallow');
  const lonely = createRepo();
  lonely.git('switch', '--create', 'trunk');
  lonely.commit('feat: one');
  await expectAdvice(lonely, 'cz-ink check --branch', '--from');
});
