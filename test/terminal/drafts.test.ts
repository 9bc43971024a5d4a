import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';
import { abandon, expectRestored, typed } from '../support/typed-draft.ts';

describe('every field is back after', () => {
  test('the terminal is closed', async () => {
    const repo = createRepo();
    const terminal = await typed(repo);
    terminal.process.destroy();
    await terminal.until(() => repo.processes().length === 0);
    await expectRestored(repo);
  });

  test('a kill that leaves no time to save', async () => {
    const repo = createRepo();
    const terminal = await typed(repo);
    await terminal.until(() =>
      repo.drafts().some((file) => fs.readFileSync(file, 'utf8').includes('Closes #1')),
    );
    terminal.process.kill('SIGKILL');
    await terminal.until(() => repo.processes().length === 0);
    await expectRestored(repo);
  });
});

test('two runs at once each keep their text', async () => {
  const repo = createRepo();
  await abandon(repo, 'fix: both');
  const runs = await Promise.all([repo.form(), repo.form()]);
  for (const [index, terminal] of runs.entries())
    await (await terminal.sees('│ fix: both')).type(` ${index}`).sees(`both ${index}`);
  await Promise.all(runs.map((terminal) => terminal.press('ctrl+c').exitCode()));
  const texts = repo.drafts().map((file) => JSON.parse(fs.readFileSync(file, 'utf8')).text);
  expect(texts.sort()).toEqual(['fix: both 0', 'fix: both 1']);
});

describe('where a draft cannot be saved, that is said, and the text is printed:', () => {
  test.each([
    ['no folder can be made', (repo) => (repo.write('.git/cz-ink', ''), 'cz-ink')],
    ['no byte can be written', () => ['sh', '-c', 'trap "" XFSZ; ulimit -f 0; exec cz-ink']],
  ])('%s', async (_, prepare) => {
    const repo = createRepo();
    const terminal = await (
      await repo.form(prepare(repo))
    )
      .type('fix: precious')
      .sees('The draft cannot be saved');
    expect(await terminal.press('ctrl+c').exitCode()).toBe(130);
    expect(terminal.screen).toMatch(/could not be saved[^]*\n\nfix: precious/);
  });
});
