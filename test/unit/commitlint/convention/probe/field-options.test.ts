import lint from '@commitlint/lint';
import { expect, test } from 'vitest';
import { probeScopes } from '../../../../../src/commitlint/convention/probe/field-options.ts';
import { resolveConvention } from '../../../../../src/commitlint/convention/resolve.ts';
import { configureLinter } from '../../../../../src/commitlint/load/configure-linter.ts';

const LISTS = { feat: ['api', 'ui'], fix: ['db'] };
const listed = ({ type, scope }) => LISTS[type]?.includes(scope) === true;
const telling = (print) => (commit) => [listed(commit), print(LISTS[commit.type] ?? [])];
const silent = (commit) => [listed(commit), 'no'];

test.each([
  ['lists by type', silent, LISTS],
  [
    'a list of groups',
    silent,
    [
      { types: ['feat'], scopes: ['api', 'ui'] },
      { types: ['fix'], scopes: ['db'] },
    ],
  ],
  ['types by scope', silent, { api: ['feat'], ui: ['feat'], db: ['fix'] }],
  ['pairs', silent, ['feat(api)', 'feat:ui', 'fix/db']],
  ['joined texts', silent, { feat: 'api,ui', fix: 'db' }],
  ['regular expressions', silent, { feat: /^(api|ui)$/, fix: /^db$/ }],
  ['quotes in the error', telling((scopes) => `Allowed: "${scopes.join('" | "')}".`)],
  ['a Chinese list in the error', telling((scopes) => `必须是：${scopes.join('、')}`)],
  ['slashes in the error', telling((scopes) => `use ${scopes.join('/')}`)],
  [
    'a rule on the raw header',
    ({ header }) => [/^(feat\((api|ui)\)|fix\(db\)): /.test(header), 'use feat(api|ui) or fix(db)'],
  ],
  [
    "nothing but the config's code",
    silent,
    undefined,
    "const lists = { feat: ['api', 'ui'], fix: [\"db\"] };",
  ],
])('scopes by type are found in %s', async (_, rule, value, source = '') => {
  const rules = { 'type-enum': [2, 'always', ['feat', 'fix']], paired: [2, 'always', value] };
  const linter = configureLinter(
    { lint },
    { rules, plugins: { local: { rules: { paired: rule } } } },
    source,
  );
  const { convention, probe } = await resolveConvention(linter, {}, async () => undefined);
  expect(convention.fieldOptions.type.choices.map((choice) => choice.value)).toEqual([
    'feat',
    'fix',
  ]);
  for (const [type, scopes] of Object.entries(LISTS)) {
    const { choices, need, custom } = await probeScopes(probe, type);
    expect([choices.map((choice) => choice.value), need, custom]).toEqual([
      scopes,
      'required',
      false,
    ]);
  }
});
