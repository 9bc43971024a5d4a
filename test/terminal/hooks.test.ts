import { describe, expect, test } from 'vitest';
import { tool } from '../support/paths.ts';
import { COMMITLINT, CONVENTIONAL, createRepo } from '../support/in-process.ts';

const COMMIT_MSG = { 'commit-msg': 'cz-ink hook commit-msg "$1"' };
const BOTH = { ...COMMIT_MSG, 'prepare-commit-msg': 'cz-ink hook prepare-commit-msg "$@"' };
const BODY = 'First paragraph.\n\nSecond paragraph.';
const REJECTED = ['git', 'commit', '-m', 'added stuff', '-m', BODY];

/** An editor that puts a message above what git has prepared. */
function editorWriting(repo, message) {
  repo.write('.git/typed', message);
  repo.write(
    '.git/editor',
    '#!/bin/sh\ncat .git/typed "$1" > .git/edited; mv .git/edited "$1"\n',
    0o755,
  );
  return { env: { GIT_EDITOR: '.git/editor' } };
}

describe('commit-msg', () => {
  test('a refused message opens the form on its first fault, and the same commit goes on', async () => {
    const repo = createRepo({ hooks: COMMIT_MSG, config: CONVENTIONAL, packages: COMMITLINT });
    const terminal = await (await repo.form(REJECTED)).sees(/❯ Type[^]*Subject +added stuff/);
    expect(await terminal.type('feat\r').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe(`feat: added stuff\n\n${BODY}`);
    expect((await repo.run('cz-ink --retry --allow-empty')).stderr).toContain('no draft');
  });

  test.each([
    ['no terminal', (repo) => repo.run(REJECTED).then(({ status, stderr }) => [status, stderr])],
    [
      'output captured',
      (repo) =>
        inPty(repo, [
          'sh',
          '-c',
          'out=$("$@" 2>&1); s=$?; echo "$out"; exit $s',
          'sh',
          ...REJECTED,
        ]),
    ],
    ['CI set', (repo) => inPty(repo, REJECTED, { CI: '1' })],
    ['CZ_INK=0', (repo) => inPty(repo, REJECTED, { CZ_INK: '0' })],
    ['TERM=dumb', (repo) => inPty(repo, REJECTED, { TERM: 'dumb' })],
  ])('with %s, it prints the problems and keeps a draft', async (_, commit) => {
    const repo = createRepo({ hooks: COMMIT_MSG });
    const [status, output] = await commit(repo);
    expect([status, output]).toEqual([
      1,
      expect.stringMatching(/type-empty[^]*kept as a draft. To fix it and commit, run: cz-ink/),
    ]);
    expect(output).not.toContain('\x1b');
    const form = await repo.form('cz-ink', { rows: 40 });
    await form.sees(/Subject +added stuff[^]*│ Second paragraph/);
  });

  async function inPty(repo, command, env) {
    const terminal = repo.open(command, { env });
    return [await terminal.exitCode(), terminal.raw];
  }

  test('--tty prompts through a hook manager that pipes', async () => {
    const repo = createRepo({
      hooks: { 'commit-msg': 'cz-ink hook commit-msg "$1" --tty > .git/log 2>&1' },
    });
    const terminal = await (
      await repo.form(['git', 'commit', '-m', 'fix: Close it'])
    ).sees('^R → close it');
    await terminal.resize(44, 20).sees(/^(?=.{1,44}$).*\^R fix +\^L actions/m);
    expect(await terminal.press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix: close it');
  });

  test('Ctrl-C aborts the commit and restores the terminal', async () => {
    const repo = createRepo({ hooks: COMMIT_MSG });
    const terminal = await repo.form(['sh', '-c', 'git commit -m bad; echo "status $?"; stty -a']);
    await terminal.press('ctrl+c').exitCode();
    expect(terminal.screen).toMatch(/status 1[^]* icanon .* echo /);
    expect([repo.commitCount(), terminal.isRestored]).toEqual([0, true]);
  });

  test('an empty message is left for git to abort', async () => {
    const repo = createRepo({ hooks: COMMIT_MSG });
    const terminal = repo.open('git commit', editorWriting(repo, ''));
    expect(await terminal.exitCode()).toBe(1);
    expect(terminal.screen).toMatch(/^Aborting commit due to empty commit message\.$/);
  });

  test.each(['#', ';'])(
    'comments with %s and the diff of -v are neither linted nor put in a field',
    async (comment) => {
      const repo = createRepo({ hooks: COMMIT_MSG });
      repo.git('config', 'core.commentChar', comment);
      repo.stage('long.txt', `${'x'.repeat(300)}\n`);
      const terminal = await (
        await repo.form('git commit -v', editorWriting(repo, 'fix: Close it\n'))
      ).sees(/\^R[^]*\+xxx/);
      const [aboveDiffPane] = terminal.screen.split('change.txt ─');
      expect(aboveDiffPane).not.toMatch(/xxx|Please enter|max-line/);
      await terminal.press('ctrl+r', 'enter').type(`${comment}12 is lost`).sees('git will drop');
      expect(await terminal.press('ctrl+u', 'ctrl+s').exitCode()).toBe(0);
      expect(repo.message()).toBe('fix: close it');
    },
  );

  test('a good message loads no Ink', async () => {
    const repo = createRepo({ hooks: COMMIT_MSG, ownCache: true });
    expect((await repo.run(['git', 'commit', '-qm', 'fix: it'])).status).toBe(0);
    expect(repo.caches().join()).toMatch(/-cli-/);
    expect(repo.caches().join()).not.toMatch(/-form-/);
  });

  test('the verdict is that of commitlint --edit', async () => {
    const repo = createRepo({ config: CONVENTIONAL, packages: COMMITLINT });
    const messages = [
      'fix: it\n',
      'fix: it\nno blank line\n',
      'fix: it \n',
      `fix: it\n\n# ${'long '.repeat(30)}\n`,
      `fix: it\n\n${'long '.repeat(30)}\n`,
      '# a comment\nfix: it\n',
      'Merge branch x\n',
      'wip\n',
      '',
    ];
    for (const message of messages) {
      repo.write('message', message);
      const [ours, theirs] = await Promise.all([
        repo.run('cz-ink hook commit-msg message'),
        repo.run([process.execPath, tool('@commitlint/cli/cli.js'), '--edit', 'message']),
      ]);
      expect([message, ours.status]).toEqual([message, theirs.status]);
    }
  });
});

describe('with both hooks', () => {
  test('merges, rebases, squashes, picks, fixups and good messages pass in silence', async () => {
    const config =
      "export default { extends: ['@commitlint/config-conventional'], ignores: [(text) => text.startsWith('wip')] };";
    const repo = createRepo({ hooks: BOTH, config });
    repo.commit('fix: base');
    for (const branch of ['merged', 'picked', 'squashed', 'rebased']) {
      repo.git('checkout', '-qb', branch, 'main');
      repo.commit(`fix: ${branch}`, `${branch}.txt`);
    }
    const script = [
      'git config advice.waitingForEditor false',
      'git checkout -q main',
      'git merge -q --no-ff --no-edit merged',
      'git cherry-pick picked',
      'git merge -q --squash squashed 2>&1',
      'git commit -qm "fix: squash"',
      'git commit -q --allow-empty -m "wip anything"',
      'git checkout -q rebased',
      'git commit -q --allow-empty --fixup HEAD',
      'git rebase -q -i --autosquash main',
      'git commit -q --amend --no-edit',
    ].join(' && ');
    const terminal = repo.open(['sh', '-c', `(${script}) > /dev/null`], {
      env: { GIT_EDITOR: 'true' },
    });
    expect([await terminal.exitCode(), terminal.raw]).toEqual([0, '']);
  });

  test('cz-ink asks once, and pre-commit runs once', async () => {
    const repo = createRepo({ hooks: { ...BOTH, 'pre-commit': 'echo ran >> .git/runs' } });
    expect(await (await repo.real.form()).type('fix: it').press('ctrl+s').exitCode()).toBe(0);
    expect([repo.message(), repo.read('.git/runs')]).toEqual(['fix: it', 'ran\n']);
  });
});

describe('prepare-commit-msg', () => {
  test('a plain commit opens the form, and its sign-off is shown and stored once', async () => {
    const repo = createRepo({ hooks: BOTH });
    const terminal = await repo.form('git commit -s', editorWriting(repo, ''));
    await terminal.type('feat(api): add login').sees('│ Signed-off-by');
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('feat(api): add login\n\nSigned-off-by: Test <test@example.com>');
  });

  test("Esc skips to git's editor", async () => {
    const repo = createRepo({ hooks: BOTH });
    const terminal = await repo.form('git commit', editorWriting(repo, 'fix: from the editor\n'));
    expect(await terminal.press('escape').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix: from the editor');
  });

  test('Ctrl-C aborts', async () => {
    const repo = createRepo({ hooks: BOTH });
    const terminal = await repo.form('git commit', editorWriting(repo, 'fix: from the editor\n'));
    expect([await terminal.press('ctrl+c').exitCode(), repo.commitCount()]).toEqual([1, 0]);
  });

  test('with no terminal, it does nothing', async () => {
    const repo = createRepo({ hooks: BOTH });
    expect(await repo.run('git commit -q', editorWriting(repo, 'fix: it\n'))).toMatchObject({
      status: 0,
      stderr: '',
    });
  });
});
