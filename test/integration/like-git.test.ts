import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';

const ADA = 'Ada <ada@example.com>';
const SIGNED = 'Signed-off-by: Test <test@example.com>';
const SCISSORS = `# ${'-'.repeat(24)} >8 ${'-'.repeat(24)}`;
const FIXED_TIME = {
  GIT_AUTHOR_DATE: '@1700000000 +0000',
  GIT_COMMITTER_DATE: '@1700000000 +0000',
};
const FILES = {
  commented: 'fix: from a file\n# a comment\n\nWhy.\n',
  other: 'fix: from another file\n',
  template: 'fix: from the template\n# Say why.\n',
  list: 'a.txt\n"\\303\\251.txt"\n',
};

/** A repository with two commits, one staged file and two more that have changed. */
function createProject({ config = {}, head = 'fix: second' }) {
  const repo = createRepo({ files: FILES, staged: false });
  Object.assign(repo.env, FIXED_TIME, { GIT_EDITOR: 'true' });
  const names = ['a.txt', 'é.txt', '--staged'];
  for (const name of names) repo.write(name, 'one\n');
  repo.git('add', '--', ...names);
  repo.git('commit', '-qm', 'fix: first');
  repo.git(
    'commit',
    '-q',
    '--allow-empty',
    '--cleanup=verbatim',
    '-m',
    `${head}\n`,
    `--author=${ADA}`,
  );
  for (const name of names) repo.write(name, 'two\n');
  repo.git('add', '--', '--staged');
  for (const [key, value] of Object.entries(config)) repo.git('config', key, value);
  return repo;
}

async function describeResult(repo, command) {
  const { status } = await repo.run(command);
  const commit = repo.git('show', '--name-status', '--format=%an <%ae> %at%nparents: %P');
  return {
    succeeded: status === 0,
    message: repo.message(),
    commit,
    status: repo.git('status', '--short'),
  };
}

const M = ['-m', 'fix: it'];

describe('the same arguments give the same commit as plain git', () => {
  test.each([
    [['--amend', '--no-amend', ...M]],
    [['--am', '--no-am', '--amen', ...M]],
    [['-m', 'dropped', '--no-message', ...M, '-m', 'Why.']],
    // git 2.56 ignores the `--no-` of an option that names a file, so git gets neither option.
    [['-F', 'other', '--no-file', ...M], { gitArgs: M }],
    [['-F', 'commented', '-F', 'other']],
    [['-C', 'HEAD~', '-C', 'HEAD']],
    [['-C', 'HEAD', '--no-reuse-message', ...M]],
    [['-C', 'HEAD', '--author=B <b@example.com>', '--no-author']],
    [['-C', 'HEAD', '--reset-author', '--no-reset-author']],
    [['--fixup', 'HEAD', '--no-fixup', ...M]],
    [['--squash=HEAD', '-m', 'Any text.']],
    [['-a', '--no-all', ...M]],
    [['-s', '--no-sign', ...M]],
    [['--dry-run']],
    [['--short', '--amend']],
    [['--dry-run', ...M]],
    [['--dry-run', '--no-dry-run', '--porcelain', '--no-short', ...M]],
    [[...M, '--end-of-options', '--staged', 'a.txt']],
    [['-i', 'a.txt', ...M]],
    [['--amend', '--only', '--allow-empty', ...M]],
    [['--pathspec-from-file=list', ...M]],
    [['--pathspec-from-file=list', '--no-pathspec-from-file', ...M], { gitArgs: M }],
    [['-F', 'commented']],
    [['-e', '-F', 'commented']],
    [['-e', '--no-edit', '-F', 'commented']],
    [['--cleanup=strip', '-F', 'commented']],
    [['-e', '-F', 'commented'], { config: { 'core.commentChar': 'auto' } }],
    [['-e', '-F', 'commented'], { config: { 'core.commentChar': ';' } }],
    [['-t', 'template', '--amend']],
    [['-t', 'template', ...M]],
    [M, { config: { 'commit.template': 'template' } }],
    [['-s', '-m', `fix: it\n\nCloses #1\nSigned-off-by: ${ADA}`]],
    [['-s', '-m', 'fix: it\n\nCloses #1']],
    [['-s', '-m', 'fix: it\n\n(cherry picked from commit 0123abc)']],
    [['-s', '--amend'], { head: `fix: it\n\n${SIGNED}\nReviewed-by: ${ADA}` }],
    [['-s', '--amend'], { head: `fix: it\n\n${SIGNED}` }],
    [['-s', '--trailer', 'Acked-by: A', '--trailer=Acked-by=A', ...M]],
    [['--trailer', 'Acked-by: A', '-m', 'fix: it\n\nAcked-by: A\nRefs: #1']],
    [
      ['--trailer', 'Refs: #2', '-m', 'fix: it\n\nRefs: #1'],
      { config: { 'trailer.ifexists': 'replace' } },
    ],
    [['-s', '--trailer', 'Refs: #2', ...M], { config: { 'trailer.where': 'start' } }],
    [['--trailer', 'ack:A', ...M], { config: { 'trailer.ack.key': 'Acked-by' } }],
    [['--trailer', 'Refs: #2', ...M], { config: { 'trailer.ifmissing': 'doNothing' } }],
    [['-s', '-m', 'fix: it\n\nBug #1'], { config: { 'trailer.separators': ':#' } }],
  ])('%j %j', async (args, setting = {}) => {
    const [ours, gits] = await Promise.all([
      describeResult(createProject(setting), ['cz-ink', '--yes', ...args]),
      describeResult(createProject(setting), ['git', 'commit', ...(setting.gitArgs ?? args)]),
    ]);
    expect(ours).toEqual({ ...gits, succeeded: true });
  });
});

