import { expect, test } from 'vitest';
import { addToScript } from '../../../../src/init/hooks/script.ts';

const hook = {
  name: 'commit-msg',
  root: '/repo',
  lintFolder: '/repo',
  planLauncher: () => 'cz-ink',
};
const add = (text, name = hook.name) =>
  addToScript({ file: '/repo/hook', text, folder: '/repo' }, { ...hook, name }).text;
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
  expect(add(`a\r\n  ${line} # lint\r\nb`)).toBe(`a\r\n  ${LINE} # lint\r\nb`);
  expect(add(`a && ${line} || exit 1\n`)).toBe(`a && ${LINE} || exit 1\n`);
});

test.each([
  ['npx commitlint --edit $1 --config other.js', `${LINE} --config other.js`],
  ['bunx commitlint -s --config="my lint.js" -e', `${LINE} --config 'my lint.js' --strict`],
  ['commitlint -e "$1" -g "$ROOT/lint.js"', `${LINE} --config "$ROOT/lint.js"`],
  ['cd web\nnpx commitlint --edit $1', `cd web\n${LINE}`],
  ['exec pnpm -C web exec commitlint -e $1 -g a.js', `exec ${LINE} --cwd web --config a.js`],
  ['commitlint \\\n  --edit "$1" \\\n  --verbose 2>&1', `${LINE} 2>&1`],
  ['commitlint \\\r\n  -e\r\ntrue\r\n', `${LINE}\r\ntrue\r\n`],
  ['if a; then\r\n  commitlint -e\r\nfi\r\n', `if a; then\r\n  ${LINE}\r\nfi\r\n`],
  ['echo 😀; ! CI=1 commitlint -e', `echo 😀; ! CI=1 ${LINE}`],
  ['function lint { commitlint -e "$1"; }\nlint "$1"', `function lint { ${LINE}; }\nlint "$1"`],
])('%j becomes %j', (before, after) => {
  expect(add(before)).toBe(after);
});

test.each([
  ['npx commitlint -e --help-url x --strict -g a.js', `${LINE} --config a.js --strict`],
  ['head -1 "$1" | commitlint -g a.js', `${LINE} --config a.js`],
  ['out=$(commitlint -e -s)', `${LINE} --strict`],
  ['echo "$(commitlint -e -s)"', `${LINE} --strict`],
  ['commitlint -e "$1" $(cat flags)', LINE],
  ['make commitlint', LINE],
])('%j stays, and %j is offered', (text, offer) => {
  expect(addToScript({ file: '/repo/hook', text, folder: '/repo' }, hook)).toEqual({ offer });
});

test.each([
  ['', 'exit 0'],
  ['#!/bin/sh\n', '# Checks the ticket.\nexec check "$1"\n'],
  ['#!/bin/sh\n. "$(dirname -- "$0")/_/husky.sh"\nexport PATH="/opt:$PATH"\n', '\ncheck\n'],
  ['', 'export TEXT="one\ntwo"\ncheck\n'],
  ['', 'CI=1 check\n'],
  ['', 'set -e; if a; then\n  b\nfi\n'],
  ['', '. /dev/stdin <<EOF\na\nEOF\ncheck\n'],
  ['', 'export A=1 \\\n  B=2\ncheck\n'],
  ['', 'set -e &&\n  check\n'],
  ['eval "$(fnm env)" # the team\'s Node\n', 'check # not commitlint\n'],
  ['set -u\n', '. ./checks.sh\n'],
  ['', '# commitlint --edit $1\n# cz-ink hook commit-msg\necho "commitlint is off"\n'],
])('the line goes between %j and %j, once', (above, below) => {
  const script = add(above + below);
  expect(script).toBe(`${above}${ADDED}\n${below}`);
  expect(add(script)).toBe(script);
});

test("commitizen's own prompt hook is not doubled", () => {
  const script = 'exec < /dev/tty && npx cz --hook || true\n';
  expect(add(script, 'prepare-commit-msg')).toBeUndefined();
});

test.each([
  'yarn cz-ink',
  'node node_modules/cz-ink/dist/cz-ink.cjs',
  '../node_modules/.bin/cz-ink',
  `sh -c 'p=$0; test -e "$p" || p=x; test -e "$p" && exec yarn --cwd "$(dirname "$p")" exec sh -c "cd \\"\\$0\\"" "$PWD" "$@"' .pnp.cjs cz-ink`,
])('a line that starts cz-ink with %s stays, and can gain --autofix', (launcher) => {
  const script = (option) => `cd web\n${launcher} hook commit-msg "$1"${option} || exit $?\n`;
  const file = { file: '/repo/hook', text: script(''), folder: '/repo' };
  expect(addToScript(file, hook).text).toBe(script(''));
  expect(addToScript(file, { ...hook, autofix: true }).text).toBe(script(' --autofix'));
});
