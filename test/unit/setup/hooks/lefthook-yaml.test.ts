import { defaultLoaders } from 'cosmiconfig';
import { expect, test } from 'vitest';
import { addToLefthookYaml } from '../../../../src/setup/hooks/lefthook-yaml.ts';

const run = 'cz-ink hook commit-msg "{1}"';
const add = (text) => addToLefthookYaml(text, { name: 'commit-msg', launcher: 'cz-ink' }, run);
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
  const hook = before['commit-msg'];
  expect(parse(after)).toEqual({
    ...before,
    'commit-msg': { ...hook, commands: { ...hook?.commands, 'cz-ink': ours } },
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
  'commit-msg: { commands: {} }\n',
  'commit-msg:\n  commands: *shared\n',
  'commit-msg:\n  <<: *shared\n',
  'commit-msg:\n  commands:\n    lint:\n      run: commitlint -e -g other.js\n',
  'commit-msg:\n  commands:\n    lint:\n      root: web/\n      run: commitlint -e\n',
])('%j is left alone', (text) => {
  expect(add(text)).toBeUndefined();
});
