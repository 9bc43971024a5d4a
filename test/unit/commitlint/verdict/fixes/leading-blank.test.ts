import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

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
  ['fix: it\ncloses #1', 'fix: it\n\ncloses #1'],
  ['fix: it\n- one\n- two', 'fix: it\n\n- one\n- two'],
  ['fix: it\n\nIt works.\ncloses #1', 'fix: it\n\nIt works.\n\ncloses #1'],
])('%j becomes %j', async (message, fixed) => {
  expect(await fix(message)).toBe(fixed);
});

test.each([
  'fix: keep quiet when the\nowner is removed',
  'fix: keep the paths short on\nWindows',
  'fix: keep the cart,\nAda says',
  'fix: it\n\nIt stopped for this\nreason: the disk was full.',
  'fix: it\n\nThe flag was dropped\nin #41.',
  'fix: it\n\nThe flag was dropped in\nPR #41',
  'fix: it\n\nIt said:\nTypeError: x is undefined',
  'fix: it\n\nrun();  ^\nTypeError: run is not a function',
  'fix: it\n\nThis one finally\ncloses #41',
])('the sentence in %j is not parted', async (message) => {
  expect(await fix(message)).toBe(message);
});
