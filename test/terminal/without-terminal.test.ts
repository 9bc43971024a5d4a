import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';

const LONG = 'This line goes on and on '.repeat(5).trim();
const FAULTY = `Fix: Close the socket.\n\n${LONG}`;
const FIXED = /^fix: close the socket\n\nThis line.{60,100}\n\w.*on$/;
const withHook = (options = '') =>
  createRepo({ hooks: { 'commit-msg': `cz-ink hook commit-msg "$1" ${options}` } });

function runAdvice(repo, stderr, options) {
  const [, command] = /To fix it and commit, run: (.*)/.exec(stderr);
  return repo.run(['sh', '-c', command], options);
}

describe('hook commit-msg --autofix', () => {
  test('repairs the message of a plain git commit, and says what changed', async () => {
    const repo = withHook('--autofix');
    const { status, stderr } = await repo.run(['git', 'commit', '-m', FAULTY]);
    expect([status, repo.message()]).toEqual([0, expect.stringMatching(FIXED)]);
    expect(stderr).toMatch(/fixed subject-full-stop[^]*fixed body-max-line-length/);
  });

  test("leaves git's comments and the bytes of a verbose diff as they are", async () => {
    const repo = createRepo();
    const scissors = `# ${'-'.repeat(24)} >8 ${'-'.repeat(24)}`;
    const notes = `\n# On branch main\n#\n${scissors}\ndiff --git a/x b/x\n+caf\xe9 \r\n`;
    repo.write('message', Buffer.from(`# Say why.\nFix: It.\n${notes}`, 'latin1'));
    expect((await repo.run('cz-ink hook commit-msg --autofix message')).status).toBe(0);
    expect(fs.readFileSync(repo.path('message'), 'latin1')).toBe(`# Say why.\nfix: it\n${notes}`);
  });

  test('keeps a line that starts with # where git keeps it', async () => {
    const repo = createRepo();
    repo.write('message', 'Fix: It.\n\n#12 is the cause.\n');
    await repo.run('cz-ink hook commit-msg --autofix message', { env: { GIT_EDITOR: ':' } });
    expect(repo.read('message')).toBe('fix: it\n\n#12 is the cause.\n');
  });

  test('changes nothing where a guess would be needed, and keeps a draft', async () => {
    const repo = createRepo();
    repo.write('message', `Fix a typo.\n\n${LONG}\n`);
    expect((await repo.run('cz-ink hook commit-msg --autofix message')).status).toBe(1);
    expect([repo.read('message'), repo.drafts().length]).toEqual([`Fix a typo.\n\n${LONG}\n`, 1]);
  });
});

describe('without a terminal, the advice of the hook works', () => {
  test('for safe fixes, with the -a that git was given', async () => {
    const repo = withHook();
    repo.commit('fix: base');
    repo.write('change.txt', 'edited');
    const { stderr } = await repo.run(['git', 'commit', '-am', FAULTY]);
    expect(stderr).toContain('run: cz-ink --retry --autofix\n');
    expect((await runAdvice(repo, stderr)).status).toBe(0);
    expect(repo.message()).toMatch(FIXED);
    expect(stderr).toContain(`This would pass: ${repo.message()}\n`);
  });

  test('for a guess, with --amend and a path from another folder', async () => {
    const repo = withHook();
    repo.commit('fix: base', 'sub/a.txt');
    repo.write('sub/a.txt', 'edited');
    const command = ['git', 'commit', '--amend', '-m', 'Stop a crash on logout.', 'a.txt'];
    const { stderr } = await repo.run(command, { cwd: 'sub' });
    expect((await runAdvice(repo, stderr, { cwd: 'sub' })).status).toBe(0);
    expect(stderr).toContain(`This would pass: ${repo.message()}\n`);
    expect([repo.commitCount(), repo.git('status', '--short')]).toEqual([1, '']);
  });
});

test('a refused message is not retried once another has been committed', async () => {
  const repo = createRepo({ files: { message: 'Fix: It.\n' } });
  await repo.run('cz-ink hook commit-msg message');
  repo.commit('fix: in other words');
  expect((await repo.run('cz-ink --retry --autofix --allow-empty')).status).toBe(2);
});

test('prepare-commit-msg finds the message file after a cd', async () => {
  const hooks = { 'prepare-commit-msg': 'cd web && cz-ink hook prepare-commit-msg "$@"' };
  const repo = createRepo({ hooks, files: { 'web/package.json': '{}' } });
  const form = await repo.form('git commit', { env: { GIT_EDITOR: 'true' } });
  expect(await form.type('fix: it').press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fix: it');
});

test('with --json, what git and the hooks print goes to standard error', async () => {
  const repo = createRepo({ hooks: { 'pre-commit': 'echo checking', 'post-commit': 'echo done' } });
  const { stdout, stderr } = await repo.real.run(['cz-ink', '--yes', '--json', '-m', 'fix: it']);
  expect(JSON.parse(stdout).commit).toBe(repo.git('rev-parse', 'HEAD').trim());
  expect(stderr).toMatch(/checking[^]*done[^]*1 file changed/);
});

test('a commit counts as made although git is stopped in the post-commit hook', async () => {
  const repo = createRepo({ hooks: { 'post-commit': 'kill -INT $PPID' } });
  const { stdout, stderr } = await repo.real.run(['cz-ink', '--yes', '--json', '-m', 'fix: it']);
  expect(JSON.parse(stdout).commit).toBe(repo.git('rev-parse', 'HEAD').trim());
  expect([stderr.includes('--retry'), repo.drafts()]).toEqual([false, []]);
  expect(stderr).toContain('was made, although git then ended with status 130');
});

test('the hook warns of a literal \\n and of a line that reads as breaking, and lets both pass', async () => {
  const repo = createRepo({
    files: { message: 'fix: it\\n\\nWhy\n\nBreaking change is avoided.\n' },
  });
  const { status, stderr } = await repo.run('cz-ink hook commit-msg --strict message');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/literal-newline[^]*major release/)]);
});

test.each([
  ['cz-ink hook commit-msg message', 1],
  ['cz-ink check message', 1],
  ['cz-ink check --from HEAD~1', 1],
  ['cz-ink check --json message', 1],
  ['cz-ink --yes -F message', 1],
  ['cz-ink check missing', 2],
  ['cz-ink --help', 0],
])('%s keeps its status when nobody reads its output', async (command, status) => {
  const repo = createRepo({ files: { message: 'Bad thing.\n' } });
  for (const message of ['chore: start', 'Bad thing.']) repo.commit(message);
  repo.stage();
  // The command starts only once the reader has closed the pipe.
  const script = `mkfifo closed; { cat closed; ${command}; echo $? > status; } 2>&1 | { exec <&-; : > closed; }`;
  await repo.run(['sh', '-c', script]);
  expect([Number(repo.read('status')), repo.commitCount()]).toEqual([status, 2]);
});

test('under a broken config, the hook keeps the message and does not blame it', async () => {
  const repo = createRepo({
    config: 'throw new Error("no luck");',
    files: { message: 'fix: it\n' },
  });
  const { status, stderr } = await repo.run('cz-ink hook commit-msg message');
  expect([status, repo.drafts().length]).toEqual([2, 1]);
  expect(stderr).toMatch(/kept as a draft. Once the config works, [^]*no luck/);
});
