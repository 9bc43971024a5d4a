import fs from 'node:fs';
import { expect, test } from 'vitest';
import { listCommitted, readStatus } from '../support/changed-files.ts';
import {
  createProject,
  listTools,
  openShell,
  readFiles,
  startCommit,
  waitForHooks,
} from '../support/staged-file-hooks.ts';

test.each(listTools())('Ctrl-C while %s runs loses nothing, and --retry commits', async (name) => {
  const repo = await createProject(name);
  const before = readFiles(repo);
  repo.write('.git/wait', '');
  const shell = await openShell(repo);
  await startCommit(repo, shell, 'npm run commit');
  await shell.until(() => fs.existsSync(repo.path('.git/waiting')));
  await waitForHooks(repo, shell.press('ctrl+c'));
  expect(readFiles(repo)).toEqual(before);
  expect(readStatus(repo)).toEqual(['MM a.txt', 'M  b.txt', ' M c.txt', '?? d.txt']);

  fs.rmSync(repo.path('.git/wait'));
  expect((await repo.run('npm run commit -- --retry')).status).toBe(0);
  expect([repo.message(), listCommitted(repo)]).toEqual(['fix: it', 'M a.txt M b.txt']);
  expect(readFiles(repo)).toEqual(before);
});

test.each(['SIGTERM', 'SIGHUP'])('%s stops git, and the outcome is still told', async (signal) => {
  const repo = await createProject('lint-staged');
  repo.hook('pre-commit', 'touch .git/waiting; exec sleep 60');
  const form = (await repo.form('node_modules/.bin/cz-ink')).press('shift+tab');
  form.type('b.t ').press('ctrl+u').type('a.t  \rfix: it').press('ctrl+s');
  await form.until(() => fs.existsSync(repo.path('.git/waiting')));
  form.process.kill(signal);
  expect(await form.exitCode()).toBe({ SIGTERM: 143, SIGHUP: 129 }[signal]);
  expect(form.screen).toMatch(/No longer staged: a.txt[^]*update-index[^]*No commit was made/);
  expect(readStatus(repo)).toEqual([' M a.txt', 'M  b.txt', ' M c.txt', '?? d.txt']);
});
