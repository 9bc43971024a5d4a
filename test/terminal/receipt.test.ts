import { expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

/** A config that counts how often it is loaded, and warns of a full stop. */
const COUNTING = `import { appendFileSync } from 'node:fs';
appendFileSync(process.env.HOME + '/loads', 'x');
export default { rules: { 'type-empty': [2, 'never'], 'subject-full-stop': [1, 'never', '.'] } };
`;
const HOOK = 'exec cz-ink hook commit-msg "$1"';
const COMMIT = ['cz-ink', '--yes', '-m', 'fix: it.'];
const ONCE = (command) => `[ -n "$NESTED" ] || NESTED=1 ${command}`;

function createCounting(hooks, files) {
  const repo = createRepo({ config: COUNTING, hooks: { 'commit-msg': HOOK, ...hooks }, files });
  repo.commit('fix: base', 'base.txt');
  repo.stage();
  return repo;
}
const countLoads = (repo) => repo.read('../loads').length;

test("the hook does not lint the form's own message again, but lints the next", async () => {
  const repo = createCounting();
  expect(await (await repo.form()).type('fix: it').press('ctrl+s').exitCode()).toBe(0);
  expect(countLoads(repo)).toBe(1);
  await repo.run(['git', 'commit', '--allow-empty', '-m', 'fix: it']);
  expect(countLoads(repo)).toBe(2);
});

test.each([
  ['--strict', 'exec cz-ink hook commit-msg --strict "$1"'],
  ['--config', 'exec cz-ink hook commit-msg --config commitlint.config.mjs "$1"'],
])('the same holds for a hook with %s', async (_, hook) => {
  const repo = createCounting({ 'commit-msg': hook });
  expect((await repo.run(['cz-ink', '--yes', '-m', 'fix: it'])).status).toBe(0);
  const loads = countLoads(repo);
  await repo.run(['cz-ink', '--yes', '--no-verify', '--allow-empty', '-m', 'fix: it']);
  expect(countLoads(repo)).toBe(2 * loads);
});

const STRICTER = { 'other.json': '{ "rules": { "subject-full-stop": [2, "never", "."] } }' };
test.each([
  ['another hook has changed the text', { 'prepare-commit-msg': 'echo bad > "$1"' }, []],
  [
    'another hook has changed the config',
    { 'pre-commit': 'sed -i "s/\\[1,/[2,/" commitlint.config.mjs' },
    [],
  ],
  ['it is strict', { 'commit-msg': `echo --strict | xargs cz-ink hook commit-msg "$1"` }, []],
  [
    'it has another config',
    { 'commit-msg': 'exec cz-ink hook commit-msg --config other.json "$1"' },
    ['--config', 'commitlint.config.mjs'],
  ],
])('the hook lints in full where %s', async (_, hooks, options) => {
  const repo = createCounting(hooks, STRICTER);
  expect([(await repo.run([...COMMIT, ...options])).status, repo.commitCount()]).toEqual([1, 1]);
});

test.each(['pre-commit', 'post-commit'])('a commit nested in %s is linted', async (name) => {
  const nested = 'env -u GIT_INDEX_FILE git commit --allow-empty --only -m "fix: it."';
  const repo = createCounting({ [name]: `${ONCE(nested)}; cp ../loads ../loads-then` });
  await repo.run(COMMIT);
  expect(repo.read('../loads-then')).toBe('xx');
});

test('a run that was killed vouches for no later commit', async () => {
  const repo = createCounting({ 'pre-commit': 'kill -9 $(ps -o ppid= -p $PPID) $PPID' });
  await repo.run(COMMIT);
  repo.hook('pre-commit', 'true');
  await repo.run(['git', 'commit', '-m', 'fix: it.']);
  expect([countLoads(repo), repo.commitCount()]).toEqual([2, 2]);
});

test('a rule that reads the index judges what -a commits', async () => {
  const config = `import { execSync } from 'node:child_process';
const check = () => [!/secret/.test(execSync('git diff --cached --name-only')), 'no secrets'];
export default { plugins: [{ rules: { check } }], rules: { check: [2, 'always'] } };`;
  const repo = createRepo({ config, hooks: { 'commit-msg': HOOK } });
  repo.commit('fix: base', 'secret.txt');
  repo.write('secret.txt', 'changed');
  const { status, stderr } = await repo.run([...COMMIT, '-a']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('no secrets')]);
});

test('a change to a file that the config imports counts in the hook', async () => {
  const repo = createRepo({
    config: "import rules from './rules.mjs';\nexport default { rules };",
    files: { 'rules.mjs': "export default { 'subject-full-stop': [1, 'never', '.'] };" },
    hooks: { 'commit-msg': HOOK, 'pre-commit': 'sed -i "s/\\[1,/[2,/" rules.mjs' },
  });
  expect([(await repo.run(COMMIT)).status, repo.commitCount()]).toEqual([1, 0]);
});
