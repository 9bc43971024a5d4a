import { expect, test } from 'vitest';
import { trainModel } from '../../../src/suggest/model/model.ts';
import { inSlices } from '../../../src/system/slices.ts';

async function ranked({ history = [], subject = '', ...evidence }) {
  const model = await inSlices(trainModel(history));
  const defaults = { branch: 'main', packages: [], knownTypes: [], knownScopes: [] };
  return model.prepare({ ...defaults, ...evidence })(subject);
}
const values = (list) => list.map(({ value }) => value);
const times = (count, type, scope, ...paths) =>
  Array(count).fill({ type, scope, paths, subject: '' });

test.each([
  ['docs', 'README.md'],
  ['test', 'src/a.test.ts'],
  ['ci', '.github/workflows/ci.yml'],
  ['chore', 'package-lock.json'],
  ['fix', 'src/a.ts'],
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
  const { scopesByType } = await ranked({ paths: ['package.json'], history });
  expect(scopesByType.chore[0].value).toBe('deps');
  expect(scopesByType.release[0].value).toBe('');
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
  const { types, scopesByType } = await ranked({ paths: ['a.ts'], history });
  expect(values(types)).toEqual(['__proto__']);
  expect(Object.keys(scopesByType)).toEqual(['__proto__']);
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
  expect((await ranked({ paths, added: paths })).types[0].value).toBe('feat');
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
