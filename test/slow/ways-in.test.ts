// Each way into the form, under each real tool that checks staged files.
import { describe, expect, test } from 'vitest';
import { listCommitted, TEN_LINES } from '../support/changed-files.ts';
import {
  createProject,
  listTools,
  openShell,
  readFiles,
  startCommit,
  waitForHooks,
} from '../support/staged-file-hooks.ts';

const RETRY = 'npm run commit -- --retry';

function expectCommitted(repo) {
  expect([repo.message(), listCommitted(repo)]).toEqual(['fix: it', 'M a.txt M b.txt']);
  expect(repo.git('show', 'HEAD:a.txt')).toBe(`staged\n${TEN_LINES}`);
}

describe.each(listTools())('under %s', (name) => {
  test.each([
    ['npm run commit', RETRY],
    ['npm run cz', 'npm run cz -- --retry'],
    ['git cz', RETRY],
  ])('%s is refused, and %s commits the repair', async (command, retry) => {
    const repo = await createProject(name);
    repo.write('b.txt', 'BAD\n');
    const before = readFiles(repo);
    const shell = await openShell(repo);
    await startCommit(repo, shell, command);
    if (command === 'npm run commit') (await shell.sees('try again')).press('ctrl+c');
    await waitForHooks(repo, shell);
    expect([readFiles(repo), repo.commitCount()]).toEqual([before, 1]);

    repo.stage('b.txt', 'repaired\n');
    expect(await repo.open(retry).exitCode()).toBe(0);
    expectCommitted(repo);
    expect(readFiles(repo)).toEqual(before.with(1, 'repaired\n'));
  });

  test('Enter commits the repair in the same run', async () => {
    const repo = await createProject(name);
    repo.write('b.txt', 'BAD\n');
    const before = readFiles(repo);
    const shell = await openShell(repo);
    await startCommit(repo, shell, 'npm run commit');
    await shell.sees(/BAD[^]*try again/);
    repo.write('b.txt', 'repaired\n');
    await shell.press('enter').sees('files remain');
    expectCommitted(repo);
    expect(repo.git('show', 'HEAD:b.txt')).toBe('repaired\n');
    expect(readFiles(repo)).toEqual(before.with(1, 'repaired\n'));
  });

  test('the commit-msg hook repairs a message', async () => {
    const repo = await createProject(name);
    const before = readFiles(repo);
    repo.hook('commit-msg', 'node_modules/.bin/cz-ink hook commit-msg "$1"');
    repo.git('add', 'b.txt');
    const form = await (await repo.form(['git', 'commit', '-m', 'fix: It'])).sees('^R → it');
    expect(await form.press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);
    expectCommitted(repo);
    expect(readFiles(repo)).toEqual(before);
  });
});

test('npm run commit -s says that npm has kept the option, and its advice signs off', async () => {
  const repo = await createProject('lint-staged');
  const form = await (await repo.form('npm run commit -s')).sees('npm kept -s');
  const [, command] = /To sign off, run: (.*-s)/.exec(form.screen);
  await form.press('ctrl+c').exitCode();
  const signing = await (
    await repo.form(['sh', '-c', command])
  )
    .type('fix: it')
    .sees('│ Signed-off');
  expect(signing.screen).not.toContain('npm kept');
});
