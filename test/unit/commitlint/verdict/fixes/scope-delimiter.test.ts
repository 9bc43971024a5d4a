import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

test('several scopes are joined as the rule wants', async () => {
  const rules = { 'scope-delimiter-style': [2, 'always', ['/']] };
  expect(await fix('fix(api, web): it', { rules })).toBe('fix(api/web): it');
});
