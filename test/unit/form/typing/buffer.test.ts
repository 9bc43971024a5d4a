import { expect, test } from 'vitest';
import { edit, insert } from '../../../../src/form/typing/buffer.ts';

// In these tests, | stands for the cursor.
const parse = (marked) => ({ text: marked.replace('|', ''), cursor: marked.indexOf('|') });
const format = ({ text, cursor }) => `${text.slice(0, cursor)}|${text.slice(cursor)}`;

test.each([
  ['ab|', 'left', 'a|b'],
  ['|ab', 'left', '|ab'],
  ['a|b', 'right', 'ab|'],
  ['ab|', 'right', 'ab|'],
  ['a👩‍👩‍👧|', 'left', 'a|👩‍👩‍👧'],
  ['|e\u0301x', 'right', 'e\u0301|x'],
  ['one\ntw|o\nthree', 'home', 'one\n|two\nthree'],
  ['one\ntw|o\nthree', 'end', 'one\ntwo|\nthree'],
  ['|\none', 'home', '|\none'],
  ['src/form.ts  |', 'word-left', 'src/form.|ts  '],
  ['|  naïve_name-x', 'word-right', '  naïve_name|-x'],
  ['a👍🏽|b', 'backspace', 'a|b'],
  ['|a', 'backspace', '|a'],
  ['one\n|two', 'backspace', 'one|two'],
  ['a|👍🏽b', 'delete', 'a|b'],
  ['see src/form.ts |now', 'delete-word', 'see |now'],
  ['see| src/form.ts', 'delete-next-word', 'see|/form.ts'],
  ['one\ntw|o', 'delete-to-start', 'one\n|o'],
  ['o|ne\ntwo', 'delete-to-end', 'o|\ntwo'],
  ['one|\ntwo', 'delete-to-end', 'one|two'],
])('%j and %s give %j', (before, key, expected) => {
  expect(format(edit(parse(before), key))).toBe(expected);
});

test('text is inserted at the cursor, which moves past it', () => {
  expect(format(insert(parse('a|d'), 'bc'))).toBe('abc|d');
});

test('a key that neither moves nor deletes is left to the form', () => {
  expect(edit(parse('a|'), 'enter')).toBeUndefined();
});
