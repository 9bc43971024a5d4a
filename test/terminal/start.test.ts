import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

const GIT = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
const HELD = '\x1b]0;git is held\x07';
const THEN_STTY = ['sh', '-c', 'cz-ink; echo "status $?"; stty -a'];
const withTypes = (...types) => ({ rules: { 'type-enum': [2, 'always', types] } });

/**
 * Starts a command with a git that waits for `release`. The launcher has done its work by the time
 * that git is started, and the form cannot open without git.
 */
async function openHeld(repo, command = 'cz-ink', { env, ...options } = {}) {
  const folder = fs.mkdtempSync(join(repo.scratch, 'held-'));
  const gate = join(folder, 'gate');
  const script = [
    '#!/bin/sh',
    `if [ -e ${gate} ]; then printf '${HELD}' > /dev/tty; fi`,
    `while [ -e ${gate} ]; do sleep 0.02; done`,
    `exec ${GIT} "$@"`,
  ];
  fs.writeFileSync(gate, '');
  fs.writeFileSync(join(folder, 'git'), script.join('\n'), { mode: 0o755 });
  const PATH = `${folder}:${repo.env.PATH}`;
  const terminal = repo.open(command, { ...options, env: { ...env, PATH } });
  await terminal.until(() => terminal.raw.includes(HELD), 'git to be started');
  return { terminal, release: () => fs.rmSync(gate) };
}

test('keys typed before the form is up all count, in order, Ctrl-S included', async () => {
  const repo = createRepo({ config: withTypes('alpha', 'beta', 'gamma', 'delta') });
  const { terminal, release } = await openHeld(repo);
  terminal.press('down', 'down', 'enter').type('\rclose itt').press('backspace', 'ctrl+s');
  release();
  expect([await terminal.exitCode(), repo.message()]).toEqual([0, 'gamma: close it']);
});

test('the last convention gives way to the real one, when a file that the config imports has changed', async () => {
  const config = "export { default } from './rules.mjs';";
  const writeRules = (type) => `export default ${JSON.stringify(withTypes(type, 'docs'))};`;
  const repo = createRepo({ config, files: { 'rules.mjs': writeRules('old') } });
  await (await (await repo.form()).sees('› old')).press('ctrl+c').exitCode();
  repo.write('rules.mjs', writeRules('new'));
  await (await repo.form()).sees('› new');
});

test('a second Ctrl-S during a slow hook freezes nothing, and flow control is back afterwards', async () => {
  const repo = createRepo({
    hooks: { 'pre-commit': 'echo started; read answer < /dev/tty; echo ended' },
  });
  const terminal = await repo.form(THEN_STTY);
  await terminal.type('fix: it').press('ctrl+s').sees('started');
  await terminal
    .press('ctrl+s')
    .type('\r')
    .sees(/ended[^]*status 0[^]* ixon /);
});

test('the form is drawn again, and takes keys, after it was stopped and brought back', async () => {
  const repo = createRepo();
  const terminal = repo.open(['bash', '--norc', '-i'], { env: { PS1: 'ready> ' } });
  await (
    await (await terminal.sees('ready>')).type('cz-ink\r').sees('❯ Type')
  )
    .type('fix: on')
    .sees('│ fix: on');
  process.kill(
    repo.processes().find(({ command }) => /^node .*bin\/cz-ink/.test(command)).pid,
    'SIGTSTP',
  );
  await (await terminal.sees('Stopped')).type('fg\r').sees(/fg\n[^]*✔ Type[^]*│ fix: on/);
  await terminal.type('ce').press('ctrl+s').sees('1 file changed');
  expect(repo.message()).toBe('fix: once');
});

describe('an early end restores the terminal', () => {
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
    const repo = createRepo({ config, files });
    const held = await openHeld(repo, THEN_STTY);
    const { terminal } = held;
    end(repo, held);
    await terminal.exitCode();
    expect(terminal.everything).toMatch(expected);
    expect(terminal.everything).toMatch(/ icanon .* echo /);
    expect([terminal.everything.includes('Subject'), terminal.isRestored]).toEqual([false, true]);
  });
});
