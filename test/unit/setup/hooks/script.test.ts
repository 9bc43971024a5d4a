import { expect, test } from 'vitest';
import { addToScript } from '../../../../src/setup/hooks/script.ts';

const hook = { name: 'commit-msg', launcher: 'cz-ink' };
const LINE = 'cz-ink hook commit-msg "$1"';
const ADDED = `${LINE} || exit $?`;

test.each([
  'commitlint -e',
  'npx --no -- commitlint --edit $1',
  'npx --no-install commitlint --edit "$1"',
  'pnpm exec commitlint --edit ${1}',
  'pnpm dlx commitlint --edit "${1}"',
  'yarn commitlint --edit $1',
  './node_modules/.bin/commitlint -e "$1"',
])('%s is replaced', (line) => {
  expect(addToScript(`a\r\n  ${line} # lint\r\nb`, hook)).toBe(`a\r\n  ${LINE} # lint\r\nb`);
  expect(addToScript(`a && ${line} || exit 1\n`, hook)).toBe(`a && ${LINE} || exit 1\n`);
});

test.each([
  'npx commitlint --edit $1 --config other.js',
  'npx commitlint --strict --edit $1',
  'npm run commitlint $1',
  'cd web\nnpx commitlint --edit $1',
])('%s is left alone', (script) => {
  expect(addToScript(script, hook)).toBeUndefined();
});

test.each([
  ['', 'exit 0'],
  ['#!/bin/sh\n', '# Checks the ticket.\nexec check "$1"\n'],
  ['#!/bin/sh\n. "$(dirname -- "$0")/_/husky.sh"\nexport PATH="/opt:$PATH"\n', '\ncheck\n'],
  ['', 'export TEXT="one\ntwo"\ncheck\n'],
  ['', 'CI=1 check\n'],
  ['set -u\n', '. ./checks.sh\n'],
  ['', '# commitlint --edit $1\n# cz-ink hook commit-msg\necho "commitlint is off"\n'],
])('the line goes between %j and %j, once', (above, below) => {
  const script = addToScript(above + below, hook);
  expect(script).toBe(`${above}${ADDED}\n${below}`);
  expect(addToScript(script, hook)).toBe(script);
});

test("commitizen's own prompt hook is not doubled", () => {
  const script = 'exec < /dev/tty && npx cz --hook || true\n';
  expect(addToScript(script, { ...hook, name: 'prepare-commit-msg' })).toBeUndefined();
});
