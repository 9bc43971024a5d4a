import { expect, test } from 'vitest';
import { truncate, truncatePath, wrapLine } from '../../../../src/form/layout/fit-text.ts';

test.each([
  ['abcde', 5, '…', 'abcde'],
  ['abcdef', 5, '…', 'abcd…'],
  ['abcdef', 5, '...', 'ab...'],
  ['日本語です', 6, '…', '日本…'],
  ['a👩‍👩‍👧👩‍👩‍👧b', 4, '…', 'a👩‍👩‍👧…'],
  ['abcdef', 2, '...', ''],
])('%j cut to %i columns with %j is %j', (text, width, ellipsis, expected) => {
  expect(truncate(text, width, ellipsis)).toBe(expected);
});

test('the last row of a wrapped line is cut where more would follow', () => {
  expect(wrapLine('one two three four five', 8, 2, '…')).toEqual(['one two ', 'three f…']);
});

test.each([
  [40, 'packages/core/src/parser/tokens.ts'],
  [32, 'packages/core/…/parser/tokens.ts'],
  [28, 'packages/…/parser/tokens.ts'],
  [20, 'packages/…/tokens.ts'],
  [12, '…/tokens.ts'],
  [6, '…ns.ts'],
])('a path in %i columns loses its middle first', (width, expected) => {
  expect(truncatePath('packages/core/src/parser/tokens.ts', width, '…')).toBe(expected);
});
