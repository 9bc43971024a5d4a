import { expect, test } from 'vitest';
import { probeScopes } from '../../../src/convention/probe/field-options.ts';
import { advance } from '../../../src/form/typeahead.ts';
import { resolveConfig, withRule } from '../../support/convention.ts';
import { after, startedForm } from '../../support/form.ts';

const SCOPES = Array.from({ length: 60 }, (_, at) => `part-${at}`);
const listValues = ({ choices }) => choices.map(({ value }) => value);

test("a filter's matches are tried first, and join the part of the list that is known", async () => {
  const rule = ({ scope }, _, list) => [!scope || list.includes(scope), 'no such scope'];
  const { probe } = await resolveConfig(withRule(rule, {}, SCOPES));
  const [start, matches, whole] = [
    await probeScopes(probe, 'fix', 5),
    await probeScopes(probe, 'fix', 5, 't-57'),
    await probeScopes(probe, 'fix'),
  ];
  const receive = (state, options) => advance(state, { kind: 'scopes', type: 'fix', options });
  const typed = after('fix(part-57): it', startedForm({ scopes: start }));
  expect(typed.settled.focus).toBe('scope');

  const joined = receive(typed, matches);
  expect(joined.settled.answers.fields).toMatchObject({ scope: 'part-57', subject: 'it' });
  expect(listValues(joined.settled.scopes.fix)).toEqual([...listValues(start), 'part-57']);
  expect(receive(receive(joined, whole), matches).settled.scopes.fix).toBe(whole);
});