test('a negated --fixup is linted', async () => {
  const { status } = await createProject({}).run([
    'cz-ink',
    '--yes',
    '--fixup',
    'HEAD',
    '--no-fixup',
    '-m',
    'added stuff',
  ]);
  expect(status).toBe(1);
});

describe("a line of the user's own stays", () => {
  const OWN = 'fix: on the side\n\n#123 is the cause.\n\n# A heading';

  function createConflict(config = {}) {
    const repo = createRepo();
    for (const [key, value] of Object.entries(config)) repo.git('config', key, value);
    repo.commit('fix: base');
    repo.git('checkout', '-qb', 'side');
    repo.commit(OWN);
    repo.git('checkout', '-q', 'main');
    repo.commit('fix: on main');
    return repo;
  }

  test.each([
    [['cherry-pick', 'side'], OWN],
    [['cherry-pick', 'side'], OWN, { 'commit.cleanup': 'scissors' }],
    [['cherry-pick', 'side'], OWN, { 'core.commentChar': 'auto' }],
    [['rebase', 'main', 'side'], OWN],
    [
      ['merge', 'side', '-m', 'Merge branch side\n\n#123 is the cause.'],
      'Merge branch side\n\n#123 is the cause.',
    ],
  ])('after a conflict in %j, which is told first', async (command, message, config) => {
    const repo = createConflict(config);
    await repo.run(['git', ...command]);
    const terminal = repo.open();
    expect([await terminal.exitCode(), terminal.screen]).toEqual([
      2,
      expect.stringMatching(/^cz-ink: there are unresolved conflicts in change\.txt/),
    ]);
    repo.stage();
    expect([(await repo.run('cz-ink --yes')).status, repo.message()]).toEqual([0, message]);
  });

  test('a conflict from a stash is told too, and -a resolves it as in git', async () => {
    const repo = createConflict();
    repo.write('change.txt', 'stashed\n');
    repo.git('stash');
    repo.commit('fix: later');
    await repo.run('git stash pop');
    expect((await repo.run(['cz-ink', '--yes', ...M])).stderr).toContain('unresolved conflicts');
    expect((await repo.run(['cz-ink', '--yes', '-a', ...M])).status).toBe(0);
  });

  test.each([
    [['-v'], 'false'],
    [[], 'true'],
  ])('below scissors, with %j and commit.verbose=%s', async (options, verbose) => {
    const repo = createRepo();
    repo.git('config', 'commit.verbose', verbose);
    const message = `fix: it\n\n${SCISSORS}\nStill mine.`;
    await repo.run(['cz-ink', '--yes', ...options, '-m', message]);
    expect(repo.message()).toBe(message);
  });
});

describe('a template', () => {
  test('given with -t loses its comments', async () => {
    const repo = createProject({});
    await repo.run('cz-ink --yes -t template');
    expect(repo.message()).toBe('fix: from the template');
  });

  test('that is missing is named', async () => {
    const repo = createRepo();
    repo.git('config', 'commit.template', 'absent');
    await repo.open().sees(/commit\.template is set, but .*absent/s);
  });
});

test("a refusal shows the team's helpUrl, and never commitlint's own", async () => {
  const config = { extends: ['@commitlint/config-conventional'] };
  const repo = createRepo({ config, files: { message: 'nonsense\n' } });
  expect((await repo.run('cz-ink check message')).stderr).not.toContain('http');
  repo.write(
    '.commitlintrc.json',
    JSON.stringify({ ...config, helpUrl: 'https://example.com/commits' }),
  );
  for (const command of [
    'check message',
    'check --fix message',
    'hook commit-msg message',
    '--yes -F message',
  ]) {
    expect((await repo.run(`cz-ink ${command}`)).stderr).toContain(
      'Get help: https://example.com/commits',
    );
  }
  const terminal = await (
    await repo.form(['cz-ink', '-m', 'fix: It'])
  ).sees('https://example.com/commits');
  await terminal.press('ctrl+r').seesNo('https://example.com/commits');
});
