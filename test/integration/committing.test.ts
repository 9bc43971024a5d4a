import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';

const YES = ['cz-ink', '--yes', '--type', 'fix', '--subject', 'close it'];
const onlyType = (type) => JSON.stringify({ rules: { 'type-enum': [2, 'always', [type]] } });
const changedIn = (repo) => repo.git('show', '--format=', '--name-only').trim().split('\n');

describe('an existing message', () => {
  const old =
    'fix(api): close it\n\nA  line   as it was.  \n\nReviewed-on: somewhere\nChange-Id: I123';

  test('--amend with nothing staged fills the form, and keeps trailers and the count', async () => {
    const repo = createRepo();
    repo.commit(old);
    const terminal = await (
      await repo.form('cz-ink --amend')
    ).sees(/Scope +api.*\n.*Subject +close it/);
    expect(await terminal.type(' now').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toMatch(
      /^fix\(api\): close it now\n[^]*\n\nReviewed-on: somewhere\nChange-Id: I123$/,
    );
    expect(repo.commitCount()).toBe(1);
  });

  test.each([
    [['--amend']],
    [['-C', 'HEAD']],
    [['-cHEAD']],
    [['-F', 'message.txt']],
    [['--mess', old]],
    [old.split('\n\n').flatMap((paragraph) => ['-m', paragraph])],
  ])('given with %j comes back unchanged', async (options) => {
    const repo = createRepo({ files: { 'message.txt': `${old}\n` } });
    repo.commit(old);
    repo.stage();
    const terminal = await (await repo.form(['cz-ink', ...options])).sees('│ fix(api): close it');
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe(old);
  });

  test('-C keeps the author and the date, unless --reset-author is given', async () => {
    const repo = createRepo();
    repo.git(
      'commit',
      '-m',
      'fix: it',
      '--author=Other <other@example.com>',
      '--date=2001-02-03T04:05:06+02:00',
    );
    const author = () => repo.git('log', '-1', '--format=%an %aI').trim();
    await repo.run('cz-ink --yes --allow-empty -C HEAD');
    expect([repo.commitCount(), author()]).toEqual([2, 'Other 2001-02-03T04:05:06+02:00']);
    await repo.run('cz-ink --yes --allow-empty -C HEAD --reset-author');
    expect(author()).toMatch(/^Test 20[2-9]/);
  });

  test('a field option changes that field alone', async () => {
    const repo = createRepo();
    repo.commit('fix(api): close it\n\nWhy.\n\nRefs: #1');
    await repo.run('cz-ink --yes --amend --type feat --issue 2');
    expect(repo.message()).toBe('feat(api): close it\n\nWhy.\n\nRefs: #1\nRefs: #2');
  });

  test.each([
    [['merge', 'side'], /^Merge branch 'side'$/],
    [['cherry-pick', 'side'], /^fix: on the side$/],
    [['revert', '--no-commit', 'HEAD'], /^Revert "fix: on main"\n\nThis reverts commit \w+\.$/],
  ])("during %j, git's own is offered and can be kept", async (command, message) => {
    const repo = createRepo();
    repo.commit('fix: base');
    repo.git('checkout', '-qb', 'side');
    repo.commit('fix: on the side');
    repo.git('checkout', '-q', 'main');
    repo.commit('fix: on main');
    await repo.run(['git', ...command]);
    repo.stage();
    const terminal = await (await repo.form()).sees(/│ \w/);
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toMatch(message);
    expect(repo.git('status')).not.toMatch(/merging|cherry-picking|reverting/);
  });
});

describe('what is committed', () => {
  function twoChanges() {
    const repo = createRepo();
    repo.stage('sub/a.txt');
    repo.commit('fix: base', 'b.txt');
    repo.write('sub/a.txt', 'changed');
    repo.write('b.txt', 'changed');
    return repo;
  }

  test('a clean tree is said before any question', async () => {
    const repo = twoChanges();
    repo.git('checkout', '.');
    const terminal = repo.open();
    expect(await terminal.exitCode()).toBe(2);
    expect(terminal.screen).toMatch(/^cz-ink: nothing is staged\.\nStage changes/);
  });

  test.each([
    [['-a'], '.', ['b.txt', 'sub/a.txt']],
    [['-qam', 'fix: it'], '.', ['b.txt', 'sub/a.txt']],
    [['--', 'a.txt'], 'sub', ['sub/a.txt']],
    [['b.txt'], '.', ['b.txt']],
    [['--allow-empty'], '.', ['']],
  ])('%j in %s', async (options, cwd, files) => {
    const repo = twoChanges();
    expect((await repo.run([...YES, ...options], { cwd })).status).toBe(0);
    expect([repo.message(), changedIn(repo)]).toEqual(['fix: close it', files]);
  });

  test('cancelling -a leaves the index alone', async () => {
    const repo = twoChanges();
    const terminal = await (await repo.form('cz-ink -a')).sees(/Files +b\.txt, a\.txt/);
    expect(await terminal.press('ctrl+c').exitCode()).toBe(130);
    expect(repo.git('diff', '--cached')).toBe('');
  });

  test('--fixup goes straight to git', async () => {
    const repo = twoChanges();
    expect((await repo.run('cz-ink -a --fixup HEAD')).status).toBe(0);
    expect(repo.message()).toBe('fixup! fix: base');
  });

  test("git's own failure gives git's own status", async () => {
    const { status, stderr } = await createRepo().run([...YES, '--no-such-option']);
    expect([status, stderr]).toEqual([129, expect.stringContaining('no-such-option')]);
  });
});

describe('trailers', () => {
  test.each([
    [['-s'], 'signed-off-by', 'Signed-off-by:', 'Signed-off-by: Test <test@example.com>'],
    [['--trailer', 'Tested-on=linux'], 'trailer-exists', 'Tested-on:', 'Tested-on: linux'],
  ])('%j is previewed, linted and stored once', async (options, rule, value, line) => {
    const repo = createRepo({ config: { rules: { [rule]: [2, 'always', value] } } });
    const terminal = await (
      await repo.form(['cz-ink', ...options])
    )
      .type('fix: it')
      .sees(`│ ${line}`);
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect((await repo.run(['cz-ink', '--amend', '--no-edit', ...options])).status).toBe(0);
    expect(repo.message()).toBe(`fix: it\n\n${line}`);
  });
});

describe('places', () => {
  const works = async (repo, cwd, type) => {
    const result = await repo.run(['cz-ink', '--yes', '--allow-empty', '-m', `${type}: it`], {
      cwd,
    });
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(
      (await repo.run('cz-ink --yes --allow-empty -m fix:_it --type fix', { cwd })).status,
    ).toBe(1);
  };

  test("a workspace package uses the root's config, as the hook does", async () => {
    const files = {
      '.commitlintrc.json': onlyType('root'),
      'packages/a/.commitlintrc.json': onlyType('inner'),
    };
    await works(createRepo({ files, name: 'my prójekt 日本' }), 'packages/a', 'root');
  });

  test('a worktree, on a detached HEAD', async () => {
    const repo = createRepo();
    repo.commit('fix: base');
    repo.git('worktree', 'add', '-q', '--detach', '../tree');
    repo.write('../tree/.commitlintrc.json', onlyType('tree'));
    await works(repo, '../tree', 'tree');
  });

  test('a submodule', async () => {
    const [repo, inner] = [
      createRepo({ files: { '.commitlintrc.json': onlyType('outer') } }),
      createRepo(),
    ];
    inner.stage('.commitlintrc.json', onlyType('inner'));
    inner.commit('inner: base');
    repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', inner.dir, 'sub');
    await works(repo, 'sub', 'inner');
  });
});
