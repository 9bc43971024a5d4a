import { expect, test } from 'vitest';
import { probeScopes } from '../../../src/commitlint/convention/probe/field-options.ts';
import { findScopes } from '../../../src/form/fields.ts';
import { resolveConfig, withRule } from '../../support/convention.ts';
import { answered, listReplies, startedForm, typeAhead, withReply } from '../../support/form.ts';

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
  const scopes = ({ filter, most }) => (filter ? matches : most ? start : whole);
  // All is answered but the question for the whole list, which takes long.
  const answerAllButWhole = (state) => {
    const reply = listReplies(state).find(({ value }) => value !== whole);
    return reply ? answerAllButWhole(withReply(state, reply)) : state;
  };
  const opened = answerAllButWhole(typeAhead('fix(part-57', startedForm({ answers: { scopes } })));
  expect(listValues(findScopes(opened.settled, 'fix'))).toEqual([...listValues(start), 'part-57']);
  const typed = answerAllButWhole(typeAhead('): it', opened));
  expect(typed.settled.doc.answers.fields).toMatchObject({ scope: 'part-57', subject: 'it' });
  expect(findScopes(answered(opened).settled, 'fix')).toBe(whole);
});
