import { expect, test } from 'vitest';
import { mergeAlike } from '../../../../src/commitlint/verdict/verdict.ts';

const say = (rule, level) => ({ rule, level, field: 'subject', message: 'is too long' });

test('an error hides a warning that says the same, but a warning hides no error', () => {
  const [warning, error] = [say('one', 1), say('other', 2)];
  expect(mergeAlike([error, warning])).toEqual([error]);
  expect(mergeAlike([warning, error])).toContain(error);
});
