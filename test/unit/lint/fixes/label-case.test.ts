import { expect, test } from 'vitest';
import { fix } from '../../../support/convention.ts';

test.each([
  ['Parser', 'parser'],
  ['API', 'api'],
  ['UserService', 'UserService'],
  ['SHOP-42', 'SHOP-42'],
])('the scope %j becomes %j', async (scope, fixed) => {
  const rules = { 'scope-case': [2, 'always', 'lower-case'] };
  expect(await fix(`fix(${scope}): it`, { rules })).toBe(`fix(${fixed}): it`);
});
