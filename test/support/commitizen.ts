import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, tool } from './paths.ts';
import { createRepo } from './repo.ts';

const HANGING = '- one item\n  with a hanging line\n\n      and code\nend';

/** Defines the tests of the adapter under one major version of commitizen. */
export function testCommitizen(major) {
  function project({ path = 'cz-ink', ...rest } = {}) {
    const repo = createRepo({
      files: { 'package.json': JSON.stringify({ config: { commitizen: { path } } }) },
      ...rest,
    });
    repo.link('cz-ink', ROOT);
    // commitizen looks for an adapter beside itself, and here it lies outside the project.
    repo.env.NODE_PATH = repo.path('node_modules');
    for (const name of ['cz', 'git-cz'])
      fs.symlinkSync(tool(`commitizen-${major}/bin/git-cz`), join(repo.scratch, 'bin', name));
    return repo;
  }

  test.each([
    ['cz', 'cz-ink', HANGING],
    ['git cz', 'node_modules/cz-ink', `${HANGING}\nC:\\new \\\`a\\\` \\\nb`],
  ])('%s with the path %s stores the preview', async (command, path, body) => {
    const repo = project({ path });
    const terminal = (await repo.form(command)).type('feat(api): add login\r').paste(body);
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe(`feat(api): add login\n\n${body}`);
  });

  test('a cancel exits non-zero, with no stack', async () => {
    const terminal = (await project().form('git cz')).press('ctrl+c');
    expect(await terminal.exitCode()).toBe(130);
    expect(terminal.screen).not.toMatch(/^\s+at /m);
  });

  test('--retry commits what a hook refused', async () => {
    const repo = project({ hooks: { 'pre-commit': 'exit 1' } });
    expect(
      await (await repo.form('cz')).type('fix: in C:\\new').press('ctrl+s').exitCode(),
    ).not.toBe(0);
    repo.hook('pre-commit', 'true');
    expect(await repo.open('cz --retry').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix: in C:\\new');
  });

  test('with both hooks it asks once, and -s is previewed and stored once', async () => {
    const repo = project({
      hooks: {
        'pre-commit': 'echo ran >> .git/runs',
        'commit-msg': 'cz-ink hook commit-msg "$1"',
        'prepare-commit-msg': 'cz-ink hook prepare-commit-msg "$@"',
      },
    });
    const terminal = await (await repo.form('git cz -s')).type('fix: it').sees('│ Signed-off-by');
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect([repo.message(), repo.read('.git/runs')]).toEqual([
      'fix: it\n\nSigned-off-by: Test <test@example.com>',
      'ran\n',
    ]);
  });

  test.each([
    ['cz', {}],
    ['git commit', { 'prepare-commit-msg': 'exec < /dev/tty && cz --hook' }],
  ])('%s with -s and --trailer stores each line once', async (command, hooks) => {
    const repo = project({ hooks });
    const words = [...command.split(' '), '-s', '--trailer', 'Refs: #4'];
    const terminal = await repo.form(words, { env: { GIT_EDITOR: 'true' } });
    await terminal.type('fix: it').sees('│ Refs: #4');
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix: it\n\nSigned-off-by: Test <test@example.com>\nRefs: #4');
  });

  test.runIf(major === 5)('--hook keeps the line of -s on a system without /proc', async () => {
    const repo = project({ hooks: { 'prepare-commit-msg': 'exec < /dev/tty && cz --hook' } });
    repo.write(
      '../no-proc.cjs',
      `const fs = require('fs');
const { readFileSync } = fs;
fs.readFileSync = (path, ...rest) => readFileSync(/^.proc./.test(path) ? '/none' : path, ...rest);`,
    );
    const env = { GIT_EDITOR: 'true', NODE_OPTIONS: `--require ${repo.path('../no-proc.cjs')}` };
    const terminal = await repo.form('git commit -s', { env });
    expect(await terminal.type('fix: it').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix: it\n\nSigned-off-by: Test <test@example.com>');
  });

  test.each(major === 6 ? ['-e', '--cleanup=strip'] : ['-e'])(
    '%s warns of a line that git will drop',
    async (option) => {
      const terminal = await project().form(['cz', option]);
      await terminal.type('fix: it').press('tab').type('#1 is lost').sees('git will drop');
    },
  );

  test('--hook writes the message for git, and says what will change on the way', async () => {
    const repo = project({ hooks: { 'prepare-commit-msg': 'exec < /dev/tty && cz --hook' } });
    const terminal = (await repo.form('git commit', { env: { GIT_EDITOR: 'true' } })).type(
      'fix: it\r',
    );
    await terminal.type('#1 C:\\new').sees('git will drop');
    if (major === 4) await terminal.sees('will turn \\n into a line break');
    expect(await terminal.press('ctrl+u').paste(HANGING).press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe(`fix: it\n\n${HANGING}`);
  });
}
