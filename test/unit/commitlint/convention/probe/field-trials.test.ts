import { expect, test } from 'vitest';
import {
  filterAccepted,
  probeScopes,
} from '../../../../../src/commitlint/convention/probe/field-options.ts';
import { resolveConfig } from '../../../../support/convention.ts';

test.each([
  ['stays, but is not suggested, where a rule only warns of it', 1, ['api', 'Web'], ['Web']],
  ['goes where a rule refuses it', 2, ['api'], undefined],
])('a value %s', async (_, level, listed, discouraged) => {
  const { probe } = await resolveConfig({
    rules: { 'scope-case': [level, 'always', 'lower-case'] },
    prompt: { scopes: [{ value: 'api' }, { value: 'Web' }] },
  });
  const options = await probeScopes(probe, 'fix');
  expect([options.choices.map(({ value }) => value), options.discouraged]).toEqual([
    listed,
    discouraged,
  ]);
  expect(await filterAccepted(probe, 'scope', ['api', 'Web'], 'fix')).toEqual(['api']);
});
