import { expect, test } from 'vitest';
import { hasConfiguredHooks } from '../support/paths.ts';
import { createRepo } from '../support/in-process.ts';

const config = {
  extends: ['@commitlint/config-conventional'],
  rules: { 'trailer-exists': [2, 'always', 'Change-Id:'] },
};
const ADD_ID =
  'echo ran >> .git/runs; git interpret-trailers --in-place --trailer "Change-Id: I1" "$1"';
const LINT = 'cz-ink hook commit-msg "$1"';
const HOOKS = { 'prepare-commit-msg': ADD_ID, 'commit-msg': LINT };
const yes = (...args) => ['cz-ink', '--yes', '-m', 'fix: it', ...args];

test('--yes lets git try, and shows the message as it is stored', async () => {
  const repo = createRepo({ config, hooks: HOOKS });
  const { status, stderr } = await repo.run(yes());
  expect([status, repo.message(), repo.read('.git/runs')]).toEqual([
    0,
    'fix: it\n\nChange-Id: I1',
    'ran\n',
  ]);
  expect(stderr).toContain('Below the header it is:\n  Change-Id: I1\n');
});

test('a message that the hook leaves refused opens no form under --yes, and keeps its draft', async () => {
  const repo = createRepo({ config, hooks: HOOKS });
  const terminal = repo.open(yes('--type', 'nope'));
  expect([await terminal.exitCode(), repo.commitCount()]).toEqual([1, 0]);
  expect((await repo.run('cz-ink --retry --type fix')).status).toBe(0);
  expect(repo.message()).toBe('fix: it\n\nChange-Id: I1');
});

test('the form offers to commit as it is, and has run no hook by then', async () => {
  const repo = createRepo({ config, hooks: HOOKS });
  const terminal = await (
    await repo.form()
  )
    .type('fix: it')
    .press('ctrl+s')
    .sees('A hook may complete the message');
  expect(() => repo.read('.git/runs')).toThrow('ENOENT');
  expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
  expect([repo.message(), repo.drafts()]).toEqual(['fix: it\n\nChange-Id: I1', []]);
  expect(terminal.screen).toMatch(/header it is:\n {2}Change-Id: I1\n1 changed file remains.$/);
});

test.each([
  ['no hook lints', { 'prepare-commit-msg': ADD_ID, 'commit-msg': 'true' }, []],
  [
    "the only other hook is cz-ink's",
    { 'prepare-commit-msg': 'cz-ink hook prepare-commit-msg "$@" || exit $?', 'commit-msg': LINT },
    [],
  ],
  ['--no-verify skips the linting hook', HOOKS, ['--no-verify']],
  ['a co-author is unfinished', HOOKS, ['--issue', '@ada']],
])('the linter refuses at once where %s', async (_, hooks, options) => {
  const repo = createRepo({ config, hooks });
  const { status, stderr } = await repo.run(yes(...options));
  expect([status, stderr, repo.commitCount()]).toEqual([
    1,
    expect.stringMatching(/^cz-ink: the linter refuses/),
    0,
  ]);
});

test("husky's generated script alone is no such hook, and the team's own is", async () => {
  const repo = createRepo({
    config,
    files: { '.husky/commit-msg': `node_modules/.bin/${LINT}\n` },
  }).install(['husky']);
  await repo.run('node_modules/.bin/husky');
  const commit = () => repo.run(['node_modules/.bin/cz-ink', ...yes().slice(1)]);
  expect((await commit()).stderr).toMatch(/^cz-ink: the linter refuses/);
  repo.write('.husky/prepare-commit-msg', `${ADD_ID}\n`);
  expect((await commit()).status).toBe(0);
});

test.each([[['prepare-commit-msg']], [['commit-msg']], [['prepare-commit-msg', 'commit-msg']]])(
  "%j in git's config counts only with a git that runs it",
  async (events) => {
    const commands = {
      'prepare-commit-msg': 'add() { echo "Change-Id: I1" >> "$1"; }; echo >> "$1"; add',
      'commit-msg': 'cz-ink hook commit-msg',
    };
    const hooks = Object.entries(HOOKS).filter(([event]) => !events.includes(event));
    const repo = createRepo({ config, hooks: Object.fromEntries(hooks) });
    for (const event of events) {
      repo.git('config', `hook.team-${event}.command`, commands[event]);
      repo.git('config', `hook.team-${event}.event`, event);
    }
    const { status, stderr } = await repo.run(yes());
    expect([status, stderr, repo.commitCount()]).toEqual(
      hasConfiguredHooks()
        ? [0, expect.stringContaining('Change-Id: I1'), 1]
        : [1, expect.stringMatching(/^cz-ink: the linter refuses/), 0],
    );
  },
);
