import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

const HOLD = 'touch .git/held; while test -e .git/held; do sleep 0.05; done';
const isHeld = (repo) => () => fs.existsSync(repo.path('.git/held'));
const reportsFocus = (terminal) => terminal.emulator.modes.sendFocusMode;

test('a silent hook has a line on the screen, and keys that are typed meanwhile answer nothing', async () => {
  const repo = createRepo({ hooks: { 'pre-commit': `echo run >> .git/runs; ${HOLD}; exit 3` } });
  const form = await (await repo.form()).type('fix: it').press('ctrl+s').until(isHeld(repo));
  await form.sees('Running git commit: fix: it');
  await form.send('\r\x13?skip\rhalf a line').sees('half a line');
  fs.rmSync(repo.path('.git/held'));
  expect(await form.giveUp()).toBe(1);
  expect([repo.read('.git/runs'), repo.commitCount(), form.isRestored]).toEqual(['run\n', 0, true]);
});

test('nothing waits after Ctrl-C during git', async () => {
  const repo = createRepo({ hooks: { 'pre-commit': HOLD } });
  const form = await (await repo.form()).type('fix: it').press('ctrl+s').until(isHeld(repo));
  expect(await form.press('ctrl+c').exitCode()).toBe(130);
});

test('the terminal reports its focus to the form, and to no editor or hook', async () => {
  const repo = createRepo({ hooks: { 'pre-commit': `echo in the hook; ${HOLD}` } });
  const form = await repo.form('cz-ink', {
    env: { GIT_EDITOR: `echo in the editor; ${HOLD}; true` },
  });
  for (const [key, text] of [
    ['ctrl+o', 'in the editor'],
    ['ctrl+s', 'in the hook'],
  ]) {
    await form.until(() => reportsFocus(form));
    await form
      .type(key === 'ctrl+o' ? 'fix: it' : '')
      .press(key)
      .sees(text);
    await form.until(isHeld(repo));
    expect(reportsFocus(form)).toBe(false);
    fs.rmSync(repo.path('.git/held'));
  }
  expect([await form.exitCode(), form.isRestored]).toEqual([0, true]);
});

describe("the hook's form shows the files of the old commit", () => {
  test.each([
    ['git commit --amend', ['git', 'commit', '--amend', '-m', 'Bad.']],
    ['a reword in a rebase', ['git', 'rebase', '--interactive', 'HEAD~']],
  ])('for %s', async (_, command) => {
    const repo = createRepo({
      staged: false,
      hooks: { 'commit-msg': 'cz-ink hook commit-msg "$1"' },
    });
    repo.commit('chore: start');
    repo.commit('fix: it', 'old.txt');
    const env = { GIT_SEQUENCE_EDITOR: 'sed -i s/^pick/reword/', GIT_EDITOR: 'echo Bad. >' };
    await (await repo.form(command, { env })).sees(/amending[^]*Files +old\.txt/);
  });
});
