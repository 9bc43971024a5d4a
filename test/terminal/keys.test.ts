import { expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

test('an unmarked paste in Subject fills the body, and commits nothing', async () => {
  const repo = createRepo();
  const terminal = await (await repo.form()).type('fix: ').sees('❯ Subject');
  await terminal
    .send('close the socket\r\rIt leaked on retry.\r\rNow it does not.\r')
    .sees('│ Now it does not.');
  expect(repo.commitCount()).toBe(0);
  expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fix: close the socket\n\nIt leaked on retry.\n\nNow it does not.');
});

test.each([
  ['before', 'open'],
  ['after', 'form'],
])('an unmarked paste in Type, %s the first frame, loses nothing', async (_, start) => {
  const repo = createRepo();
  const terminal = await repo[start]('cz-ink', { rows: 40 });
  await terminal
    .send('close the socket\r\rIt leaked on retry.\r\rNow it does not.\r')
    .sees(/Subject +close the socket[^]*│ It leaked on retry\.[^]*│ Now it does not\./);
  expect([terminal.screen.includes('BREAKING'), repo.commitCount()]).toEqual([false, 0]);
});

test('an unmarked paste that takes several reads keeps its tabs and lines', async () => {
  const repo = createRepo();
  const body = Array.from({ length: 600 }, (_, at) => `row ${at}\n\tof the log`).join('\n');
  const terminal = await repo.form();
  await terminal.send(`fix: it\n\n${body}\n`.replaceAll('\n', '\r\n')).sees('│ row 0');
  expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe(`fix: it\n\n${body}`);
});

test("Alt-Left and rxvt's Ctrl-Left move by a word, and reports do nothing", async () => {
  const repo = createRepo();
  const terminal = (await repo.form()).type('fix: one two three');
  terminal.send('\x1b\x1b[D\x1bOd\x1b[I\x1b]11;rgb:0/0/0\x07\x1b[<0;1;1M').type('and ');
  expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
  expect(repo.message()).toBe('fix: one and two three');
});
