import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compose } from '../../../src/message/compose.ts';
import { readMessage } from '../../../src/message/read.ts';
import { PLAIN_STYLE } from '../../../src/message/style.ts';
import { wrap } from '../../../src/message/wrap.ts';
import { trimBlankLines } from '../../../src/text/lines.ts';
import { holds, lines } from '../../support/property.ts';

const ink = (text) => text.replace(/\s/g, '');
const words = fc
  .array(fc.constantFrom('a', 'word', 'C:\\new', '|', '日本語', '(x)'), {
    minLength: 1,
    maxLength: 5,
  })
  .map((all) => all.join(' '));

test('any message that is read comes back as it was', () => {
  holds(
    fc.property(
      lines,
      (text) =>
        void expect(compose(readMessage(text, PLAIN_STYLE), PLAIN_STYLE)).toBe(
          trimBlankLines(text),
        ),
    ),
  );
});

test('written anew from its fields, a message loses no letter', () => {
  const letters = (text) => [...ink(text)].sort().join('');
  holds(
    fc.property(lines, (rest) => {
      const text = `fix(api): it\n\n${rest}`;
      const { fields, mark } = readMessage(text, PLAIN_STYLE);
      // A bare reference gains a keyword.
      fc.pre(!/^\s*#12/m.test(fields.issues));
      expect(letters(compose({ fields, mark }, PLAIN_STYLE))).toBe(letters(text));
    }),
  );
});

test('fields that are written are read again as they were', () => {
  const maybe = (arbitrary) => fc.oneof(fc.constant(''), arbitrary);
  const fields = fc.record({
    type: fc.constantFrom('feat', 'fix'),
    scope: fc.constantFrom('', 'api', '@shop/ui', 'a,b'),
    subject: words,
    body: maybe(fc.array(words, { minLength: 1, maxLength: 3 }).map((all) => all.join('\n\n'))),
    breaking: maybe(words),
    issues: fc.constantFrom('', 'Closes #1', 'Refs: SHOP-1\nCo-authored-by: A <a@example.com>'),
  });
  holds(
    fc.property(
      fields,
      (given) =>
        void expect(
          readMessage(compose({ fields: given }, PLAIN_STYLE), PLAIN_STYLE).fields,
        ).toEqual(given),
    ),
  );
});

test('wrapping loses no word', () => {
  const spaced = (text) => text.split(/\s+/).filter(Boolean);
  holds(
    fc.property(lines, fc.integer({ min: 1, max: 60 }), (text, width) => {
      expect(ink(wrap(text, width))).toBe(ink(text));
      const latin = text.replaceAll('日本語', 'nihongo');
      expect(spaced(wrap(latin, width))).toEqual(spaced(latin));
    }),
  );
});

test.each([
  ['one two three', 'one two\nthree'],
  ['1. one two three', '1. one two\n   three'],
  ['> one two three', '> one two\n> three'],
  ['one two #12 x', 'one\ntwo #12 x'],
  ['```\none two three four\n```', '```\none two three four\n```'],
  ['日本語日本語日本語日本語', '日本語日本語日本語日\n本語'],
])('%j wraps at 10', (text, wrapped) => {
  expect(wrap(text, 10)).toBe(wrapped);
});
