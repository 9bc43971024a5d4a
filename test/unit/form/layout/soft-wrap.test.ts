import { expect, test } from 'vitest';
import { moveRows, splitIntoSpans, toScreenText } from '../../../../src/form/layout/soft-wrap.ts';

test.each([
  ['one two three', 8, ['one two ', 'three']],
  ['one two three', 10, ['one two ', 'three']],
  ['one two three', 13, ['one two three']],
  ['abcdefgh', 3, ['abc', 'def', 'gh']],
  ['日本語です', 5, ['日本', '語で', 'す']],
  ['a\tb', 5, ['a\t', 'b']],
  ['', 5, ['']],
])('%j in %i columns takes the rows %j', (text, width, rows) => {
  const spans = splitIntoSpans(text, 0, text.length, width);
  expect(spans.map(({ from, to }) => text.slice(from, to))).toEqual(rows);
});

test('control characters are spelled out', () => {
  expect(toScreenText('a\x1b[2J\tb\n')).toBe('a^[[2J    b ');
});

test.each([
  ['to the same column of a wrapped row', 'one two three', 10, -1, 2],
  ['to the end of a shorter line', 'ab\nlonger', 8, -1, 2],
  ['by columns and not by characters', 'abcd\n日本語', 4, 1, 7],
  ['nowhere from the first row', 'one two three', 2, -1, undefined],
  ['nowhere from the last row', 'one two three', 10, 1, undefined],
])('an arrow moves %s', (_, text, cursor, rows, expected) => {
  expect(moveRows({ text, cursor }, 8, rows)?.cursor).toBe(expected);
});
