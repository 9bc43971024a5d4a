import { CommitParser } from 'conventional-commits-parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrap } from '../../../src/message/wrap.ts';
import { holds, lines } from '../../support/property.ts';

const sentence = (...words) =>
  fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 40 }).map((all) => all.join(' '));

test('wrapping loses no word', () => {
  const removeSpaces = (text) => text.replace(/\s/g, '');
  const splitWords = (text) => text.split(/\s+/).filter(Boolean);
  holds(
    fc.property(lines, fc.integer({ min: 1, max: 60 }), (text, width) => {
      expect(removeSpaces(wrap(text, width))).toBe(removeSpaces(text));
      const latin = text.replaceAll('日本語', 'nihongo');
      expect(splitWords(wrap(latin, width))).toEqual(splitWords(latin));
    }),
  );
});

test('each line of prose fits the width, and the next word would not', () =>
  holds(
    fc.property(
      sentence('a', 'word', 'longer,', 'é'),
      fc.integer({ min: 8, max: 60 }),
      (text, width) => {
        const wrapped = wrap(text, width).split('\n');
        expect(wrapped.join(' ')).toBe(text);
        for (const [index, line] of wrapped.entries()) {
          expect(line.length).toBeLessThanOrEqual(width);
          const next = wrapped[index + 1]?.split(' ')[0];
          if (next) expect(`${line} ${next}`.length).toBeGreaterThan(width);
        }
      },
    ),
  ));

test('wrapping never starts a line that the parser takes for a footer', () =>
  holds(
    fc.property(
      sentence('word', 'then', '#12', 'GH-3', 'note:', 'breaking change:', 'a-b'),
      fc.integer({ min: 8, max: 40 }),
      (text, width) => {
        const options = { issuePrefixes: ['#', 'GH-'], noteKeywords: ['BREAKING CHANGE'] };
        const body = wrap(`so it ${text}`, width, options);
        expect(new CommitParser(options).parse(`fix: it\n\n${body}`)).toMatchObject({
          body,
          footer: null,
        });
      },
    ),
  ));

test.each([
  ['one two three', 'one two\nthree'],
  ['1. one two three', '1. one two\n   three'],
  ['> one two three', '> one two\n> three'],
  ['a b c two #12 x', 'a b\nc two #12\nx'],
  ['a `b c d e` f', 'a\n`b c d e`\nf'],
  ['```\none two three four\n```', '```\none two three four\n```'],
  ['日本語日本語日本語日本語', '日本語日本語日本語\n日本語'],
  ['这是一个很长很长的句子，需要换行。', '这是一个很长很长的\n句子，需要换行。'],
  ['ระบบทำงานช้ามาก', 'ระบบทำงาน\nช้ามาก'],
])('%j wraps at 10', (text, wrapped) => {
  expect(wrap(text, 10)).toBe(wrapped);
});

test.each([
  ['it now calls round(sum(items)) once', 'it now\ncalls round(sum(items))\nonce'],
  ['and it closes acme/shop#12', 'and it\ncloses acme/shop#12'],
  ['and it Fixes SHOP-12', 'and it\nFixes SHOP-12'],
  ['there are no breaking changes', 'there are\nno breaking\nchanges'],
])('no line of %j starts with what a tool would misread', (text, wrapped) => {
  expect(wrap(text, 14)).toBe(wrapped);
});
