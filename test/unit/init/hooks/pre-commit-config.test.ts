import { expect, test } from 'vitest';
import {
  addEntry,
  addInstallType,
  hidesMessageFile,
} from '../../../../src/init/hooks/pre-commit-config.ts';

const hook = {
  name: 'commit-msg',
  root: '/repo',
  lintFolder: '/repo',
  planLauncher: () => 'cz-ink',
};
const add = (text) => addEntry(text, 'config.yaml', hook);
const entryAt = (indent) =>
  [
    '- repo: local',
    '  hooks:',
    '    - id: cz-ink',
    '      name: cz-ink',
    '      entry: cz-ink hook commit-msg',
    '      language: system',
    '      stages: [commit-msg]',
  ]
    .map((line) => `${indent}${line}\n`)
    .join('');

test.each([
  [
    '# ours\nrepos:\n-   repo: a   # why\n    hooks:\n    -   id: b\n        args: [--c,  -d]\n',
    '',
    '\n# last\nci: {}\n',
  ],
  [
    'repos:\n  - repo: a\n    hooks:\n      - id: b\n        exclude: |\n          c\n',
    '  ',
    'fail_fast: true',
  ],
  ['repos:\n', '', '- repo: https://example.com/hook\n  hooks:\n  - id: commitlint\n'],
])('the entry goes between %j and the rest, once', (above, indent, below) => {
  const after = add(above + below);
  expect(after).toBe(above + entryAt(indent) + below);
  expect(add(after)).toBe(after);
});

test.each([
  ['repos: []\n', 'repos:\n'],
  ['repos: # none\n', 'repos: # none\n'],
  ['', 'repos:\n'],
])('%j gains its first entry', (text, start) => {
  expect(add(text)).toBe(start + entryAt('  '));
});

test('CRLF line ends stay', () => {
  const text = 'repos:\n- repo: a\n';
  expect(add(text.replaceAll('\n', '\r\n'))).toBe((text + entryAt('')).replaceAll('\n', '\r\n'));
});

test('a local commitlint entry is replaced, and its arguments move into the line', () => {
  const config = (lines) =>
    `repos:\n- repo: local\n  hooks:\n  - id: lint\n${lines}    language: system\n    stages: [commit-msg]\n`;
  expect(
    add(
      config(
        '    entry: npx commitlint -e # why\n    args:\n    - -g\n    - a.js\n    pass_filenames: false\n',
      ),
    ),
  ).toBe(config('    entry: cz-ink hook commit-msg --config a.js # why\n'));
});

test.each([
  ['repos: []\n', 'repos: []\ndefault_install_hook_types: [pre-commit, commit-msg]\n'],
  [
    'default_install_hook_types: [pre-push] # a\n',
    'default_install_hook_types: [pre-push, commit-msg] # a\n',
  ],
  [
    'default_install_hook_types:\n- pre-push\n',
    'default_install_hook_types:\n- pre-push\n- commit-msg\n',
  ],
])('teammates get the stage from %j', (before, after) => {
  expect(addInstallType(before, 'config.yaml', 'commit-msg')).toBe(after);
});

test.each([
  [{}, false],
  [{ exclude: '^vendor/' }, false],
  [{ files: '^src/' }, true],
  [{ exclude: '(?x)^(\n  \\.git/ | # ours\n  dist/\n)' }, true],
])('the filters of %j hide the message: %s', (config, expected) => {
  expect(hidesMessageFile(config)).toBe(expected);
});
