import { expect, test } from 'vitest';
import { makeGuess } from '../../../src/suggest/guess.ts';
import { trainModel } from '../../../src/suggest/model/model.ts';
import { inSlices } from '../../../src/system/slices.ts';

async function ranked({ history = [], subject = '', ...evidence }) {
  const model = await inSlices(trainModel(history));
  const defaults = { branch: 'main', packages: [], knownTypes: [], knownScopes: [] };
  const ranking = model.prepare({ ...defaults, ...evidence })(subject);
  return { ...ranking, scopes: ranking.rankScopes() };
}
const values = (list) => list.map(({ value }) => value);
const times = (count, type, scope, ...paths) =>
  Array(count).fill({ type, scope, paths, subject: '' });

test.each([
  ['docs', 'README.md'],
  ['test', 'src/a.test.ts'],
  ['ci', '.github/workflows/ci.yml'],
  ['chore', 'package-lock.json'],
  ['chore', 'src/a.ts'],
])('without history, %s leads for %s, and no folder becomes a scope', async (type, path) => {
  const { types, scopes } = await ranked({ paths: [path] });
  expect(types[0].value).toBe(type);
  expect(values(scopes)).toEqual(['']);
});

test('packages rank by their staged files', async () => {
  const { scopes } = await ranked({
    paths: ['libs/ui/a.ts', 'libs/api/a.ts', 'libs/api/b.ts', 'libs/api/c.ts'],
    packages: [
      { folder: 'libs/ui', name: '@shop/ui' },
      { folder: 'libs/api', name: '@shop/api' },
    ],
  });
  expect(scopes[0]).toMatchObject({ value: 'api', reason: 'libs/api' });
  expect(values(scopes)).toContain('ui');
});

test.each(['server', '@shop/api'])('a package keeps the configured spelling %s', async (scope) => {
  const { scopes } = await ranked({
    paths: ['apps/server/a.ts'],
    packages: [{ folder: 'apps/server', name: '@shop/api' }],
    knownScopes: [scope],
  });
  expect(values(scopes)).toEqual([scope, '']);
});

test('of 5,000 known scopes, those in the paths or the branch are offered', async () => {
  const { scopes } = await ranked({
    paths: ['src/area4321/a.ts'],
    branch: 'fix/area7-crash',
    knownScopes: Array.from({ length: 5000 }, (_, at) => `area${at}`),
  });
  expect(values(scopes)).toEqual(['area4321', 'area7', '']);
});

test('the commits with similar paths count for more than the frequent ones', async () => {
  const history = [
    ...times(30, 'feat', 'ui', 'web/page.ts'),
    ...times(3, 'perf', 'billing', 'lib/tax.ts'),
  ];
  const { types, scopes } = await ranked({ paths: ['lib/tax.ts'], history });
  expect(types[0]).toMatchObject({ value: 'perf', reason: 'like 3 earlier commits' });
  expect(scopes[0]).toMatchObject({ value: 'billing', reason: 'like 3 earlier commits' });
});

test('"no scope" leads where history uses none, even inside a package', async () => {
  const { scopes } = await ranked({
    paths: ['libs/api/a.ts'],
    packages: [{ folder: 'libs/api', name: 'api' }],
    history: times(30, 'fix', '', 'libs/api/a.ts'),
  });
  expect(values(scopes)).toEqual(['', 'api']);
});

test('the type changes the scope', async () => {
  const pair = [
    ...times(1, 'chore', 'deps', 'package.json'),
    ...times(1, 'release', '', 'package.json'),
  ];
  const history = Array(5).fill(pair).flat();
  const { rankScopes } = await ranked({ paths: ['package.json'], history });
  expect(rankScopes('chore')[0].value).toBe('deps');
  expect(rankScopes('release')[0].value).toBe('');
});

test('a new folder is a scope where its neighbours are', async () => {
  const history = ['cart', 'search'].flatMap((name) => times(3, 'feat', name, `src/${name}/a.ts`));
  const { scopes } = await ranked({ paths: ['src/login/b.ts'], history });
  expect(scopes[0].value).toBe('login');
});

test('the branch names the type', async () => {
  const history = times(20, 'fix', '', 'a.ts');
  const { types } = await ranked({ paths: ['a.ts'], branch: 'feature/fix-button', history });
  expect(types[0]).toMatchObject({ value: 'feat', reason: 'branch name' });
});

test("a project's own types are not mixed with the usual ones", async () => {
  const history = times(2, '__proto__', 'constructor', 'a.ts');
  const { types, rankScopes } = await ranked({ paths: ['a.ts'], history });
  expect(values(types)).toEqual(['__proto__']);
  expect(rankScopes('__proto__')[0].value).toBe('constructor');
});

test('a type that a long history never used does not lead by custom alone', async () => {
  const history = times(1000, 'perf', '', 'lib/old.js');
  expect(values((await ranked({ paths: ['src/a.js', 'src/b.js'], history })).types)[0]).toBe(
    'perf',
  );
});

test.each([
  ['feat', 'add a passkey'],
  ['fix', 'Stop crash on logout.'],
  ['fix', 'the socket no longer leaks'],
  ['refactor', 'rename the session store'],
  ['perf', 'speed up the search'],
])('without history, %s leads for "%s"', async (type, subject) => {
  expect((await ranked({ paths: ['src/a.ts'], subject })).types[0].value).toBe(type);
});

