import { expect, test } from 'vitest';
import { judge } from '../../../../src/commitlint/verdict/judge.ts';
import { canLeaveToHook } from '../../../../src/commitlint/verdict/verdict.ts';
import { createContext, withRule } from '../../../support/convention.ts';

const FIELDS = { type: 'fix', subject: 'close it' };

test('the linter gets the text with the final line break that git stores', async () => {
  const seen = [];
  const context = await createContext(withRule(({ raw }) => (seen.push(raw), [true])));
  const { text } = await judge(context, { fields: FIELDS }, {});
  expect([text, seen.at(-1)]).toEqual(['fix: close it', 'fix: close it\n']);
});

const NEEDS_ID = { rules: { 'trailer-exists': [2, 'always', 'Change-Id:'] } };
const THROWS = withRule(({ subject }) => {
  if (subject === FIELDS.subject) throw new Error('no luck');
  return [true];
});

test.each([
  ['a rule refuses it', true, NEEDS_ID, {}, true],
  ['no hook could complete it', false, NEEDS_ID, {}, undefined],
  ['it passes', false, {}, {}, true],
  ['a rule has broken down', false, THROWS, {}, true],
  ['a co-author is unfinished', false, NEEDS_ID, { issues: '@ada' }, true],
])('where %s, leaving a message to a hook is %s', async (_, may, config, more, hookMayComplete) => {
  const verdict = await judge(await createContext(config), { fields: { ...FIELDS, ...more } }, {});
  expect(canLeaveToHook(verdict, hookMayComplete)).toBe(may);
});
