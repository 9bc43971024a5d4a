import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { createLocalLinter } from '../../../src/commitlint/process/local-linter.ts';
import { readHistory } from '../../../src/suggest/history.ts';
import { createSuggester } from '../../../src/suggest/suggester.ts';
import { createRepo } from '../../support/repo.ts';

afterEach(() => vi.unstubAllEnvs());

const readHeader = (header) =>
  /^(?<type>\w+)(?:\((?<scope>.*)\))?: (?<subject>.*)/.exec(header)?.groups;

function repository(files = {}) {
  const repo = createRepo({ staged: false, files });
  for (const name of ['HOME', 'GIT_CONFIG_NOSYSTEM']) vi.stubEnv(name, repo.env[name]);
  for (const name of ['GIT_AUTHOR_NAME', 'GIT_AUTHOR_EMAIL']) vi.stubEnv(name, undefined);
  return repo;
}

async function gather(root, paths, branch = 'main') {
  const linter = createLocalLinter();
  linter.open({ root, cwd: root });
  const suggester = createSuggester(linter, { root, branch }, await linter.load());
  const types = await suggester.rankTypes({ paths }, '');
  const type = types[0].value;
  return {
    types,
    scopes: await suggester.rankScopes({ paths }, '', type, await linter.scopes(type)),
    guesses: await suggester.guessHeader({ paths }, ''),
    issues: await suggester.listIssues(),
    authors: await suggester.listAuthors(),
  };
}

test('before the first commit, packages and the branch suggest', async () => {
  const repo = repository({
    'package.json': '{"name":"root"}',
    'libs/a/package.json': '{"name":"@shop/api"}',
    'libs/a/fixtures/x/package.json': '{"name":"fixture"}',
    'libs/broken/package.json': '{',
  });
  const paths = ['libs/a/src/gone.ts', 'libs/a/fixtures/x/y.ts', 'libs/broken/z.ts'];
  const ranking = await gather(repo.dir, paths, 'feat/SHOP-42-login');
  expect(ranking.scopes.map(({ value }) => value).filter(Boolean)).toEqual(['api', 'broken']);
  expect(ranking.types[0].value).toBe('feat');
  expect(ranking.issues).toEqual([{ value: 'SHOP-42', reason: 'branch name' }]);
  expect(JSON.parse(JSON.stringify(ranking))).toEqual(ranking);
});

test('history holds the conventional commits, whatever the log settings', async () => {
  const repo = repository();
  repo.commit('feat(api): one', 'ü "x".ts');
  repo.commit('whatever', 'b.ts');
  repo.git('commit', '--allow-empty', '-m', 'chore: empty');
  repo.git('mv', 'b.ts', 'c.ts');
  repo.git('commit', '-m', 'refactor: move');
  for (const key of ['log.showSignature', 'diff.renames']) repo.git('config', key, 'true');
  repo.git('config', 'color.ui', 'always');
  expect((await readHistory(repo.dir, readHeader)).history).toMatchObject([
    {
      type: 'refactor',
      subject: 'move',
      paths: ['b.ts', 'c.ts'],
      added: ['c.ts'],
      deleted: ['b.ts'],
    },
    { type: 'chore', scope: '', paths: [] },
    { type: 'feat', scope: 'api', paths: ['ü "x".ts'] },
  ]);
  expect((await readHistory(repo.dir, readHeader, 1)).history).toHaveLength(1);
});

test('a huge commit does not hide the ones before it', async () => {
  const repo = repository();
  repo.commit('fix(api): one', 'a.ts');
  for (let at = 0; at < 1500; at++) repo.write(`${'d'.repeat(200)}/${'f'.repeat(200)}${at}`, '');
  repo.git('add', '.');
  repo.git('commit', '-qm', 'chore: vendor');
  const { history } = await readHistory(repo.dir, readHeader);
  expect(history.map(({ paths }) => paths)).toEqual([[], ['a.ts']]);
});

test.each([
  ['--depth=2', ['b.ts']],
  ['--filter=blob:none', ['b.ts']],
  ['--filter=tree:0', []],
])('a clone with %s is read without fetching', async (option, paths) => {
  const repo = repository();
  for (const name of ['0', 'a', 'b']) repo.commit(`fix(${name}): x`, `${name}.ts`);
  repo.git('config', 'uploadpack.allowFilter', 'true');
  repo.git('clone', option, pathToFileURL(repo.dir).href, 'copy');
  const objects = () => repo.git('-C', 'copy', 'count-objects', '-v');
  const before = objects();
  const { history } = await readHistory(repo.path('copy'), readHeader);
  expect(history[0]).toMatchObject({ type: 'fix', scope: 'b', paths });
  expect(objects()).toBe(before);
});

test('authors and co-authors are offered, but not the user or bots', async () => {
  const repo = repository();
  const by = (author, message) =>
    repo.git('commit', '--allow-empty', '--author', author, '-m', message);
  by('One <one@example.com>', 'first');
  by('tool[bot] <tool@example.com>', 'chore(deps): bump');
  by(
    'Test <test@example.com>',
    'x\n\nCo-authored-by: Two <two@example.com>\nco-authored-by: One <ONE@example.com>',
  );
  const { authors, scopes } = await gather(repo.dir, ['a.ts']);
  expect(authors).toEqual(['One <ONE@example.com>', 'Two <two@example.com>']);
  expect(scopes.map(({ value }) => value)).toEqual(['']);
});

test("an earlier commit's ticket is not suggested as a scope", async () => {
  const repo = repository();
  for (const scope of ['SHOP-1', 'SHOP-1', '#7', 'api']) repo.commit(`fix(${scope}): x`, 'a.ts');
  const { scopes } = await gather(repo.dir, ['a.ts']);
  expect(scopes.map(({ value }) => value).sort()).toEqual(['', 'api']);
});

test('nothing is offered that a rule refuses, or warns of', async () => {
  const rules = {
    'type-enum': [1, 'always', ['fix', 'docs']],
    'scope-enum': [1, 'always', ['api', 'ui']],
    'scope-empty': [1, 'never'],
    'footer-empty': [1, 'always'],
  };
  const repo = repository({ '.commitlintrc.json': JSON.stringify({ rules }) });
  for (const name of 'abc') {
    repo.stage('a.ts');
    repo.git('commit', '--author', 'One <one@example.com>', '-m', `feat(old): ${name}`);
  }
  const { guesses, issues } = await gather(repo.dir, ['a.ts'], '12-login');
  expect(guesses.map(({ value }) => value)).toEqual(['fix', 'api']);
  expect(issues).toEqual([]);
});