test('a verb does not make a feature of documentation', async () => {
  expect((await ranked({ paths: ['README.md'], subject: 'add a recipe' })).types[0].value).toBe(
    'docs',
  );
});

test('a new source file speaks for a feature', async () => {
  const paths = ['src/a.ts'];
  expect((await ranked({ paths, added: paths })).types[0]).toMatchObject({
    value: 'feat',
    reason: 'new source file',
  });
});

test("a team's own words are learned, in any language", async () => {
  const history = Array(20)
    .fill([
      { type: 'neu', scope: '', paths: ['a.ts'], subject: 'ergänze etwas' },
      { type: 'fehler', scope: '', paths: ['a.ts'], subject: 'behebe etwas' },
    ])
    .flat();
  const findType = async (subject) =>
    (await ranked({ paths: ['a.ts'], history, subject })).types[0].value;
  expect([await findType('ergänze die Suche'), await findType('behebe die Suche')]).toEqual([
    'neu',
    'fehler',
  ]);
});

test('no more than two choices have a reason', async () => {
  const history = ['feat', 'fix', 'perf'].flatMap((type) => times(4, type, '', 'docs/a.md'));
  const { types } = await ranked({ paths: ['docs/a.md'], history, branch: 'test/it' });
  expect(
    types
      .slice(2)
      .map(({ reason }) => reason)
      .join(''),
  ).toBe('');
  expect(types.length).toBeGreaterThan(2);
});

test.each([
  ['fix', 'Fixed the login bug.'],
  ['refactor', 'Refactored the store'],
  ['revert', 'Reverted the new header'],
  ['docs', 'Fix a typo in the error'],
  ['test', 'add tests for the cart'],
  ['feat', 'add a version flag'],
  ['feat', 'add a test runner'],
  ['fix', '修复列表分页'],
  ['feat', '新增登录页面'],
  ['perf', '优化首页性能'],
  ['refactor', '重構購物車'],
  ['test', '添加单元测试'],
  ['fix', 'ログインの不具合を修正'],
  ['feat', '検索機能を追加する'],
  ['docs', '誤字を修正'],
  ['fix', 'แก้ไขการแบ่งหน้า'],
  ['feat', 'เพิ่มหน้าเข้าสู่ระบบ'],
  ['perf', 'เพิ่มประสิทธิภาพการค้นหา'],
])('without history, a change to source is %s for "%s"', async (type, subject) => {
  expect((await ranked({ paths: ['src/a.ts'], subject })).types[0].value).toBe(type);
});

test.each([
  ['Fix a typo in the guide', ['docs/guide.md']],
  ['Fix the flaky login', ['test/login.test.ts']],
  ['Fix the cache key', ['.github/workflows/ci.yml']],
  ['add an entry', ['CHANGES.txt']],
  ['add a changelog entry', ['CHANGELOG.md', 'src/a.ts']],
  ['bump version to 1.2.0', ['src/shop/__init__.py']],
  ['prepare 1.2.0', ['src/meta.ts', 'package.json']],
  ['add the new number', ['VERSION', 'shop/_version.py']],
  ['update some things', ['src/a.ts']],
  ['调整一些东西', ['src/a.ts']],
  ['a few changes', []],
])('without history, "%s" in %j leans to no release', async (subject, paths) => {
  const { types } = await ranked({ paths, subject });
  expect(['feat', 'fix', 'perf', 'revert']).not.toContain(types[0].value);
});

test("a feature's branch does not make a feature of a version bump", async () => {
  const { types } = await ranked({ paths: ['package.json'], branch: 'feat/login' });
  expect(types[0].value).toBe('chore');
});

test('words are learned from sentences without spaces', async () => {
  const history = Array(15)
    .fill([
      { type: 'style', scope: '', paths: ['a.ts'], subject: '调整按钮颜色' },
      { type: 'build', scope: '', paths: ['a.ts'], subject: '调整打包配置' },
    ])
    .flat();
  const findType = async (subject) =>
    (await ranked({ paths: ['a.ts'], history, subject })).types[0].value;
  expect([await findType('标题的颜色'), await findType('打包配置的路径')]).toEqual([
    'style',
    'build',
  ]);
});

test('a guess is sure where the history agrees, and else names its runner-up', async () => {
  const guess = async (evidence) => makeGuess('type', (await ranked(evidence)).types);
  const pair = [...times(1, 'feat', '', 'src/a.ts'), ...times(1, 'fix', '', 'src/a.ts')];
  const history = [...Array(10).fill(pair).flat(), ...times(10, 'docs', '', 'README.md')];
  expect(await guess({ paths: ['README.md'], history })).toEqual({
    field: 'type',
    value: 'docs',
    reason: 'only documentation',
    isSure: true,
  });
  const { isSure, value, runnerUp } = await guess({ paths: ['src/a.ts'], history });
  expect([isSure, [value, runnerUp].sort()]).toEqual([false, ['feat', 'fix']]);
  // That the convention has only one fitting type does not make it the right one.
  const knownTypes = ['feat', 'fix', 'docs'];
  expect((await guess({ paths: ['package.json'], knownTypes })).isSure).toBe(false);
});
