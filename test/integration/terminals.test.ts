import { expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';

test('the cursor is on the insertion point, and Backspace takes one symbol', async () => {
  const repo = createRepo();
  const terminal = await (await repo.form()).type('fix: 日本語e\u0301').sees('│ fix: 日本語');
  await terminal.until(() => terminal.cursor.column === 13 + 7);
  await terminal.press('left', 'left').until(() => terminal.cursor.before.endsWith('日本'));
  terminal.press('end', 'backspace').type('👩‍👩‍👧👍🏽').press('backspace', 'ctrl+s');
  expect(await terminal.exitCode()).toBe(0);
  expect(repo.message()).toBe('fix: 日本語👩‍👩‍👧');
});

test('escape codes in a branch, a path or an old message are shown as text', async () => {
  const repo = createRepo();
  repo.git('checkout', '-qb', 'a\u009b31mb');
  repo.commit('fix(\x1b[31mred): \x1b]0;title\x07 it', 'x\x1b[2Jy/z.txt');
  repo.stage('x\x1b[2Jy/z.txt');
  const terminal = await (
    await repo.form('cz-ink --amend')
  ).sees('│ fix(^[[31mred): ^[]0;title^G it');
  expect(terminal.screen).toContain('a<U+009B>31mb');
  await terminal.press('ctrl+c').exitCode();
  const suggested = repo.open('cz-ink suggest');
  await suggested.exitCode();
  expect(terminal.raw + suggested.raw).not.toMatch(/\x1b\]|\x1b\[2J|\x1b\[31mred|\u009b/);
});
