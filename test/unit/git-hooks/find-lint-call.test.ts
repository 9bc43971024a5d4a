import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { findLintCall } from '../../../src/git-hooks/find-lint-call.ts';
import { locateHooks } from '../../../src/git-hooks/managers.ts';
import { createFolder, createHome } from '../../support/folder.ts';

const HOOK = '.git/hooks/commit-msg';
const PROJECT = {
  'a.js': '',
  'my lint.js': '',
  'web/a.js': '',
  'web/package.json': { name: '@shop/site', scripts: { lint: 'commitlint -g a.js' } },
  'package.json': {
    scripts: { commitlint: 'commitlint --edit', strict: 'npm run commitlint -- -s' },
  },
};

/** What the hook of a project asks for, in a line: its folder, its config, and "strict". */
async function read(files, hooksFolder = '.git/hooks') {
  const root = createFolder({ ...PROJECT, ...files });
  const call = findLintCall(locateHooks(root, join(root, hooksFolder), root));
  expect(existsSync(join(root, 'ran'))).toBe(false);
  if (!call) return undefined;
  const config = call.config && relative(root, call.config);
  return [relative(root, call.folder) || '.', config, call.strict && 'strict']
    .filter(Boolean)
    .join(' ');
}

beforeEach(() => void createHome());

describe('a shell script', () => {
  test.each([
    ['npx --no -- commitlint --edit $1', '.'],
    ['npx --no-install commitlint --config a.js --edit "$1"', '. a.js'],
    ['npx -y -p @commitlint/cli@19 commitlint -e $1 -g a.js -s', '. a.js strict'],
    ['pnpm exec commitlint --config="my lint.js" --edit ${1}', '. my lint.js'],
    ["yarn run -T commitlint '--config=my lint.js' -e", '. my lint.js'],
    ['bunx --bun commitlint@latest -sg my\\ lint.js -e', '. my lint.js strict'],
    ['node node_modules/@commitlint/cli/cli.js -e \\\n  --config a.js\r\n', '. a.js'],
    ['NODE_ENV=test exec ./node_modules/.bin/commitlint -e --strict=false', '.'],
    ['cat "$1" | commitlint -g a.js > /dev/null 2>&1', '. a.js'],
    ['commitlint --cwd web -g a.js -e', 'web web/a.js'],
    ['cd web && npx commitlint -e "$1" -g ../a.js', 'web a.js'],
    ['cd "$(git rev-parse --show-toplevel)/web" || exit\nyarn commitlint -e', 'web'],
    ['cd "$(dirname -- "$0")/../../web"; commitlint -e', 'web'],
    ['(cd web && npm test)\ncommitlint -e -g a.js', '. a.js'],
    ['pushd web; popd; commitlint -e -g a.js', '. a.js'],
    ['top="$(cd "${0%/*}/../.." && pwd)"\ncommitlint -e -g "$top/a.js"', '. a.js'],
    ['FLAGS="-s -g a.js"\ncommitlint -e $FLAGS', '. a.js strict'],
    ['commitlint -e -g "${NOT_SET_ANYWHERE:-a.js}"', '. a.js'],
    ['if ! out=$(commitlint -e -g a.js 2>&1); then echo "$out"; fi', '. a.js'],
    ['if [ -f b.js ]; then commitlint -e -g b.js; else commitlint -e -g a.js; fi', '. a.js'],
    ['bash -c \'cd web && commitlint -e "$1"\' -- "$1"', 'web'],
    ['npm run commitlint ${1}', '.'],
    ['npm run -s commitlint -- "$1" --config a.js', '. a.js'],
    ['yarn strict', '. strict'],
    ['npm run lint --prefix web -- -e', 'web web/a.js'],
    ['npx --prefix web commitlint -e -g a.js', '. a.js'],
    ['pnpm --filter @shop/site lint -e', 'web web/a.js'],
    ['yarn workspace @shop/site commitlint -e', 'web'],
    ['yarn --cwd=web commitlint -e', 'web'],
    ['node_modules/.bin/cz-ink hook commit-msg "$1" --config a.js --strict', '. a.js strict'],
    ['sh -c \'exec "$0" "$@"\' web/node_modules/.bin/cz-ink hook commit-msg "$1" --cwd web', 'web'],
    ['cz-ink hook commit-msg "$1"\ncommitlint -e -g a.js', '. a.js'],
    ['commitlint -e -g "$(touch ran)"', '.'],
    ['commitlint -e -g gone.js', '. gone.js'],
    ['sh .cz-ink/cz-ink.sh hook commit-msg "$1" --cwd web --config a.js', 'web web/a.js'],
    ['sh "$(git rev-parse --git-common-dir)/cz-ink.sh" hook commit-msg "$1" --strict', '. strict'],
    ['npx.cmd --no -- commitlint -e -g a.js', '. a.js'],
    ['winpty pnpm.exe --filter site lint -e', 'web web/a.js'],
    [
      '"C:\\Program Files\\nodejs\\NODE.EXE" "node_modules\\@commitlint\\cli\\cli.js" -g a.js',
      '. a.js',
    ],
    ['cmd.exe //c yarn.cmd strict', '. strict'],
    ['\uFEFFcommitlint -e -g a.js', '. a.js'],
    ['cat <<EOF\r\ncommitlint -s\r\nEOF\r\ncommitlint -e -g a.js\r\n', '. a.js'],
    ['function lint { commitlint -e -g a.js; }; lint', '. a.js'],
    ['if [ -n "$(commitlint -e -g a.js)" ]; then exit 1; fi', '. a.js'],
    ['echo "$(cd web)"; commitlint -e -g a.js', '. a.js'],
    ['(case $2 in merge) cd web;; esac); commitlint -e -g a.js', '. a.js'],
    ['declare -r NAME=a; env CI=1 commitlint -e -g $NAME.js', '. a.js'],
    ['case $(uname) in MINGW*) web/node_modules/.bin/commitlint.CMD -g a.js;; esac', '. a.js'],
  ])('%j lints with %j', async (script, expected) => {
    expect(await read({ [HOOK]: script })).toBe(expected);
  });

  test.each([
    '# commitlint -e -g a.js',
    'echo "run commitlint -g a.js"; echo commitlint -g a.js',
    'cat <<EOF\ncommitlint -g a.js\nEOF\n',
    'command -v commitlint && commitlint --version',
    'test -f gone.js && commitlint -e -g gone.js',
    '#!/usr/bin/env python3\ncommitlint -g a.js',
    'echo "never closed $(',
    '. /dev/zero',
  ])('%j lints nothing', async (script) => {
    expect(await read({ [HOOK]: script })).toBeUndefined();
  });

  test('other scripts are followed, and a circle of them ends', async () => {
    const files = {
      'env.sh': 'NAME=a',
      'tools/lint': 'sh .git/hooks/commit-msg\ncommitlint -e "$1" -g "$2"',
    };
    expect(await read({ ...files, [HOOK]: '. ./env.sh\ntools/lint "$1" $NAME.js' })).toBe('. a.js');
    const circle = { 'package.json': { scripts: { a: 'npm run a' } }, [HOOK]: 'npm run a' };
    expect(await read(circle)).toBeUndefined();
  });
});

