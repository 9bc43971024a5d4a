import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

test.each([
  ['Fix', 'fix'],
  ['FEAT', 'feat'],
  ['faet', 'feat'],
  ['fiix', 'fix'],
  ['fic', 'fix'],
  ['refactr', 'refactor'],
  ['hotfix', 'fix'],
  ['Feature', 'feat'],
  ['doc', 'docs'],
  ['tests', 'test'],
])('the type %j becomes %j', async (type, fixed) => {
  expect(await fix(`${type}(a): it`)).toBe(`${fixed}(a): it`);
});

test.each([
  'fixture',
  'docker',
  'builder',
  'cli',
  'core',
  'jest',
  'text',
  'ui',
  'perform',
  'built',
  'feather',
  'wip',
])('%j is a word of its own, and no typo', async (type) =>
  expect(await fix(`${type}: it`)).toBe(`${type}: it`),
);

test("a synonym becomes the team's own name for the type", async () => {
  const rules = { 'type-enum': [2, 'always', ['feature', 'bugfix']] };
  expect([await fix('feat: it', { rules }), await fix('fix: it', { rules })]).toEqual([
    'feature: it',
    'bugfix: it',
  ]);
});

test.each([
  ['praser', 'parser'],
  ['API,praser', 'api,parser'],
  ['api-docs', 'api-docs'],
  ['v3', 'v3'],
])('the scope %j becomes %j', async (scope, fixed) => {
  const rules = { 'scope-enum': [2, 'always', ['api', 'parser', 'v2']] };
  expect(await fix(`fix(${scope}): it`, { rules })).toBe(`fix(${fixed}): it`);
});

test("a plugin's rule gets a fix from its own list, and from nothing else", async () => {
  const plugin = {
    listed: ({ scope }, _, scopes) => [!scope || scopes.includes(scope), 'no such scope'],
    imperative: ({ subject }) => [!/^added /.test(subject), 'write an order'],
  };
  const rules = { listed: [2, 'always', ['parser']], imperative: [2, 'always'] };
  expect(await fix('fix(praser): it', { rules, plugin })).toBe('fix(parser): it');
  expect(await fix('feat: added the page', { rules, plugin })).toBe('feat: added the page');
});
