import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createBranch, findId, listHeaders, runPrinted } from '../support/branch.ts';
import { createRepo } from '../support/in-process.ts';

/** A branch `mine` with one refused commit, cut from a remote branch that has another. */
function createCutFrom(base) {
  const repo = createBranch(['fix: Theirs.'], {}, createRepo);
  repo.git('push', 'origin', `topic:${base}`);
  repo.git('switch', '--create', 'mine', `origin/${base}`);
  repo.git('branch', '-D', 'topic');
  repo.commit('fix: Mine.');
  return repo;
}

test.each(['develop', 'release/1.x', 'jane/login'])(
  'a branch that tracks origin/%s leaves its commits alone, and offers no push to it',
  async (base) => {
    const repo = createCutFrom(base);
    const { status, stderr } = await repo.run('cz-ink reword --yes');
    expect([status, listHeaders(repo)]).toEqual([0, ['fix: Theirs.', 'fix: mine']]);
    expect(stderr).toContain(`is also on origin/${base}, and will be left alone`);
    expect(stderr).not.toContain('push');
  },
);

test('check advises a command that stays on your own commits, or none', async () => {
  const repo = createCutFrom('develop');
  for (const options of ['--branch', `--from ${'0'.repeat(40)}`]) {
    expect((await repo.run(`cz-ink check ${options}`)).stderr).toMatch(
      /refuses 1 of 1 commit\.\nTo repair it, run: cz-ink reword\n$/,
    );
  }
  expect((await repo.run('cz-ink check --from main')).stderr).toMatch(
    /origin\/develop cannot be reworded: 1 of these\.\n.*run: cz-ink reword --from origin\/develop\n$/,
  );
  await repo.run('cz-ink reword --yes');
  expect((await repo.run('cz-ink check --branch')).status).toBe(0);
  expect((await repo.run('cz-ink check --from main')).stderr).not.toContain('To repair');
});

test('it says whose commit it rewords, where that is not yours', async () => {
  const repo = createBranch(['fix: Mine.'], {}, createRepo);
  repo.git('commit', '--allow-empty', '--author=Jane <jane@example.com>', '-m', 'fix: Hers.');
  expect((await repo.run('cz-ink reword --dry-run')).stderr).toContain(
    'includes 1 commit by Jane <jane@example.com>.',
  );
});

test('a commit that is named is reworded, with a warning', async () => {
  const repo = createCutFrom('develop');
  const { stderr } = await repo.run('cz-ink reword --from main --yes');
  expect(listHeaders(repo)).toEqual(['fix: theirs', 'fix: mine']);
  expect(stderr).toMatch(/^Warning: 1 commit \(\w+\) is also on origin\/develop/);
  expect(stderr).not.toContain('push');
});

test('the form says of such a commit who else has it', async () => {
  const terminal = await createCutFrom('develop').form('cz-ink reword --from main');
  await terminal.sees(/reword 1 of 2 · \w+ · also on origin\/develop\n/);
  await terminal.press('escape').sees(/reword 2 of 2 · \w+\n/);
  expect(await terminal.press('ctrl+c').exitCode()).toBe(130);
});

test("a colleague's branch that was merged in keeps its ids", async () => {
  const repo = createCutFrom('jane');
  repo.git('switch', '--create', 'feature', '--no-track', 'main');
  repo.commit('fix: Before.', 'before.txt');
  repo.git('merge', '--no-edit', 'origin/jane');
  repo.git('push', 'origin', 'feature');
  const { stderr } = await repo.run('cz-ink reword --yes');
  expect([repo.message('HEAD~'), findId(repo, 'HEAD^2')]).toEqual([
    'fix: before',
    findId(repo, 'origin/jane'),
  ]);
  expect(stderr).toContain('To push: git push --force-with-lease origin feature\n');
});

test('rebase.updateRefs moves stacked branches, but none that is checked out, and the undo covers them', async () => {
  const repo = createBranch(['fix: One.', 'feat: two', 'feat: three'], {}, createRepo);
  repo.git('config', 'rebase.updateRefs', 'true');
  repo.git('branch', 'lower', 'HEAD~2');
  repo.git('worktree', 'add', '-b', 'busy', '../busy', 'HEAD~');
  const refs = repo.git('show-ref');
  const { stderr } = await repo.run('cz-ink reword --yes');
  expect(findId(repo, 'lower')).toBe(findId(repo, 'HEAD~2'));
  expect(stderr).toMatch(/updateRefs: lower\n[^]*Still on the old commits: busy\n/);
  await runPrinted(repo, stderr, 'To undo: ');
  expect(repo.git('show-ref')).toBe(refs);
});

test('the commit at the edge of a shallow clone is refused, and a later one is not', async () => {
  const repo = createBranch(['fix: One.', 'fix: Two.'], {}, createRepo);
  repo.git('clone', '--depth=2', pathToFileURL(repo.dir).href, 'shallow');
  repo.git('-C', 'shallow', 'remote', 'set-head', 'origin', '--delete');
  expect(await repo.run('cz-ink reword HEAD~ --yes', { cwd: 'shallow' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('git fetch --unshallow'),
  });
  await repo.run('cz-ink reword HEAD --yes', { cwd: 'shallow' });
  repo.git('-C', 'shallow', 'fsck');
  expect(repo.git('-C', 'shallow', 'log', '--format=%s')).toBe('fix: two\nfix: One.\n');
});

test('reverts follow the commits that they undo', async () => {
  const repo = createBranch(['feat: One.', 'feat: two'], {}, createRepo);
  repo.git('revert', '--no-edit', 'HEAD~');
  repo.git('revert', '--no-edit', 'HEAD~');
  await repo.run('cz-ink reword --yes');
  expect([repo.message('HEAD~'), repo.message()]).toEqual([
    `Revert "feat: one"\n\nThis reverts commit ${findId(repo, 'HEAD~3')}.`,
    `Revert "feat: two"\n\nThis reverts commit ${findId(repo, 'HEAD~2')}.`,
  ]);
});

test.each([
  ['Shift_JIS', '~/a \\ \x93\xfa\x96\x7b \x81\x60 \x87\x90'],
  ['EUC-JP', '1\xa1\xc1\x32 \xa1\xdd'],
])('a body in %s keeps its bytes', async (encoding, body) => {
  const repo = createBranch([], {}, createRepo);
  repo.write('../message', Buffer.from(`fix: Open ~ too.\n\n${body}\n`, 'latin1'));
  repo.git('-c', `i18n.commitEncoding=${encoding}`, 'commit', '--allow-empty', '-F', '../message');
  expect(await repo.run('cz-ink reword --yes')).toMatchObject({ status: 0 });
  const { stdout } = await repo.run(['sh', '-c', 'git cat-file commit HEAD | base64']);
  const stored = Buffer.from(stdout, 'base64').toString('latin1');
  expect(stored.slice(stored.indexOf('\n\n'))).toBe(`\n\nfix: open ~ too\n\n${body}\n`);
});

test.for(
  ['files', 'reftable'].flatMap((refs) => [
    [refs, 'cherry-pick'],
    [refs, 'revert'],
  ]),
)('with refs in %s, it refuses during a %s', async ([format, command], { skip }) => {
  const repo = createBranch(['fix: One.'], {}, createRepo);
  if (format === 'reftable') {
    skip((await repo.run('git refs migrate --ref-format=reftable')).status !== 0);
  }
  repo.commit('fix: two', 'file-0.txt');
  await repo.run(`git ${command} HEAD~`);
  expect(await repo.run('cz-ink reword --yes')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`git ${command} --abort`),
  });
});
