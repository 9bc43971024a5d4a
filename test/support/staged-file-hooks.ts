// A project whose pre-commit hook is run by a real tool that hides unstaged changes meanwhile.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { TEN_LINES } from './changed-files.ts';
import { hasPreCommit, tool } from './paths.ts';
import { createRepo } from './repo.ts';
import { FORM_IS_UP } from './terminal.ts';

/** It refuses a file with BAD in it, and waits for a signal while `.git/wait` exists. */
const CHECK = 'if test -e .git/wait; then touch .git/waiting; exec sleep 60; fi\n! grep BAD "$@"\n';

const SETUPS = {
  'lint-staged': {
    files: { '.lintstagedrc.json': '{ "*.txt": "sh check.sh" }' },
    hooks: { 'pre-commit': 'node_modules/.bin/lint-staged' },
    tools: ['lint-staged'],
  },
  lefthook: {
    files: {
      'lefthook.yml':
        'pre-commit:\n  jobs:\n    - run: sh check.sh {staged_files}\n      stage_fixed: true\n',
    },
    tools: ['lefthook'],
    install: 'node_modules/.bin/lefthook install',
  },
  'pre-commit': {
    files: {
      '.pre-commit-config.yaml':
        'repos:\n- repo: local\n  hooks:\n  - {id: check, name: check, language: system, entry: sh check.sh}\n',
    },
    install: 'pre-commit install',
  },
};

/** The tools that can be run here. */
export const listTools = () =>
  Object.keys(SETUPS).filter((name) => name !== 'pre-commit' || hasPreCommit());

const MANIFEST = {
  scripts: { commit: 'cz-ink', cz: 'cz' },
  config: { commitizen: { path: 'node_modules/cz-ink' } },
};

/** a.txt is partly staged, b.txt is changed, c.txt is changed and d.txt is untracked. */
export async function createProject(name) {
  const { files, hooks, tools, install } = SETUPS[name];
  const texts = { 'a.txt': TEN_LINES, 'b.txt': TEN_LINES, 'c.txt': TEN_LINES };
  const repo = createRepo({
    staged: false,
    hooks,
    files: { ...files, ...texts, 'check.sh': CHECK, 'package.json': JSON.stringify(MANIFEST) },
  }).install(tools);
  for (const command of ['cz', 'git-cz'])
    fs.symlinkSync(tool('commitizen-4/bin/git-cz'), join(repo.scratch, 'bin', command));
  repo.git('add', '.');
  repo.git('commit', '--no-verify', '-m', 'chore: start');
  if (install) expect((await repo.run(install)).status).toBe(0);
  repo.stage('a.txt', `staged\n${TEN_LINES}`);
  repo.write('a.txt', `staged\n${TEN_LINES}unstaged\n`);
  for (const file of ['b.txt', 'c.txt', 'd.txt']) repo.write(file, `${TEN_LINES}${file}\n`);
  return repo;
}

export const readFiles = (repo) => ['a', 'b', 'c', 'd'].map((name) => repo.read(`${name}.txt`));

/** Opens an interactive shell, which goes on after the command as a person's does. */
export const openShell = (repo) =>
  repo.open('bash --norc', { env: { PS1: 'status $?> ' } }).sees('status 0>');

/** Starts a commit of b.txt and the staged part of a.txt. Only `npm run commit` can mark files. */
export async function startCommit(repo, shell, command) {
  const canMark = command === 'npm run commit';
  if (!canMark) repo.git('add', 'b.txt');
  await shell.type(`${command}\r`).sees(FORM_IS_UP);
  if (canMark) (await shell.press('shift+tab').type('b.t ').sees('2 of 4 marked')).type('\r');
  shell.type('fix: it').press('ctrl+s');
}

/** Waits until the shell is back, and the hooks that outlived git have ended. */
export async function waitForHooks(repo, shell) {
  // A hook that outlives git may draw over the shell's prompt.
  await shell.until(() => /status [1-9]\d*>/.test(shell.everShown));
  await shell.until(() => repo.processes().every(({ command }) => command.startsWith('bash')));
}
