import { expect, test } from 'vitest';
import { fix } from '../../../support/convention.ts';

test.each([
  ['fix: it\nWhy.', 'fix: it\n\nWhy.'],
  ['fix: it\nCloses #1', 'fix: it\n\nCloses #1'],
  [
    'fix: it\n\nWhy.\nBREAKING CHANGE: it is\ngone',
    'fix: it\n\nWhy.\n\nBREAKING CHANGE: it is\ngone',
  ],
  [
    'fix: it\n\nIt worked, and\nthen #12 broke it.',
    'fix: it\n\nIt worked, and\nthen #12 broke it.',
  ],
  ['fix: it\n\n```yaml\nkey: value\n```', 'fix: it\n\n```yaml\nkey: value\n```'],
])('%j becomes %j', async (message, fixed) => {
  expect(await fix(message)).toBe(fixed);
});
