import { defaultLoaders } from 'cosmiconfig';
import { expect, test } from 'vitest';
import { addToLefthookConfig } from '../../../../src/init/hooks/lefthook.ts';

const run = "cz-ink hook commit-msg '{1}'";
const hook = {
  name: 'commit-msg',
  root: '/repo',
  lintFolder: '/repo',
  planLauncher: () => 'cz-ink',
};
const add = (text, name = 'lefthook.yml') => addToLefthookConfig(text, name, hook).text;
const parse = (text) => defaultLoaders['.yaml']('lefthook.yml', text);
const ours = { run, interactive: true };

test.each([
  '# nothing yet',
  '---\npre-commit:\n    jobs:\n    - run: lint # quick\n',
  'commit-msg:\npre-push:\n  commands: {}\n',
  'commit-msg: # checks\r\n  jobs:\r\n    - run: spell\r\n',
  'commit-msg:\n   commands:\n\n      # words\n      spell:\n        run: spell {1}\n',
])('%j gains a command and keeps every line', (text) => {
  const after = add(text);
  const before = parse(text) ?? {};
  const old = before['commit-msg'];
  expect(parse(after)).toEqual({
    ...before,
    'commit-msg': { ...old, commands: { ...old?.commands, 'cz-ink': ours } },
  });
  expect(after.split('\n')).toEqual(expect.arrayContaining(text.split('\n')));
});

test('a plain commitlint command or job is replaced where it stands', () => {
  const commands =
    'commit-msg:\n  commands:\n    lint:\n      interactive: false\n' +
    "      run: 'npx commitlint --edit {1}'\n";
  expect(parse(add(commands))['commit-msg']).toEqual({ commands: { lint: ours } });

  const jobs =
    'commit-msg:\n  jobs:\n  - run: yarn commitlint -e\n  - run: b\n    interactive: false\n';
  expect(parse(add(jobs))['commit-msg'].jobs).toEqual([ours, { run: 'b', interactive: false }]);
});

test.each([
  ['run: commitlint -e -g other.js -s', { run: `${run} --config other.js --strict` }],
  ['root: web/\n      run: commitlint -e', { root: 'web/', run }],
  ['run: |\n        cd web\n        npx commitlint -e {1}', { run: `cd web\n${run}\n` }],
  ['{ run: "commitlint --cwd web -e" }', { run: `${run} --cwd web` }],
  [`run: ${run}`, { run }],
])('the job %j keeps its meaning and gets the terminal', (job, expected) => {
  const after = add(`commit-msg:\n  commands:\n    lint:\n      ${job}\n# the end\n`);
  expect(parse(after)['commit-msg'].commands).toEqual({ lint: { ...expected, interactive: true } });
  expect(after).toMatch(/\n# the end\n$/);
  expect(add(after)).toBe(after);
});

test('a hook in flow style gains a command', () => {
  const after = add('commit-msg: { commands: {} }\n');
  expect(parse(after)).toEqual({ 'commit-msg': { commands: { 'cz-ink': ours } } });
});

test('commitlint is replaced in JSON and TOML too', () => {
  const json = JSON.stringify({ 'commit-msg': { jobs: [{ run: 'commitlint -e' }] } });
  expect(JSON.parse(add(json, 'lefthook.json'))['commit-msg'].jobs).toEqual([ours]);
  const toml = (lines) =>
    `[[commit-msg.jobs]]\nrun = "a"\n[[commit-msg.jobs]]\n${lines}\n[other]\n`;
  expect(add(toml("  run = 'commitlint -e' # why"), 'lefthook.toml')).toBe(
    toml(`  run = ${JSON.stringify(run)} # why\n  interactive = true`),
  );
});

test.each([
  'pre-push:\n  commands: &shared {a: {run: a}}\ncommit-msg:\n  commands: *shared\n',
  'pre-push: &shared\n  commands: {a: {run: a}}\ncommit-msg:\n  <<: *shared\n',
  'commit-msg: &shared\n  commands: {a: {run: a}}\npre-push: *shared\n',
  'commit-msg:\n  commands:\n    lint:\n      run: commitlint -e --help-url x\n',
])('%j is left alone, with a line on offer', (text) => {
  expect(addToLefthookConfig(text, 'lefthook.yml', hook)).toEqual({ offer: run });
});

test.each([
  [
    '[commit-msg]\njobs = [{ run = "a" }, { run = "commitlint -e" }] # why\n',
    `[commit-msg]\njobs = [{ run = "a" }, { run = "${run}", interactive = true }] # why\n`,
  ],
  [
    '[commit-msg]\r\ncommands.a.run = "commitlint -e"\r\n',
    `[commit-msg]\r\ncommands.a.run = "${run}"\r\ncommands.a.interactive = true\r\n`,
  ],
  ['commit-msg = { commands = {} }\n', undefined],
])('the TOML %j becomes %j', (before, after) => {
  expect(add(before, 'lefthook.toml')).toBe(after);
});

test('broken TOML is reported with its line', () => {
  expect(() => add('a = 1\nb = [', 'lefthook.toml')).toThrow(
    'lefthook.toml is not valid TOML at line 2',
  );
});
