import { expect, test } from 'vitest';
import { printable } from '../../../src/text/printable.ts';

test.each([
  ['an escape code', '\x1b[2J', '^[[2J'],
  ['a change of direction', 'a\u202eb\u2066', 'a<U+202E>b<U+2066>'],
  ['ordinary text', 'é 日本\t\n', 'é 日本\t\n'],
])('%s is shown as text', (_, text, shown) => {
  expect(printable(text)).toBe(shown);
});
