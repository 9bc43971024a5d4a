import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  commit,
  createProject,
  expectGuarded,
  init,
  LOCAL_LINE,
  state,
  writeHistory,
} from '../support/init.ts';
import { PROGRAM, ROOT } from '../support/paths.ts';
import { createRepo } from '../support/repo.ts';

const program = [process.execPath, PROGRAM];

test('the plan comes before the only question', async () => {
  const repo = createProject();
  const terminal = await repo.real.open('cz-ink init', { rows: 80 }).sees('Apply this plan? [Y/n]');
  expect(terminal.everything).toContain(`+ ${LOCAL_LINE}`);
  expect(terminal.everything).toMatch(/--prepare-commit-msg[^]*--alias[^]*--autofix/);
  expect(await terminal.type('what\r').press('enter').exitCode()).toBe(0);
  await expectGuarded(repo);
});

test.each(['n\r', '\x03', '\x04'])('%j cancels', async (keys) => {
  const repo = createProject();
  const before = state(repo);
  const terminal = await repo.real.open('cz-ink init --alias --prepare-commit-msg').sees('[Y/n]');
  expect(await terminal.type(keys).exitCode()).toBe(130);
  expect(state(repo)).toEqual(before);
});

test.each([
  ['y', 'headerPattern'],
  ['n', 'config-conventional'],
])(
  'where few commits would pass, init asks, and %s gives a config with %s',
  async (answer, text) => {
    const repo = createProject();
    await writeHistory(repo, ['net/dial: close the socket', 'cmd/run: retry once'], 20);
    const terminal = await repo.real.open('cz-ink init').sees("history's style instead? [y/N]");
    expect(terminal.raw).toMatch(/Create \.commitlintrc\.json[^]*accept 0 of the last 20/);
    await terminal.type(`${answer}\r`).sees('Apply this plan?');
    expect(await terminal.press('enter').exitCode()).toBe(0);
    expect(repo.read('.commitlintrc.json')).toContain(text);
  },
);

test('a file that changes while the question waits is not overwritten', async () => {
  const repo = createProject();
  const terminal = await repo.real.open('cz-ink init --alias --prepare-commit-msg').sees('[Y/n]');
  repo.write('package.json', '{"name":"new"}');
  expect(await terminal.press('enter').exitCode()).toBe(2);
  expect(repo.read('package.json')).toBe('{"name":"new"}');
});

test('a copy that was linked in by hand is set up on a terminal, and started by its path', async () => {
  const repo = createRepo({ files: { 'package.json': '{}' } });
  repo.link('cz-ink', ROOT);
  const terminal = await repo.open('cz-ink init --alias').sees('Apply this plan?');
  expect(terminal.raw).toContain(`+ ${LOCAL_LINE}`);
  expect(await terminal.press('enter').exitCode()).toBe(0);
  expect(repo.git('cz', 'init', '--help')).toContain('Usage: cz-ink init');
  expect((await commit(repo, 'wip')).stderr).toContain('type-empty');
});

test('with no package.json and no cz-ink on PATH, init uses the copy that ran', async () => {
  const repo = createRepo();
  fs.rmSync(join(repo.scratch, 'bin/cz-ink'));
  await init(repo, '--alias', { program });
  expect(repo.read('.git/hooks/commit-msg')).toContain(PROGRAM);
  expect(repo.git('cz', 'init', '--help')).toContain('Usage: cz-ink init');
});