describe('hook managers', () => {
  const LINE = 'npx commitlint -e -g a.js';
  const preCommit = (hook, repo = 'local') => ({
    '.pre-commit-config.yaml': `repos:\n- repo: ${repo}\n  hooks:\n  - {${hook}}\n`,
  });

  test.each([
    ['husky', { '.husky/commit-msg': LINE }],
    [
      'husky in its own folder',
      {
        'package.json': { scripts: { setup: 'tsc && husky .config/git' } },
        '.config/git/commit-msg': LINE,
      },
    ],
    ['husky 4', { 'package.json': { husky: { hooks: { 'commit-msg': LINE } } } }],
    ['husky 4 in YAML', { '.huskyrc': `hooks:\n  commit-msg: ${LINE}` }],
    [
      'husky 4 in JavaScript',
      { 'husky.config.js': `module.exports = { hooks: { 'commit-msg': '${LINE}' } };` },
    ],
    ['simple-git-hooks', { 'package.json': { 'simple-git-hooks': { 'commit-msg': LINE } } }],
    [
      'simple-git-hooks in a module',
      {
        '.simple-git-hooks.mjs': `// 'commit-msg': 'a',\nexport default {\n  "commit-msg": \`${LINE}\`,\n};`,
      },
    ],
    ['lefthook', { 'lefthook.yml': `commit-msg:\n  commands:\n    a:\n      run: ${LINE}` }],
    [
      'lefthook in JSON',
      {
        '.lefthook.json': {
          'commit-msg': { jobs: [{ run: 'commitlint -e', skip: true }, { run: LINE }] },
        },
      },
    ],
    ['lefthook in TOML', { 'lefthook.toml': `[commit-msg.commands."a b"]\nrun = """\n${LINE}"""` }],
    [
      'an inline table of TOML',
      { 'lefthook.toml': `commit-msg = { jobs = [{ run = "${LINE}" }] }` },
    ],
    [
      "lefthook's scripts",
      {
        'lefthook.yml': 'commit-msg:\n  scripts:\n    a.sh: {runner: sh}',
        '.lefthook/commit-msg/a.sh': LINE,
      },
    ],
    [
      "lefthook's templates and extends",
      {
        'lefthook.yml': 'extends: [more.yml]',
        'more.yml':
          'templates: {x: npx}\ncommit-msg: {jobs: [run: "{x} commitlint -e {1} -g a.js"]}',
      },
    ],
    [
      "lefthook's local config",
      {
        'lefthook.yml': 'commit-msg: {commands: {a: {run: commitlint -e}}}',
        'lefthook-local.yml': `commit-msg: {commands: {a: {run: ${LINE}}}}`,
      },
    ],
    [
      'pre-commit',
      preCommit('id: a, entry: npx commitlint, args: [-g, a.js, -e], stages: [commit-msg]'),
    ],
    [
      "pre-commit's remote commitlint",
      preCommit('id: commitlint, args: [--config, a.js]', 'https://example.com/hook'),
    ],
  ])('%s is read before it is installed', async (_, files) => {
    expect(await read(files)).toBe('. a.js');
  });

  test("lefthook's root counts, also that of a group", async () => {
    const config = `commit-msg:\n  jobs:\n  - root: web/\n    group:\n      jobs:\n      - run: ${LINE}`;
    expect(await read({ 'lefthook.yml': config })).toBe('web web/a.js');
  });

  test('the manager that git runs wins over the leftovers of another', async () => {
    const files = {
      '.husky/commit-msg': LINE,
      'lefthook.yml': 'commit-msg: {jobs: [run: commitlint -e -s]}',
    };
    expect(await read({ ...files, [HOOK]: 'call_lefthook run' })).toBe('. strict');
    expect(await read({ ...files, [HOOK]: 'call_lefthook run' }, '.husky/_')).toBe('. a.js');
  });

  test.each([
    ['a leftover whose config is gone', { '.husky/commit-msg': 'commitlint -e -g gone.js' }],
    ['another stage', preCommit(`id: a, entry: ${LINE}, stages: [manual]`)],
    ['broken YAML', { 'lefthook.yml': 'commit-msg: [' }],
  ])('%s is passed over', async (_, files) => {
    expect(await read(files)).toBeUndefined();
  });
});
