import { expect, test } from 'vitest';
import { areSameAnswers, withBreaking, withFields } from '../../../src/message/answers.ts';

const PLAIN = { fields: { type: 'feat', subject: 'drop v1' } };

test('an empty field is the same as a missing one', () => {
  expect(areSameAnswers(PLAIN, withFields(PLAIN, { scope: '' }))).toBe(true);
});

test.each([
  ['a typed !', withBreaking(PLAIN, true)],
  ['a ! that was taken out', withBreaking(PLAIN, false)],
  ['a changed field', withFields(PLAIN, { subject: 'drop v2' })],
  ['an added field', withFields(PLAIN, { scope: 'api' })],
])('%s makes other answers', (_, other) => {
  expect([areSameAnswers(PLAIN, other), areSameAnswers(other, PLAIN)]).toEqual([false, false]);
});
