import { describe, expect, test } from 'vitest';
import { COMMITLINT, CONVENTIONAL, createRepo } from '../support/repo.ts';

async function committed(repo, terminal) {
  expect(await terminal.press('ctrl+s').exitCode(), terminal.screen).toBe(0);
  return repo.message();
}

test("a header typed straight through is committed, under the project's own commitlint", async () => {
  const repo = createRepo({ config: CONVENTIONAL, packages: COMMITLINT });
  const terminal = (await repo.form()).type('feat(api): add login');
  expect(await committed(repo, terminal)).toBe('feat(api): add login');
  expect(terminal.screen).toMatch(/^\[main \(root-commit\) \w+\] feat\(api\): add login/m);
});

describe('quick keys', () => {
  test('typed before the first frame count, in order', async () => {
    const repo = createRepo({ config: CONVENTIONAL, packages: COMMITLINT });
    const terminal = await repo
      .open()
      .send('fix\rapi\rtyped early')
      .sees('│ fix(api): typed early');
    expect(await committed(repo, terminal)).toBe('fix(api): typed early');
    expect(terminal.screen).toContain('] fix(api)');
  });
});

describe('other programs', () => {
  test("Ctrl-O edits the whole message in git's editor, which gets the keys", async () => {
    const repo = createRepo({ files: { 'my editor': '' } });
    repo.write('edit me', '#!/bin/sh\nprintf "more? "; read line; echo "$line" >> "$1"\n', 0o755);
    repo.git('config', 'core.editor', '"./edit me"');
    const terminal = await (await repo.form()).type('fix: close it').press('ctrl+o').sees('more?');
    await terminal.type('#1 from the editor\r').sees(/Body +#1 from the editor/);
    expect(await committed(repo, terminal)).toBe('fix: close it\n\n#1 from the editor');
  });

  test("Ctrl-G shows the diff in git's pager", async () => {
    const repo = createRepo({ staged: false });
    repo.stage('a.txt', 'a new line\n');
    const terminal = await repo.form('cz-ink', { env: { GIT_PAGER: 'sed s/^/paged:/' } });
    await terminal
      .type('fix: it')
      .press('ctrl+g')
      .sees(/paged:\+a new line[^]*│ fix: it/);
    expect(await committed(repo, terminal)).toBe('fix: it');
  });
});
