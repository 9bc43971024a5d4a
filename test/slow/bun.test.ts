import { expect, test } from 'vitest';
import { BIN, tool } from '../support/paths.ts';
import { COMMITLINT, CONVENTIONAL, createRepo } from '../support/repo.ts';

/** The program of the `bun` package. Its install script, which is not run, would only link this. */
const BUN = tool(`@oven/bun-linux-${process.arch === 'arm64' ? 'aarch64' : 'x64'}/bin/bun`);

test.each([
  ['its own', COMMITLINT],
  ['the bundled', []],
])('under Bun, a project with %s commitlint commits in three ways', async (_, packages) => {
  const hooks = { 'commit-msg': `exec ${BUN} ${BIN} hook commit-msg "$1"` };
  const repo = createRepo({ config: CONVENTIONAL, packages, hooks });
  const terminal = await (await repo.form([BUN, BIN])).type('fix: By form').sees('subject-case');
  expect(await terminal.press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);

  repo.stage();
  expect((await repo.run([BUN, BIN, '--yes', '-m', 'fix: by options'])).status).toBe(0);

  repo.stage();
  expect((await repo.run(['git', 'commit', '-m', 'fix: Refused'])).status).toBe(1);
  expect((await repo.run(['git', 'commit', '-m', 'fix: by git'])).status).toBe(0);
  expect(repo.git('log', '--format=%s')).toBe('fix: by git\nfix: by options\nfix: by form\n');
});
