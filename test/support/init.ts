// What the tests of `cz-ink init` share.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { createRepo } from './in-process.ts';

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** The line for a file that the team commits, and the one for a hook in git's own folder. */
export const SHARED_LINE = 'sh .cz-ink/cz-ink.sh hook commit-msg "$1"';
export const LOCAL_LINE = 'sh "$(git rev-parse --git-common-dir)/cz-ink.sh" hook commit-msg "$1"';

const RECORDER = `#!/bin/sh
(IFS='|'; echo "$*") >> "$HOME/calls"
echo "$PWD $(git rev-parse --show-toplevel)" > "$HOME/place"
test "$2" != commit-msg || ! grep -q refuse "$3"
`;

/** A project whose installed cz-ink records its calls, and refuses the word "refuse". */
export function createProject({ manifest = {}, files, tools = [], ...rest } = {}) {
  const repo = createRepo({
    ...rest,
    staged: false,
    files: { 'package.json': json(manifest), ...files },
  });
  repo.write('node_modules/cz-ink/package.json', '{}');
  repo.write('node_modules/.bin/cz-ink', RECORDER, 0o755);
  for (const name of tools) {
    repo.link(name);
    repo.link(`.bin/${name}`);
  }
  return repo;
}

export const calls = (repo) => fs.readFileSync(join(repo.home, 'calls'), 'utf8').trim().split('\n');

export const commit = (repo, message, options) =>
  repo.run(['git', 'commit', '--allow-empty', '-m', message], options);

/** Every file of the project and of its git set-up, with its mode. */
export function state(repo, folder = '.') {
  return fs.readdirSync(repo.path(folder), { withFileTypes: true }).flatMap((entry) => {
    const name = join(folder, entry.name);
    if (/(?:^|\/)node_modules|^\.git\/(?!hooks|config|cz-ink\.sh)/.test(name)) return [];
    if (entry.isDirectory()) return [name, ...state(repo, name)];
    return [[name, fs.lstatSync(repo.path(name)).mode, repo.read(name)]];
  });
}

/** Runs init, and checks that a second run changes nothing. */
export async function init(repo, flags = '', { program = ['cz-ink'], ...options } = {}) {
  const command = [...program, 'init', '--yes', ...flags.split(' ').filter(Boolean)];
  const first = await repo.run(command, options);
  expect(first.status, first.stdout + first.stderr).toBe(0);
  const before = state(repo);
  expect((await repo.run(command, options)).stdout).toContain('Nothing to change.');
  expect(state(repo)).toEqual(before);
  return first.stdout;
}

/** Checks that git calls the recording cz-ink, and obeys it. */
export async function expectGuarded(repo, options) {
  expect((await commit(repo, 'refuse', options)).status).toBe(1);
  expect((await commit(repo, 'fix: accept', options)).status).toBe(0);
  expect(calls(repo).join('\n')).toMatch(/^hook\|commit-msg\|.*\.git\/.*COMMIT_EDITMSG/m);
}

/** Makes `count` commits whose messages go round `headers`, and then one for each of `last`. */
export function writeHistory(repo, headers, count, last = []) {
  const messages = Array.from({ length: count }, (_, at) => headers[at % headers.length]);
  const commits = [...messages, ...last].map(
    (message) =>
      `commit refs/heads/main\ncommitter Test <test@example.com> 1700000000 +0000\ndata <<END\n${message}\nEND\n`,
  );
  return repo.run('git fast-import --quiet', { input: commits.join('') });
}
