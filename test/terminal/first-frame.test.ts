import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

const GIT = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
const HELD = '\x1b]0;git is held\x07';
const AFTER_HISTORY = ['sh', '-c', 'seq -f "old line %g" 40; exec cz-ink'];
const THEN_STTY = ['sh', '-c', 'cz-ink; echo "status $?"; stty -a'];
const withTypes = (...types) => ({ rules: { 'type-enum': [2, 'always', types] } });

const listFrames = (repo) => repo.caches().filter((file) => file.endsWith('.frame'));

/** Opens the form and cancels it, which leaves a first frame in the cache. */
async function runOnce(repo, command, options) {
  const terminal = await (await repo.form(command, options)).sees('›');
  await (await terminal.sees(/Files +\d/)).press('ctrl+c').exitCode();
  return repo;
}

/**
 * Starts a command with a git that waits for `release`. The launcher has done its work by the time
 * that git is started, and the form cannot open without git, so all that shows is from the cache.
 */
async function openHeld(repo, command = 'cz-ink', { env, ...options } = {}) {
  const folder = fs.mkdtempSync(join(repo.scratch, 'held-'));
  const gate = join(folder, 'gate');
  const script = [
    '#!/bin/sh',
    // The launcher's own question, whether anything is staged, is answered at once.
    `case "$*" in *'--cached --quiet'*) exec ${GIT} "$@" ;; esac`,
    `if [ -e ${gate} ]; then printf '${HELD}' > /dev/tty; fi`,
    `while [ -e ${gate} ]; do sleep 0.02; done`,
    `exec ${GIT} "$@"`,
  ];
  fs.writeFileSync(gate, '');
  fs.writeFileSync(join(folder, 'git'), script.join('\n'), { mode: 0o755 });
  const PATH = `${folder}:${repo.env.PATH}`;
  const terminal = repo.open(command, { ...options, env: { ...env, PATH } });
  await terminal.until(() => terminal.raw.includes(HELD), 'git to be started');
  return { terminal, painted: terminal.raw.includes('Subject'), release: () => fs.rmSync(gate) };
}

