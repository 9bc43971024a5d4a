import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

test('a second form leaves the draft of the first alone', async () => {
  const repo = createRepo();
  const first = await (await repo.form()).type('fix: first').sees('│ fix: first');
  await first.until(() => repo.drafts().length === 1);
  const second = await (await repo.form()).sees('Ctrl-Z brings back');
  expect(await second.type('docs: second').press('ctrl+s').exitCode()).toBe(0);
  first.process.kill('SIGKILL');
  await first.exitCode();
  await repo.run('cz-ink --retry --allow-empty');
  expect(repo.git('log', '--format=%s')).toBe('fix: first\ndocs: second\n');
});

test.each([
  ['the terminal is closed', (terminal) => terminal.process.destroy()],
  [
    'a Ctrl-C, and a second one in the form',
    async (terminal) =>
      (await terminal.press('ctrl+c').sees('text that you saved')).press('ctrl+c'),
  ],
])('text that was saved in the editor is one Ctrl-Z away after %s', async (_, interrupt) => {
  const repo = createRepo();
  const script =
    '#!/bin/sh\nsed -i "1a \\\\\\nWritten at length." "$1"\ntouch .git/saved\nexec sleep 60\n';
  repo.write('.git/editor', script, 0o755);
  const terminal = await repo.form('cz-ink', { env: { GIT_EDITOR: '.git/editor' } });
  await terminal
    .type('fix: it')
    .press('ctrl+o')
    .until(() => fs.existsSync(repo.path('.git/saved')));
  await interrupt(terminal);
  await terminal.until(() => repo.processes().length === 0);
  const next = await (await repo.form()).sees('saved in the editor');
  expect(await next.press('ctrl+z', 'ctrl+s').exitCode()).toBe(0);
  expect([repo.message(), repo.drafts()]).toEqual(['fix: it\n\nWritten at length.', []]);
});
