// The hook and a plain `check` run the config in their own process, where it can loop or exit.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMITLINT, createRepo } from '../support/repo.ts';

const RULES = "export default { rules: { 'type-enum': [2, 'always', ['fix']] } };";
const HOOK = { 'commit-msg': 'cz-ink hook commit-msg "$1"' };
const withRule = (code) =>
  `export default { plugins: [{ rules: { odd: () => { ${code} } } }], rules: { odd: [2, 'always'] } };`;
const readDrafts = (repo) => repo.drafts().map((file) => fs.readFileSync(file, 'utf8'));

const EXITED = 'commitlint.config.mjs ended the process with status 0.';
const STUCK = 'commitlint.config.mjs waits for a promise that never settles.';

describe.each([
  ['a config that exits', 'process.exit(0);', EXITED],
  ['a config that imports exit', "import { exit } from 'node:process'; exit();", EXITED],
  ['a rule that exits', withRule('process.exit(0);'), EXITED],
  [
    'a timer that exits',
    withRule('return new Promise(() => setTimeout(() => process.exit(0)));'),
    EXITED,
  ],
  [
    'a config that exits twice',
    "process.on('exit', () => process.exit(0)); process.exit(0);",
    EXITED,
  ],
  ['a config that waits for ever', 'await new Promise(() => {});', STUCK],
  ['a rule that waits for ever', withRule('return new Promise(() => {});'), STUCK],
])('%s', (_, config, cause) => {
  test('stops the commit, is named, and leaves the message as a draft', async () => {
    const repo = createRepo({ config, hooks: HOOK });
    const { stderr } = await repo.run(['git', 'commit', '-m', 'fix: keep me']);
    expect(repo.commitCount()).toBe(0);
    expect(stderr).toContain(`cz-ink: ${cause}`);
    expect(readDrafts(repo)).toEqual([expect.stringContaining('keep me')]);
  });

  test('makes a check end with 2, even beside a release tool', async () => {
    const repo = createRepo({ config, files: { '.releaserc': '{}' } });
    repo.commit('fix: it');
    expect(await repo.run('cz-ink check --last')).toMatchObject({
      status: 2,
      stderr: `cz-ink: ${cause}\n`,
    });
  });
});

test.each([
  "process.on('exit', () => process.exit(0));",
  "process.on('exit', () => (process.exitCode = 0));",
])('%s does not undo a refusal', async (code) => {
  const repo = createRepo({ config: code + RULES, files: { message: 'feat: it\n' } });
  expect((await repo.run('cz-ink hook commit-msg message')).status).toBe(1);
});

test('a cz config that exits while a refusal is explained is named, and the message is kept', async () => {
  const files = { 'cz.config.mjs': 'process.exit(0);' };
  const repo = createRepo({ config: RULES, files, hooks: HOOK });
  const { stderr } = await repo.run(['git', 'commit', '-m', 'feat: keep me']);
  expect(repo.commitCount()).toBe(0);
  expect(stderr).toContain('cz-ink: cz.config.mjs ended the process with status 0.');
  expect(readDrafts(repo)).toEqual([expect.stringContaining('keep me')]);
});

describe('Ctrl-C ends', () => {
  const NOTE = "process.getBuiltinModule('fs').writeFileSync('looping', '');";
  const LOOP = `${NOTE} for (;;);`;
  const inTypeScript = { 'commitlint.config.ts': LOOP };
  const inRelease = { 'release.config.cjs': LOOP };

  test.each([
    ['a config that loops in the hook', 'git commit -m fix', { config: LOOP }],
    [
      "one under the project's commitlint",
      'git commit -m fix',
      { config: LOOP, packages: COMMITLINT },
    ],
    ['a rule that loops in a check', 'cz-ink check --last', { config: withRule(LOOP) }],
    ['a config in TypeScript', 'cz-ink check --last', { files: inTypeScript }],
    ['a release config that loops in a check', 'cz-ink check --last', { files: inRelease }],
  ])('%s', async (_, command, options) => {
    const repo = createRepo({ ...options, hooks: HOOK });
    repo.commit('fix: it');
    repo.stage();
    // The shell outlives Ctrl-C, so that no hang-up ends what Ctrl-C has left running.
    const terminal = repo.open(['sh', '-c', `trap : INT; ${command}; echo "ended: $?"; exec cat`]);
    await expect.poll(() => fs.existsSync(repo.path('looping')), { timeout: 60_000 }).toBe(true);
    await terminal.press('ctrl+c').sees('ended: 130');
    await expect
      .poll(() => repo.processes().map(({ command }) => command.trim()), { timeout: 60_000 })
      .toEqual(['cat']);
    expect(repo.commitCount()).toBe(1);
  });
});

test('the form that the hook opens outlives a rule that exits', async () => {
  const config = `export default { rules: { odd: [2, 'always'] }, plugins: [{ rules: {
    odd: ({ subject }) => [subject?.endsWith('boom') ? process.exit(0) : subject !== 'bad', 'is bad'] } }] };`;
  const repo = createRepo({ config, hooks: HOOK });
  const terminal = await repo.open(['git', 'commit', '-m', 'fix: bad']).sees('is bad');
  await terminal.type(' boom').sees('ended the process with status 0');
  expect(await terminal.type('ed').press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fix: bad boomed');
});

describe('a config that changes the working folder', () => {
  const config = `import fs from 'node:fs'; process.chdir('../outside');
    export default { rules: { odd: [2, 'always'], 'subject-full-stop': [2, 'never', '.'] },
      plugins: [{ rules: { odd: () => [fs.existsSync('here'), 'is elsewhere'] } }] };`;
  const files = { '../outside/here': '' };

  test("keeps it for its rules, while the hook still finds git's file", async () => {
    const hooks = { 'commit-msg': 'cz-ink hook commit-msg --autofix "$1"' };
    const repo = createRepo({ config, files, hooks });
    await repo.run(['git', 'commit', '-m', 'fix: it.']);
    expect(repo.message()).toBe('fix: it');
  });

  test('does not keep a check from reading the commits', async () => {
    const repo = createRepo({ config, files });
    for (const message of ['fix: first', 'fix: second']) repo.commit(message);
    expect(await repo.run('cz-ink check --from HEAD~1')).toMatchObject({
      status: 0,
      stderr: 'The linter accepts 1 commit.\n',
    });
  });
});
