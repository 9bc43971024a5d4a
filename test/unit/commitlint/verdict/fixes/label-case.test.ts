import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

test.each([
  ['Parser', 'parser'],
  ['API', 'api'],
  ['UserService', 'UserService'],
  ['SHOP-42', 'SHOP-42'],
])('the scope %j becomes %j', async (scope, fixed) => {
  const rules = { 'scope-case': [2, 'always', 'lower-case'] };
  expect(await fix(`fix(${scope}): it`, { rules })).toBe(`fix(${fixed}): it`);
});

test.each([
  ['CI: cache it', 'ci: cache it'],
  ['Bugfix: close it', 'fix: close it'],
  ['README: correct a typo', 'README: correct a typo'],
  ['WIP: try it', 'WIP: try it'],
])('a type changes its case only to become an allowed one: %j', async (message, fixed) => {
  expect(await fix(message)).toBe(fixed);
});