test('the cached frame names no files, and the form only adds to it', async () => {
  // No suggestion fits these types, so none changes the list.
  const repo = await runOnce(createRepo({ config: withTypes('alpha', 'beta') }));
  repo.stage('second.txt');
  const { terminal, release } = await openHeld(repo, AFTER_HISTORY);
  await terminal.sees('F1 help');
  const [cached, cursor, written] = [terminal.everything, terminal.cursor, terminal.raw.length];
  expect(cached).toMatch(/old line 40\n main\n\n {3}Files *\n ❯ Type .*\n {11}› /);

  release();
  await terminal.sees('2 of 3 · +2');
  expect(terminal.everything).toBe(
    cached.replace(/ {3}Files */, ' ✔ Files     2 of 3 · +2 · 1 left out'),
  );
  expect(terminal.cursor).toEqual(cursor);
  expect(terminal.raw.slice(written)).not.toMatch(/Subject|\x1b\[J/);
});

test("a suggestion is never part of the cached frame's list", async () => {
  const repo = createRepo({ staged: false });
  repo.stage('README.md');
  await (await (await repo.form()).sees('› docs')).press('ctrl+c').exitCode();
  const { terminal } = await openHeld(repo);
  await terminal.sees('F1 help');
  expect(terminal.screen).toMatch(/^ +docs .*$/m);
  expect(terminal.screen).not.toMatch(/› docs|·/);
});

test('keys typed at the cached frame all count, in order, and choose from the list shown', async () => {
  const repo = createRepo({ config: withTypes('feat', 'fix', 'perf', 'docs'), staged: false });
  repo.stage('README.md');
  await runOnce(repo);
  const { terminal, release } = await openHeld(repo);
  await terminal.sees(/› feat.*\n +fix.*\n +perf/);
  terminal.press('down', 'down', 'enter').type('\rclose itt').press('backspace', 'ctrl+s');
  release();
  expect([await terminal.exitCode(), repo.message()]).toEqual([0, 'perf: close it']);
});

test('a window that is narrowed under the cached frame ends with one form', async () => {
  const repo = await runOnce(createRepo());
  const { terminal, release } = await openHeld(repo, AFTER_HISTORY, { rows: 40 });
  (await terminal.sees('F1 help')).resize(60, 40);
  release();
  await terminal.sees('1 file · +1');
  expect(terminal.everything).toMatch(/old line 40\n main\n\n ✔ Files +1 file/);
  expect(terminal.everything.match(/❯ Type|Subject/g)).toEqual(['❯ Type', 'Subject']);
});

describe('the frame is painted', () => {
  test.each([
    ['in a taller window', () => ({ rows: 50 })],
    ['after a commit', (repo) => void (repo.commit('fix: it'), repo.stage())],
    ['after a change to a package.json without a config', (r) => r.write('package.json', '{}')],
  ])('%s', async (_, change) => {
    const repo = await runOnce(createRepo());
    expect((await openHeld(repo, 'cz-ink', change(repo))).painted).toBe(true);
  });

  test('anew once the config has changed, even in a file that it imports', async () => {
    const config = "export { default } from './rules.mjs';";
    const writeRules = (type) => `export default ${JSON.stringify(withTypes(type, 'docs'))};`;
    const repo = await runOnce(createRepo({ config, files: { 'rules.mjs': writeRules('old') } }));
    repo.write('rules.mjs', writeRules('new'));
    await (await (await repo.form()).sees('› new')).press('ctrl+c').exitCode();
    await (await openHeld(repo)).terminal.sees('› new');
  });
});

describe('no frame is painted', () => {
  const appendTo = (file, text) => fs.appendFileSync(file, text);
  const TEMPLATE = '[commit]\ntemplate = template.txt\n';

  test.each([
    ['at another width', { columns: 90 }],
    ['in a window too short for it', { rows: 12 }],
    ['without colour', { env: { NO_COLOR: '1' } }],
    ['in another locale', { env: { LC_ALL: 'C' } }],
    ['for a screen reader', { env: { INK_SCREEN_READER: 'true' } }],
    ['with git settings in the environment', { env: { GIT_CONFIG_PARAMETERS: "'a.b=c'" } }],
  ])('%s', async (_, options) => {
    const repo = await runOnce(createRepo());
    expect((await openHeld(repo, 'cz-ink', options)).painted).toBe(false);
    expect((await openHeld(repo)).painted).toBe(true);
  });

  test.each([
    ['after a change to the config', (repo) => appendTo(repo.path('.commitlintrc.json'), '\n')],
    ['with a new config file', (repo) => repo.write('.czrc', '{}')],
    ['with a config in package.json', (repo) => repo.write('package.json', '{"commitlint":{}}')],
    ['on another branch', (repo) => repo.git('checkout', '-qb', 'other')],
    ['in a merge', (repo) => repo.write('.git/MERGE_MSG', "Merge branch 'other'\n")],
    ['in a squash', (repo) => repo.write('.git/SQUASH_MSG', 'Squashed commits\n')],
    [
      "after a change to the repository's git config",
      (r) => r.git('config', 'commit.template', 't'),
    ],
    ["after a change to the user's git config", (r) => appendTo(`${r.home}/.gitconfig`, TEMPLATE)],
    ['once an included git config exists', (repo) => appendTo(`${repo.home}/more`, TEMPLATE)],
    [
      'with a draft',
      async (repo) =>
        (await (await repo.form()).type('fix: it').sees('│ fix: it')).press('ctrl+c').exitCode(),
    ],
    [
      'from a cache folder that others can write to',
      (repo) => fs.chmodSync(join(repo.home, '.cache/cz-ink'), 0o777),
    ],
    ['from a damaged entry', (repo) => appendTo(listFrames(repo)[0], 'xx')],
  ])('%s', async (_, change) => {
    const repo = createRepo({ config: withTypes('fix', 'docs') });
    repo.git('config', '--global', 'include.path', 'more');
    await runOnce(repo);
    expect((await openHeld(repo)).painted).toBe(true);
    await change(repo);
    expect((await openHeld(repo)).painted).toBe(false);
  });

  test('for a run with options', async () => {
    const repo = await runOnce(createRepo());
    expect((await openHeld(repo, 'cz-ink --type fix')).painted).toBe(false);
  });

  test('in a taller window, where a short one had left rows out', async () => {
    const repo = await runOnce(createRepo(), 'cz-ink', { rows: 20 });
    expect((await openHeld(repo, 'cz-ink', { rows: 20 })).painted).toBe(true);
    expect((await openHeld(repo, 'cz-ink', { rows: 21 })).painted).toBe(false);
  });
});

test.each([
  ['options', 'cz-ink --subject it', () => undefined],
  ['a merge', 'cz-ink', (repo) => repo.write('.git/MERGE_MSG', 'fix: it\n')],
  [
    'a template, however empty',
    'cz-ink',
    (repo) => (repo.write('template', ''), repo.git('config', 'commit.template', 'template')),
  ],
])('a run with %s saves no frame', async (_, command, prepare) => {
  const repo = createRepo();
  prepare(repo);
  await (await (await repo.form(command)).sees(/Files +1 .*\+1/)).press('ctrl+c').exitCode();
  expect(listFrames(repo)).toEqual([]);
});

describe('an early end erases the frame and restores the terminal', () => {
  const sendSignal = (signal) => (repo) =>
    process.kill(
      repo.processes().find(({ command }) => /^node .*bin\/cz-ink/.test(command)).pid,
      signal,
    );

  test.each([
    [
      'nothing has changed',
      (repo, { release }) => (repo.git('reset', '-q'), repo.git('clean', '-fq'), release()),
      /^cz-ink: nothing is staged.\nStage .*\nstatus 2\n/,
    ],
    [
      'the config is broken',
      (repo, { release }) => (repo.write('rules.mjs', 'export default missing;'), release()),
      /^cz-ink: .*missing is not defined\nstatus 2\n/,
    ],
    ['Ctrl-C', (_, { terminal }) => terminal.press('ctrl+c'), /^Cancelled.\nstatus 130\n/],
    [
      'Ctrl-C after some text',
      (_, { terminal, release }) => (terminal.type('fix: it').press('ctrl+c'), release()),
      /^Cancelled.\nThe message is kept as a draft.\nstatus 130\n/,
    ],
    ['SIGTERM', sendSignal('SIGTERM'), /^status 143\n/],
    ['SIGINT', sendSignal('SIGINT'), /^status 130\n/],
  ])('%s', async (_, end, expected) => {
    const config = "export { default } from './rules.mjs';";
    const files = { 'rules.mjs': `export default ${JSON.stringify(withTypes('fix', 'docs'))};` };
    const repo = await runOnce(createRepo({ config, files }));
    const held = await openHeld(repo, THEN_STTY);
    const { terminal } = held;
    await terminal.sees('F1 help');
    end(repo, held);
    await terminal.exitCode();
    expect(terminal.everything).toMatch(expected);
    expect(terminal.everything).toMatch(/ icanon .* echo /);
    expect([terminal.everything.includes('Subject'), terminal.isRestored]).toEqual([false, true]);
  });
});
