import { afterEach, expect, test, vi } from 'vitest';
import { prepareDiff } from '../../../src/ai/prepare-diff.ts';
import { createRepo } from '../../support/repo.ts';

afterEach(() => void vi.unstubAllEnvs());

const listFiles = (diff) =>
  [...diff.matchAll(/^diff --git a\/.* b\/(.*)/gm)].map(([, name]) => name);

function createStagedRepo(...names) {
  const repo = createRepo({ staged: false });
  for (const name of names) repo.write(name, `${Math.random()}\n`);
  repo.git('add', '--all');
  return repo;
}

/** Prepares the diff of what is staged. `paths` narrows the commit. */
function prepareStaged(repo, { paths, cwd = '.', ...rest } = {}) {
  const staged = repo.git('diff', '--cached', '--name-only', '--no-renames', '-z').split('\0');
  const change = { diffArguments: ['--cached', '--'], paths: paths ?? staged.filter(Boolean) };
  return prepareDiff({ cwd: repo.path(cwd), ...change, ...rest });
}

test('lock files, binaries and ignored paths are left out, from any folder', async () => {
  const hidden = ['yarn.lock', 'app/package-lock.json', 'app/.env', 'app/dist/x.js', 'gen/a/b.ts'];
  const repo = createStagedRepo('a.ts', 'app/b.ts', ...hidden);
  repo.stage('logo.png', '\0\0');
  repo.git('config', 'diff.relative', 'true');
  const { diff, withheld } = await prepareStaged(repo, { cwd: 'app', ignore: ['dist/', 'gen/**'] });
  expect(listFiles(diff)).toEqual(['a.ts', 'app/b.ts']);
  expect(withheld.toSorted()).toEqual([...hidden, 'logo.png'].sort());
});

test.each([
  [['**/notes']],
  [['/notes']],
  [['notes/']],
  [['a/*.txt']],
  [['a/**/*.txt']],
  [['*.txt', '!a/x.txt']],
  [['a', '!a/x.txt']],
  [['[xy].tx?', '# notes']],
  [['NOTES', '\\[id\\].ts']],
])('the patterns %j match what they match for git', async (ignore) => {
  const names = ['notes', 'a/notes/n.md', 'b/notes', 'a/x.txt', 'a/b/y.txt', '[id].ts', '...'];
  const repo = createStagedRepo(...names);
  repo.write('.git/patterns', ignore.join('\n'));
  const ignored = repo.git('ls-files', '-ci', '--exclude-from=.git/patterns').trim().split('\n');
  const { diff, withheld } = await prepareStaged(repo, { ignore });
  expect(withheld).toEqual(ignored);
  expect(listFiles(diff)).toEqual(names.filter((name) => !ignored.includes(name)).sort());
});

test.each(['GLOB', 'NOGLOB', 'LITERAL', 'ICASE'])(
  'GIT_%s_PATHSPECS changes nothing',
  async (name) => {
    const repo = createStagedRepo('*', 'a.ts', 'A.ts', 'deep/.env', 'deep/x.snap');
    vi.stubEnv(`GIT_${name}_PATHSPECS`, '1');
    const { diff } = await prepareStaged(repo, { ignore: ['*.snap', './A.ts'] });
    expect(listFiles(diff)).toEqual(['*', 'a.ts']);
  },
);

test('secret files are withheld by default, and only their own name brings one back', async () => {
  const secret = ['.ENV.local', 'src/.env', 'src/id_ed25519', 'tls/server.key'];
  const repo = createStagedRepo('.env.example', 'id_rsa.pub', ...secret);
  repo.stage('deploy me', `-----BEGIN OPENSSH ${'PRIVATE'} KEY-----\nabc\n`);
  const { diff, withheld } = await prepareStaged(repo, { ignore: ['!.env.example', '!src/**'] });
  expect([listFiles(diff), withheld]).toEqual([
    ['.env.example', 'id_rsa.pub'],
    ['deploy me', ...secret],
  ]);
});

test.each([
  ['.env', 'settings.txt', undefined],
  ['.env', 'settings.txt', ['settings.txt']],
  ['settings.txt', '.env', undefined],
])('%s renamed to %s and edited is withheld (paths: %j)', async (from, to, paths) => {
  const repo = createRepo({ staged: false });
  repo.stage(from, 'PASSWORD=hunter2-hunter2\nHOST=the.old.host.example\n');
  repo.commit('one');
  repo.git('mv', from, to);
  repo.stage(to, 'PASSWORD=hunter2-hunter2\nHOST=a.new.and.longer.host.example\n');
  const { diff, withheld } = await prepareStaged(repo, { paths });
  expect([diff, withheld]).toEqual(['', paths ?? ['.env', 'settings.txt']]);
});

test("a folder that took a file's place does not bring its secrets along", async () => {
  const repo = createRepo({ staged: false });
  repo.commit('one', 'config');
  repo.git('rm', '-q', 'config');
  repo.stage('config/.env', 'hunter2\n');
  expect(listFiles((await prepareStaged(repo)).diff)).toEqual(['config']);
});

test('only the selected paths are read', async () => {
  const repo = createRepo({ staged: false });
  repo.commit('one', 'app/a.txt');
  repo.write('app/a.txt', 'changed\n');
  repo.stage('b.txt');
  const change = { diffArguments: ['HEAD', '--', 'a.txt'], paths: ['app/a.txt'] };
  const { diff } = await prepareDiff({ cwd: repo.path('app'), ...change });
  expect(listFiles(diff)).toEqual(['app/a.txt']);
  expect(diff).toContain('+changed');
});

test('a large file is cut short and leaves room for the next', async () => {
  const repo = createRepo({ staged: false });
  repo.stage('a.txt', 'line\n'.repeat(50_000));
  repo.stage('b.txt', 'small\n');
  const { diff } = await prepareStaged(repo, { maxLength: 2000 });
  expect(diff.length).toBeLessThanOrEqual(2000);
  expect(diff).toMatch(/\[cut short\].*\+small/s);
});

test('of very many files, the first are sent', async () => {
  const repo = createStagedRepo(...Array.from({ length: 400 }, (_, at) => `file-${1000 + at}`));
  const { diff } = await prepareStaged(repo);
  expect(diff.length).toBeLessThanOrEqual(24_000);
  expect(diff).toMatch(/^diff --git a\/file-1000 .*\[more files left out\]\n$/s);
});
